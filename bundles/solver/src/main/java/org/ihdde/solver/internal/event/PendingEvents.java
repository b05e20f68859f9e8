package org.ihdde.solver.internal.event;

import java.util.ArrayList;
import java.util.List;
import org.ihdde.solver.internal.frame.Transfer;

/** The delayed events that are on their way, as a binary heap by the time at which they are due. */
public final class PendingEvents {
  /**
   * One of them.
   *
   * @param serial how many were sent before it, which orders those that are due together
   */
  public record Pending(double time, int event, long serial) {
    boolean precedes(Pending other) {
      return time != other.time ? time < other.time : serial < other.serial;
    }
  }

  private final List<Pending> heap = new ArrayList<>();
  private long sent;

  /** Returns the serial number that the next one will get. */
  public long sent() {
    return sent;
  }

  /** Returns the earliest time, or positive infinity. */
  double next() {
    return heap.isEmpty() ? Double.POSITIVE_INFINITY : heap.get(0).time();
  }

  public void send(double time, int event) {
    Pending added = new Pending(time, event, sent++);
    int place = heap.size();
    heap.add(added);
    for (; place > 0 && added.precedes(heap.get((place - 1) / 2)); place = (place - 1) / 2) {
      heap.set(place, heap.get((place - 1) / 2));
    }
    heap.set(place, added);
  }

  /** Removes the earliest, and returns its event. */
  int take() {
    int event = heap.get(0).event();
    Pending last = heap.remove(heap.size() - 1);
    int place = 0;
    for (int child = 1; child < heap.size(); child = 2 * place + 1) {
      child += child + 1 < heap.size() && heap.get(child + 1).precedes(heap.get(child)) ? 1 : 0;
      if (!heap.get(child).precedes(last)) {
        break;
      }
      heap.set(place, heap.get(child));
      place = child;
    }
    if (!heap.isEmpty()) {
      heap.set(place, last);
    }
    return event;
  }

  /** Returns those that are due by a time, in no particular order, without looking at the rest. */
  public List<Pending> dueBy(double time) {
    List<Pending> due = new ArrayList<>();
    collect(0, time, due);
    return due;
  }

  private void collect(int place, double time, List<Pending> due) {
    if (place < heap.size() && heap.get(place).time() <= time) {
      due.add(heap.get(place));
      collect(2 * place + 1, time, due);
      collect(2 * place + 2, time, due);
    }
  }

  void transfer(Transfer transfer) {
    sent = transfer.count(sent);
    int size = transfer.index(heap.size());
    if (transfer.isRestoring()) {
      heap.clear();
      while (heap.size() < size) {
        heap.add(new Pending(transfer.number(0), transfer.index(0), transfer.count(0)));
      }
      return;
    }
    for (Pending each : heap) {
      transfer.number(each.time());
      transfer.index(each.event());
      transfer.count(each.serial());
    }
  }
}
