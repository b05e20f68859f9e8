package org.ihdde.fmu.runtime.internal;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The states that one instance has handed out. A handle is the address of a slot, so those of two
 * instances always differ. It is looked up and never followed, so a wrong one is only an error.
 */
final class StateStore {
  private static final class Slot {
    SavedState state;

    Slot(SavedState state) {
      this.state = state;
    }
  }

  private final Map<Long, Slot> slots = new HashMap<>();

  /** Masters ask for the size and then for the bytes, which are made only once for the two. */
  private @Nullable SavedState serialized;

  private byte[] bytes = {};

  /** Stores a state, under the given handle if that is one of this store's. */
  long put(long reusable, SavedState state) {
    Slot slot = slots.get(reusable);
    if (slot == null) {
      slot = new Slot(state);
      slots.put(Exchange.addressOf(slot), slot);
    }
    slot.state = state;
    return Exchange.addressOf(slot);
  }

  SavedState get(long handle) {
    return known(slots.get(handle)).state;
  }

  @SuppressWarnings("ReferenceEquality")
  byte[] bytes(long handle) throws IOException {
    SavedState state = get(handle);
    if (state != serialized) {
      bytes = StateFormat.write(state);
      serialized = state;
    }
    return bytes;
  }

  void remove(long handle) {
    known(slots.remove(handle));
    serialized = null;
    bytes = new byte[0];
  }

  private static Slot known(@Nullable Slot slot) {
    if (slot == null) {
      throw new IllegalArgumentException(
          "this instance has no such state: it was freed, or belongs to another instance;"
              + " to move a state between instances, serialize it");
    }
    return slot;
  }
}
