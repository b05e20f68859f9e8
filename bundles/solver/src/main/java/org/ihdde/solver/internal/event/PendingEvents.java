package org.ihdde.solver.internal.event;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ihdde.solver.internal.frame.Transfer;
import org.ihdde.solver.spi.Event;

/** The delayed events that are on their way, as a binary heap by the time at which they are due. */
public final class PendingEvents {
  /**
   * One of them.
   *
   * @param serial how many were sent before it, which orders those that are due together
   * @param latched the values that it takes along
   */
  @SuppressWarnings("ArrayRecordComponent") // The array is never changed or compared.
  public record Pending(double time, int event, long serial, double[] latched) {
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

  public void send(double time, int event, double[] latched) {
    add(new Pending(time, event, sent++, latched));
  }

  /** Drops those of one event. */
  void cancel(int event) {
    List<Pending> all = new ArrayList<>(heap);
    heap.clear();
    for (Pending each : all) {
      if (each.event() != event) {
        add(each);
      }
    }
  }

  private void add(Pending added) {
    int place = heap.size();
    heap.add(added);
    for (; place > 0 && added.precedes(heap.get((place - 1) / 2)); place = (place - 1) / 2) {
      heap.set(place, heap.get((place - 1) / 2));
    }
    heap.set(place, added);
  }

  /** Removes the earliest. */
  Pending take() {
    Pending earliest = heap.get(0);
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
    return earliest;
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

  /** Returns all, in the order in which they were sent. */
  public List<Pending> all() {
    Pending[] all = heap.toArray(new Pending[0]);
    Arrays.sort(all, (a, b) -> a.serial() < b.serial() ? -1 : a.serial() > b.serial() ? 1 : 0);
    return List.of(all);
  }

  void transfer(Transfer transfer, List<Event> events) {
    sent = transfer.count(sent);
    int size = transfer.index(heap.size());
    if (transfer.isRestoring()) {
      heap.clear();
      while (heap.size() < size) {
        double time = transfer.number(0);
        int event = transfer.index(0);
        double[] latched = new double[((Event.After) events.get(event).trigger()).latches().size()];
        heap.add(new Pending(time, event, transfer.count(0), latched));
        transfer.numbers(latched);
      }
      return;
    }
    for (Pending each : heap) {
      transfer.number(each.time());
      transfer.index(each.event());
      transfer.count(each.serial());
      transfer.numbers(each.latched());
    }
  }
}
