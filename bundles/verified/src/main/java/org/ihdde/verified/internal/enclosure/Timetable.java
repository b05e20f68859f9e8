package org.ihdde.verified.internal.enclosure;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.ihdde.compiler.flat.FlatEvent;
import org.ihdde.solver.Origin;
import org.ihdde.verified.internal.number.Rational;
import org.ihdde.verified.internal.symbolic.Constants;
import org.ihdde.verified.internal.symbolic.ExactSetup;
import org.ihdde.verified.internal.symbolic.Term;

/** The exact times of the timed events that are still to come, and the stop time. */
final class Timetable {
  /** A time at which a phase must end. */
  record Deadline(Term time, Origin origin) {}

  private record Entry(Deadline next, Iterator<Term> later) {}

  private final Deadline stop;

  /** By the position of the event in the file. */
  private final Map<Integer, Entry> entries = new TreeMap<>();

  /** Throws an {@link IllegalArgumentException} if a schedule makes no sense. */
  Timetable(ExactSetup setup) {
    stop = new Deadline(setup.stop(), setup.model().span().origin());
    List<FlatEvent> events = setup.model().events();
    for (int i = 0; i < events.size(); i++) {
      if (isTimed(events.get(i))) {
        schedule(i, times(setup, events.get(i)), events.get(i).origin());
      }
    }
  }

  static boolean isTimed(FlatEvent event) {
    return event.trigger() instanceof FlatEvent.At || event.trigger() instanceof FlatEvent.Every;
  }

  private static Iterator<Term> times(ExactSetup setup, FlatEvent event) {
    Origin origin = event.origin();
    List<Term> given =
        event.trigger().nodes().stream().map(node -> setup.constant(node, origin)).toList();
    if (event.trigger() instanceof FlatEvent.At) {
      return given.stream()
          .filter(time -> Constants.sign(time.minus(setup.start()), origin) >= 0)
          .sorted((a, b) -> Constants.sign(a.minus(b), origin))
          .iterator();
    }
    Term period = given.get(1);
    if (Constants.sign(period, origin) <= 0) {
      throw new IllegalArgumentException("the period must be positive: " + origin);
    }
    BigInteger missed =
        Constants.nearestInteger(Constants.enclose(setup.start().minus(given.get(0)).over(period)));
    Term first = given.get(0).plus(period.times(Rational.of(missed.max(BigInteger.ZERO))));
    if (Constants.sign(first.minus(setup.start()), origin) < 0) {
      first = first.plus(period);
    }
    return Stream.iterate(first, period::plus).iterator();
  }

  private void schedule(int event, Iterator<Term> times, Origin origin) {
    if (times.hasNext()) {
      entries.put(event, new Entry(new Deadline(times.next(), origin), times));
    } else {
      entries.remove(event);
    }
  }

  /** Returns the events that are due at an instant, in file order, and strikes them off. */
  List<Integer> takeDue(SymbolicState instant) {
    List<Integer> due = new ArrayList<>();
    for (int event : List.copyOf(entries.keySet())) {
      Entry entry = entries.get(event);
      while (entry != null && isNow(entry.next(), instant)) {
        due.add(event);
        schedule(event, entry.later(), entry.next().origin());
        entry = entries.get(event);
      }
    }
    return due;
  }

  boolean isOver(SymbolicState instant) {
    return isNow(stop, instant);
  }

  private static boolean isNow(Deadline deadline, SymbolicState instant) {
    Term wait = deadline.time().minus(Term.variable(SmoothPhase.TIME));
    return instant.provenSign(wait, deadline.origin()) == 0;
  }

  Deadline next(SymbolicState instant) {
    Deadline first = stop;
    for (Entry entry : entries.values()) {
      Deadline other = entry.next();
      if (instant.provenSign(other.time().minus(first.time()), other.origin()) < 0) {
        first = other;
      }
    }
    return first;
  }
}
