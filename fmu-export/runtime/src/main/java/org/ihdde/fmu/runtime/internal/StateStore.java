package org.ihdde.fmu.runtime.internal;

import java.io.IOException;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * The states that one instance has handed out, by their handles. Other instances may use them too,
 * until the master frees them or this instance.
 */
final class StateStore {
  private static final AtomicLong LAST_HANDLE = new AtomicLong();
  private static final Map<Long, Entry> ALL = new ConcurrentHashMap<>();

  private record Entry(SavedState state, StateStore owner) {}

  private final Set<Long> handles = ConcurrentHashMap.newKeySet();

  /** Masters ask for the size and then for the bytes, which are made only once for the two. */
  private @Nullable SavedState serialized;

  private byte[] bytes = {};

  /** Stores a state, under the given handle if that is one of this store's. */
  long put(long reusable, SavedState state) {
    long handle = handles.contains(reusable) ? reusable : LAST_HANDLE.incrementAndGet();
    handles.add(handle);
    ALL.put(handle, new Entry(state, this));
    return handle;
  }

  SavedState get(long handle) {
    return entry(handle).state();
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
    entry(handle).owner().handles.remove(handle);
    ALL.remove(handle);
    serialized = null;
    bytes = new byte[0];
  }

  void clear() {
    for (Long handle : handles) {
      ALL.remove(handle);
    }
    handles.clear();
  }

  private static Entry entry(long handle) {
    Entry entry = ALL.get(handle);
    if (entry == null) {
      throw new IllegalArgumentException(
          "there is no such state; it or its instance may have been freed");
    }
    return entry;
  }
}
