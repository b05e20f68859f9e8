package org.ihdde.solver.internal.event;

import java.util.ArrayList;
import java.util.List;
import org.ihdde.solver.SolverException;
import org.ihdde.solver.SolverException.Reason;
import org.ihdde.solver.internal.event.PendingEvents.Pending;
import org.ihdde.solver.internal.frame.Transfer;
import org.ihdde.solver.spi.Event;

/**
 * The blocks that are due at this instant, but have a priority or can be cancelled. They fire one
 * at a time, each once nothing else is left to fire.
 */
public final class Agenda {
  private final List<Event> events;
  private final PendingEvents pending;
  private final List<Pending> waiting = new ArrayList<>();
  private final boolean ranked;

  /** For each block that can be cancelled, whether it may be on its way or waiting. */
  private final boolean[] open;

  private long draws;

  Agenda(List<Event> events, PendingEvents pending) {
    this.events = events;
    this.pending = pending;
    ranked = hasPriorities(events);
    open = new boolean[events.size()];
    reopen();
  }

  /** Returns whether lots may be drawn, so that their number is part of a solution. */
  public static boolean hasPriorities(List<Event> events) {
    for (Event event : events) {
      if (event.trigger() instanceof Event.After after && after.priority() >= 0) {
        return true;
      }
    }
    return false;
  }

  private void reopen() {
    for (int e = 0; e < open.length; e++) {
      open[e] = events.get(e).trigger() instanceof Event.After after && after.cancellable();
    }
  }

  private Event.After trigger(int block) {
    return (Event.After) events.get(block).trigger();
  }

  /** Returns whether an event sends a block that waits. */
  boolean awaits(int sender) {
    return events.get(sender).sends() && trigger(sender + 1).waits();
  }

  boolean isEmpty() {
    return waiting.isEmpty();
  }

  /** Takes a block that is due, if it is one that waits. */
  boolean offer(Pending due) {
    return trigger(due.event()).waits() && waiting.add(due);
  }

  void noteSent(int block) {
    open[block] = trigger(block).cancellable();
  }

  /** Returns whether there may be anything to cancel. */
  boolean isOpen(int block) {
    return open[block];
  }

  void cancel(int block) {
    open[block] = false;
    pending.cancel(block);
    for (int i = waiting.size() - 1; i >= 0; i--) {
      if (waiting.get(i).event() == block) {
        waiting.remove(i);
      }
    }
  }

  /**
   * Removes the block with the highest priority, by lot if several have it. Those without one come
   * last, in the order of the file.
   *
   * @param values the results of the conditions, which hold the priorities
   */
  Pending take(double t, double[] values) {
    int best = 0;
    int ties = 0;
    double highest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < waiting.size(); i++) {
      int block = waiting.get(i).event();
      if (trigger(block).priority() < 0) {
        best = ties == 0 && block < waiting.get(best).event() ? i : best;
        continue;
      }
      double priority = values[trigger(block).priority()];
      if (Double.isNaN(priority)) {
        throw new SolverException(
            Reason.NOT_FINITE, t, "a priority is NaN", events.get(block).origin());
      }
      ties = priority > highest ? 0 : ties;
      // Each of n equals is kept with a chance of 1 / n.
      if (priority >= highest && (++ties == 1 || draw() % ties == 0)) {
        best = i;
        highest = priority;
      }
    }
    return waiting.remove(best);
  }

  /** Returns the next number of SplitMix64, without its sign. Every run has the same sequence. */
  private long draw() {
    long z = ++draws * 0x9E3779B97F4A7C15L;
    z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return (z ^ (z >>> 31)) >>> 1;
  }

  /** Returns how many lots have been drawn. */
  public long draws() {
    return draws;
  }

  public void restore(long draws) {
    this.draws = draws;
  }

  void transfer(Transfer transfer) {
    if (ranked) {
      draws = transfer.count(draws);
    }
    if (transfer.isRestoring()) {
      waiting.clear();
      reopen();
    }
  }
}
