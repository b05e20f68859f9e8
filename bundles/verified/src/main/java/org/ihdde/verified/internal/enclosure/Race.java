package org.ihdde.verified.internal.enclosure;

import java.util.ArrayList;
import java.util.List;
import org.ihdde.verified.internal.number.Ball;
import org.ihdde.verified.internal.number.BallArithmetic;

/** Decides which of a phase's surfaces the solution meets first in a step. */
final class Race {
  private Race() {}

  static Approach.Outcome first(Tube tube, Phase phase) {
    Ball length = Ball.of(tube.length());
    Approach.Outcome limit = new Approach.Clear(length);
    List<Crossing> crossings = new ArrayList<>();
    for (int i = 0; i < phase.watches().size(); i++) {
      Approach.Outcome outcome =
          Approach.search(phase.watches().get(i), tube.surface(i), length, tube.precision());
      if (outcome instanceof Crossing crossing) {
        crossings.add(crossing);
      } else if (Span.isBefore(outcome.until(), limit.until())) {
        limit = outcome;
      }
    }
    if (crossings.isEmpty()) {
      return limit;
    }
    Ball earliest = crossings.stream().map(c -> c.window().from()).reduce(length, Span::earlier);
    Ball latest = crossings.stream().map(Crossing::until).reduce(length, Span::earlier);
    if (!Span.isBefore(limit.until(), latest)) {
      crossings.removeIf(crossing -> Span.isBefore(latest, crossing.window().from()));
      return crossings.size() == 1 ? crossings.get(0) : leader(crossings, tube, phase, earliest);
    }
    return limit instanceof Approach.Stuck stuck
        ? new Approach.Stuck(stuck.watch(), Span.earlier(stuck.until(), earliest))
        : new Approach.Clear(Span.earlier(limit.until(), earliest.shift(-1)));
  }

  /**
   * Of crossings too close to be ordered, finds one whose equation implies all the others. Each of
   * those has a single zero in its bracket, so they then happen at one instant.
   */
  private static Crossing leader(List<Crossing> rivals, Tube tube, Phase phase, Ball earliest) {
    BallArithmetic arithmetic = new BallArithmetic(tube.precision());
    for (Crossing candidate : rivals) {
      List<Ball> place = tube.coordinates(candidate.window().toBall(tube.precision()));
      Instant instant = phase.end(candidate.watch(), place, List.of(), arithmetic);
      if (rivals.stream()
          .allMatch(
              rival ->
                  rival.bracket().contains(candidate.window())
                      && instant.isZero(rival.watch().surface()))) {
        return candidate;
      }
    }
    throw Obstacle.undecided(
        "which of two surfaces is met first, that of "
            + rivals.get(0).watch().origin()
            + " or this one",
        rivals.get(1).watch().origin(),
        earliest.toInterval().lower());
  }
}
