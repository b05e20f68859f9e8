package org.ihdde.solver.internal.event;

import java.util.Arrays;

/** The events that are waiting to fire at this instant. */
final class Firings {
  private int[] events = new int[4];
  private long[] occasions = new long[4];
  private int size;

  /**
   * Queues an event.
   *
   * @param occasion for an {@code at} the slot of its time; for an {@code every} its count
   */
  void add(int event, long occasion) {
    if (size == events.length) {
      events = Arrays.copyOf(events, 2 * size);
      occasions = Arrays.copyOf(occasions, 2 * size);
    }
    events[size] = event;
    occasions[size++] = occasion;
  }

  int size() {
    return size;
  }

  int event(int position) {
    return events[position];
  }

  long occasion(int position) {
    return occasions[position];
  }

  void clear() {
    size = 0;
  }
}
