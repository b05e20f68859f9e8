package org.ihdde.solver.internal.event;

import java.util.Arrays;

/** The events that are waiting to fire at this instant. */
final class EventQueue {
  private int[] events = new int[4];
  private int size;

  void add(int event) {
    if (size == events.length) {
      events = Arrays.copyOf(events, 2 * size);
    }
    events[size++] = event;
  }

  int size() {
    return size;
  }

  int event(int position) {
    return events[position];
  }

  /** Brings the events into the order of the file. */
  void sort() {
    Arrays.sort(events, 0, size);
  }

  void clear() {
    size = 0;
  }
}
