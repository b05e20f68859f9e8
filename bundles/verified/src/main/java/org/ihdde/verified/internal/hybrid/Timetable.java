package org.ihdde.verified.internal.hybrid;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.ihdde.compiler.flat.FlatEvent;
import org.ihdde.solver.Origin;
import org.ihdde.verified.internal.number.Rational;
import org.ihdde.verified.internal.symbolic.Constants;
import org.ihdde.verified.internal.symbolic.ExactSetup;
import org.ihdde.verified.internal.symbolic.Term;
import org.jspecify.annotations.Nullable;

/** The exact times of the timed events that are still to come. Immutable. */
public final class Timetable {
  /** An event's times are those listed, and then one every period if that is not zero. */
  private record Entry(int event, Origin origin, List<Term> times, Term period) {
    Deadline next() {
      return new Deadline(times.get(0), origin);
    }

    Entry rest() {
      List<Term> later =
          period.isZero() ? times.subList(1, times.size()) : List.of(times.get(0).plus(period));
      return new Entry(event, origin, later, period);
    }
  }

  /** In the order of the file. */
  private final List<Entry> entries;

  private Timetable(List<Entry> entries) {
    this.entries = entries.stream().filter(entry -> !entry.times().isEmpty()).toList();
  }

  /** Throws an {@link IllegalArgumentException} if a schedule makes no sense. */
  public static Timetable of(HybridSystem system) {
    List<Entry> entries = new ArrayList<>();
    List<FlatEvent> events = system.model().events();
    for (int i = 0; i < events.size(); i++) {
      FlatEvent event = events.get(i);
      if (isTimed(event)) {
        int position = i;
        entries.add(ExactSetup.blaming(event.origin(), () -> entry(system, position, event)));
      }
    }
    return new Timetable(entries);
  }

  public static boolean isTimed(FlatEvent event) {
    return event.trigger() instanceof FlatEvent.At || event.trigger() instanceof FlatEvent.Every;
  }

  private static Entry entry(HybridSystem system, int position, FlatEvent event) {
    ExactSetup setup = system.setup();
    Origin origin = event.origin();
    List<Term> given =
        event.trigger().nodes().stream().map(node -> setup.constant(node, origin)).toList();
    if (event.trigger() instanceof FlatEvent.At) {
      List<Term> times =
          given.stream()
              .filter(time -> setup.sign(time.minus(setup.start()), origin) >= 0)
              .sorted((a, b) -> setup.sign(a.minus(b), origin))
              .map(system::inVariables)
              .toList();
      return new Entry(position, origin, times, Term.ZERO);
    }
    Term period = given.get(1);
    if (setup.sign(period, origin) <= 0) {
      throw new IllegalArgumentException("the period must be positive: " + origin);
    }
    Term first = given.get(0);
    if (setup.sign(first.minus(setup.start()), origin) < 0) {
      BigInteger missed =
          Constants.nearestInteger(setup.enclose(setup.start().minus(first).over(period)));
      first = first.plus(period.times(Rational.of(missed)));
    }
    if (setup.sign(first.minus(setup.start()), origin) < 0) {
      first = first.plus(period);
    }
    return new Entry(
        position, origin, List.of(system.inVariables(first)), system.inVariables(period));
  }

  /** Adds the events that are due at an instant to a list, and returns what is left after them. */
  public Timetable takeDue(SymbolicState instant, List<Integer> due) {
    List<Entry> left = new ArrayList<>();
    for (Entry first : entries) {
      Entry entry = first;
      while (!entry.times().isEmpty() && entry.next().isNow(instant)) {
        due.add(entry.event());
        entry = entry.rest();
      }
      left.add(entry);
    }
    return new Timetable(left);
  }

  /** Returns the next time of each event. */
  public List<Deadline> deadlines() {
    return entries.stream().map(Entry::next).toList();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Timetable timetable && entries.equals(timetable.entries);
  }

  @Override
  public int hashCode() {
    return deadlines().hashCode();
  }
}
