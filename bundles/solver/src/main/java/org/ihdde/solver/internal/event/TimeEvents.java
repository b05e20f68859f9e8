package org.ihdde.solver.internal.event;

import java.util.Arrays;
import java.util.List;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.frame.Transfer;
import org.ihdde.solver.spi.Event;

/** The events whose times are known beforehand, or since they were sent. */
public final class TimeEvents {
  private static final int[] NO_SLOTS = {};

  private final Frame frame;
  private final List<Event> events;

  /** For each {@code at}, the slots of its times in the order of time. */
  private final int[][] slots;

  /** How many of each event's times have passed. */
  private final long[] passed;

  private double next;

  public final PendingEvents pending = new PendingEvents();

  public TimeEvents(Frame frame) {
    this.frame = frame;
    events = frame.equations.events();
    slots = new int[events.size()][];
    passed = new long[events.size()];

    for (int e = 0; e < slots.length; e++) {
      Event event = events.get(e);
      slots[e] = event.trigger() instanceof Event.At at ? sorted(at, event) : NO_SLOTS;
      if (event.trigger() instanceof Event.Every every) {
        double first = finite(every.first(), event);
        double period = frame.values[every.period()];
        double last = Double.isFinite(frame.stop) ? frame.stop : frame.start;
        if (!(period > 16 * frame.resolution(Math.max(Math.abs(first), Math.abs(last))))) {
          throw new IllegalArgumentException(
              "the period "
                  + period
                  + " is "
                  + (period > 0 ? "too short" : "not positive")
                  + ": "
                  + event.origin());
        }
      }
    }
    skipBefore(frame.start - frame.resolution(frame.start));
  }

  /** Takes the times before this one as passed. */
  public void skipBefore(double earliest) {
    for (int e = 0; e < slots.length; e++) {
      if (events.get(e).trigger() instanceof Event.Every every) {
        double periods = (earliest - frame.values[every.first()]) / frame.values[every.period()];
        passed[e] = (long) Math.max(0, Math.floor(periods) - 1);
      }
      while (timeOf(e, passed[e]) < earliest) {
        passed[e]++;
      }
    }
    refresh();
  }

  private int[] sorted(Event.At at, Event event) {
    Integer[] order = at.times().toArray(new Integer[0]);
    if (order.length > 1) {
      Arrays.sort(order, (a, b) -> Double.compare(frame.values[a], frame.values[b]));
    }
    int[] sorted = new int[order.length];
    for (int i = 0; i < order.length; i++) {
      finite(order[i], event);
      sorted[i] = order[i];
    }
    return sorted;
  }

  private double finite(int slot, Event event) {
    double time = frame.values[slot];
    if (!Double.isFinite(time)) {
      throw new IllegalArgumentException("an event's time is " + time + ": " + event.origin());
    }
    return time;
  }

  private double timeOf(int e, long occasion) {
    if (events.get(e).trigger() instanceof Event.Every every) {
      // A product, unlike a running sum, gathers no rounding errors.
      return frame.values[every.first()] + (double) occasion * frame.values[every.period()];
    }
    return occasion < slots[e].length ? frame.values[slot(e, occasion)] : Double.POSITIVE_INFINITY;
  }

  /** Returns the slot of one of the times of an {@code at}, counted in the order of time. */
  public int slot(int event, long occasion) {
    return slots[event][(int) occasion];
  }

  /** Returns how many of an event's times have passed. */
  public long passed(int event) {
    return passed[event];
  }

  /** Returns whether one of an event's times has come. */
  public boolean isDue(int event, long occasion, double t) {
    return timeOf(event, occasion) <= t + frame.resolution(t);
  }

  private void refresh() {
    next = Double.POSITIVE_INFINITY;
    for (int e = 0; e < passed.length; e++) {
      next = Math.min(next, timeOf(e, passed[e]));
    }
  }

  /** Returns the next time of any event, or positive infinity. */
  public double next() {
    return Math.min(next, pending.next());
  }

  /** Queues the events that are due, in the order of the file. Those that wait go on the agenda. */
  void takeDue(double t, EventQueue queue, Agenda agenda) {
    if (next <= t + frame.resolution(t)) {
      for (int e = 0; e < passed.length; e++) {
        for (; isDue(e, passed[e], t); passed[e]++) {
          queue.add(e);
        }
      }
      refresh();
    }
    while (pending.next() <= t + frame.resolution(t)) {
      PendingEvents.Pending due = pending.take();
      if (!agenda.offer(due)) {
        queue.add(due);
      }
    }
  }

  public void transfer(Transfer transfer) {
    for (int e = 0; e < passed.length; e++) {
      passed[e] = transfer.count(passed[e]);
    }
    pending.transfer(transfer, events);
    refresh();
  }
}
