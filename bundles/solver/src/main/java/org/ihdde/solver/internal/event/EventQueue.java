package org.ihdde.solver.internal.event;

import java.util.Arrays;
import org.ihdde.solver.internal.event.PendingEvents.Pending;
import org.jspecify.annotations.Nullable;

/** The events that are waiting to fire in this round. */
final class EventQueue {
  private int[] events = new int[4];
  private @Nullable Pending[] sent = new Pending[4];
  private int size;

  void add(int event) {
    insert(size, event, null);
  }

  /** Adds an event that was sent, in the order of the file. */
  void add(Pending due) {
    int position = size;
    while (position > 0 && events[position - 1] > due.event()) {
      position--;
    }
    insert(position, due.event(), due);
  }

  void insert(int position, int event, @Nullable Pending due) {
    if (size == events.length) {
      events = Arrays.copyOf(events, 2 * size);
      sent = Arrays.copyOf(sent, 2 * size);
    }
    for (int i = size++; i > position; i--) {
      events[i] = events[i - 1];
      sent[i] = sent[i - 1];
    }
    events[position] = event;
    sent[position] = due;
  }

  int size() {
    return size;
  }

  int event(int position) {
    return events[position];
  }

  /** Returns how an event was sent, if it was. */
  @Nullable Pending sent(int position) {
    return sent[position];
  }

  void clear() {
    size = 0;
  }
}
