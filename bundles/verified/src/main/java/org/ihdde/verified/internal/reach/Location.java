package org.ihdde.verified.internal.reach;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import org.ihdde.verified.internal.hybrid.EventRounds;
import org.ihdde.verified.internal.hybrid.SmoothPhase;
import org.ihdde.verified.internal.hybrid.Timetable;
import org.ihdde.verified.internal.hybrid.WatchedSurface;
import org.ihdde.verified.internal.number.Interval;
import org.ihdde.verified.internal.symbolic.Constants;
import org.ihdde.verified.internal.symbolic.Term;

/**
 * All that the solutions of a piece share in symbols between two instants: their modes and
 * branches, and so their equations and the surfaces that end them.
 *
 * @param rounds how the events stand
 * @param key equal for locations whose pieces may be joined
 */
record Location(
    SmoothPhase phase, EventRounds rounds, Timetable timetable, boolean slides, List<?> key) {
  List<WatchedSurface> watches() {
    return phase.watches();
  }

  /** Returns a location that says only what both this and another with its key do. */
  Location join(Location other) {
    List<Term> invariants =
        phase.invariants().stream().filter(other.phase.invariants()::contains).toList();
    List<WatchedSurface> watches = new ArrayList<>();
    for (int i = 0; i < watches().size(); i++) {
      WatchedSurface watch = watches().get(i);
      watches.add(watch.contact() == other.watches().get(i).contact() ? watch : watch.departed());
    }
    return with(watches, invariants);
  }

  /** Returns this location once it is no longer known how some surfaces are being left. */
  Location departed(BitSet surfaces) {
    List<WatchedSurface> watches = new ArrayList<>(watches());
    surfaces.stream().forEach(i -> watches.set(i, watches.get(i).departed()));
    return surfaces.isEmpty() ? this : with(watches, phase.invariants());
  }

  private Location with(List<WatchedSurface> watches, List<Term> invariants) {
    SmoothPhase changed =
        new SmoothPhase(
            phase.rates(),
            watches,
            invariants,
            phase.partialFunctions(),
            phase.forcing(),
            phase.deadlines());
    return new Location(changed, rounds, timetable, slides, key);
  }

  /** Cuts a variable's range at each level that the variable cannot pass here. */
  Interval clip(int variable, Interval range) {
    Interval clipped = range;
    for (WatchedSurface watch : watches()) {
      Term level = Term.variable(variable).minus(watch.surface().primitive());
      if (level.isClosed()) {
        Interval at = Constants.enclose(level).toInterval();
        Interval side =
            watch.side() * watch.surface().content().signum() > 0
                ? new Interval(at.lower(), Double.MAX_VALUE)
                : new Interval(-Double.MAX_VALUE, at.upper());
        clipped = clipped.meets(side) ? clipped.intersect(side) : clipped;
      }
    }
    return clipped;
  }

  /** Runs a computation that asks the rounds. Those of a sliding solution try out other fields. */
  <T> T asking(Supplier<T> computation) {
    if (!slides) {
      return computation.get();
    }
    synchronized (rounds) {
      return computation.get();
    }
  }
}
