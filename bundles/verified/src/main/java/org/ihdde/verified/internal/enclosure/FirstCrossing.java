package org.ihdde.verified.internal.enclosure;

import java.util.ArrayList;
import java.util.List;
import org.ihdde.verified.internal.hybrid.Arrival;
import org.ihdde.verified.internal.hybrid.ProofFailure;
import org.ihdde.verified.internal.hybrid.SmoothPhase;
import org.ihdde.verified.internal.hybrid.SymbolicState;
import org.ihdde.verified.internal.number.Ball;
import org.ihdde.verified.internal.number.BallArithmetic;

/** Decides which of a phase's surfaces the solution meets first in a step. */
final class FirstCrossing {
  private FirstCrossing() {}

  static RootIsolator.Outcome first(Tube tube, SmoothPhase phase) {
    Ball length = Ball.of(tube.length());
    RootIsolator.Outcome limit = new RootIsolator.Clear(length);
    List<ProvenCrossing> crossings = new ArrayList<>();
    for (int i = 0; i < phase.watches().size(); i++) {
      RootIsolator.Outcome outcome =
          RootIsolator.search(phase.watches().get(i), tube.surface(i), length, tube.precision());
      if (outcome instanceof ProvenCrossing crossing) {
        crossings.add(crossing);
      } else if (TimeWindow.isBefore(outcome.until(), limit.until())) {
        limit = outcome;
      }
    }
    if (crossings.isEmpty()) {
      return limit;
    }
    Ball earliest =
        crossings.stream().map(c -> c.window().from()).reduce(length, TimeWindow::earlier);
    Ball latest = crossings.stream().map(ProvenCrossing::until).reduce(length, TimeWindow::earlier);
    if (!TimeWindow.isBefore(limit.until(), latest)) {
      crossings.removeIf(crossing -> TimeWindow.isBefore(latest, crossing.window().from()));
      return crossings.size() == 1
          ? crossings.get(0)
          : simultaneous(crossings, tube, phase, earliest);
    }
    return limit instanceof RootIsolator.Undecided undecided
        ? new RootIsolator.Undecided(
            undecided.watch(), TimeWindow.earlier(undecided.until(), earliest))
        : new RootIsolator.Clear(TimeWindow.earlier(limit.until(), earliest.shift(-1)));
  }

  /**
   * Of crossings too close to be ordered, finds one whose equation implies all the others. Each of
   * those has a single zero in its bracket, so they then happen at one instant.
   */
  private static ProvenCrossing simultaneous(
      List<ProvenCrossing> candidates, Tube tube, SmoothPhase phase, Ball earliest) {
    BallArithmetic arithmetic = new BallArithmetic(tube.precision());
    for (ProvenCrossing candidate : candidates) {
      List<Ball> place = tube.coordinates(candidate.window().toBall(tube.precision()));
      SymbolicState instant =
          phase.end(List.of(candidate.watch().surface()), Arrival.within(place, arithmetic));
      if (candidates.stream()
          .allMatch(
              other ->
                  other.bracket().contains(candidate.window())
                      && instant.isZero(other.watch().surface()))) {
        return candidate;
      }
    }
    throw ProofFailure.undecided(
        "which of two surfaces is met first, that of "
            + candidates.get(0).watch().origin()
            + " or this one",
        candidates.get(1).watch().origin(),
        earliest.toInterval().lower());
  }
}
