package org.ihdde.estimation.internal.search;

import java.util.List;
import java.util.Optional;
import org.ihdde.estimation.internal.linear.Matrices;

/** Runs {@link GaussNewton}, and {@link Descent} where that does not reach a trustworthy end. */
public final class Minimizer {
  private final Objective objective;
  private final Box box;

  public Minimizer(Objective objective, Box box) {
    this.objective = objective;
    this.box = box;
  }

  /**
   * Searches from a point that may be far from a minimum. The limit and the count of iterations are
   * those of the path that leads to the result.
   */
  public Outcome search(Point start, int limit) {
    Outcome outcome = fromAfar(start, limit);
    while (outcome.iterations() < limit) {
      Optional<Outcome> next = improve(outcome, limit);
      if (next.isEmpty()) {
        break;
      }
      outcome = next.get();
    }
    return outcome;
  }

  private Outcome fromAfar(Point start, int limit) {
    Outcome outcome = refine(start, limit);
    if (!outcome.ending().converged() || outcome.model().flatDirections().getNumCols() > 0) {
      // Long steps may have strayed onto a plateau, which cautious ones avoid.
      Outcome cautious = descend(new LocalModel(start, box), List.of(), limit);
      outcome = preferable(cautious, outcome) ? cautious : outcome;
    }
    return outcome;
  }

  private Optional<Outcome> improve(Outcome outcome, int limit) {
    int used = outcome.iterations() + 1;
    return new Probes(objective, outcome.model())
        .promising(outcome.ending().converged())
        .map(point -> fromAfar(point, limit - used).plus(used))
        .filter(next -> preferable(next, outcome))
        .findFirst();
  }

  /** Goes on from a point to the minimum that it leads to. */
  public Outcome refine(Point start, int limit) {
    GaussNewton newton = new GaussNewton(objective, new LocalModel(start, box));
    Outcome outcome = newton.run(limit);
    LocalModel last = Restoration.restore(objective, outcome.model());
    Optional<LocalModel> better =
        newton
            .best()
            .filter(best -> !last.roughlyFeasible() || last.point.above(best.point.cost()));
    return outcome.ending().converged() && better.isEmpty()
        ? outcome
        : descend(better.orElse(last), newton.latest(), limit - outcome.iterations())
            .plus(outcome.iterations());
  }

  private Outcome descend(LocalModel start, List<Point> nearby, int limit) {
    LocalModel feasible = Restoration.restore(objective, start);
    return feasible.roughlyFeasible()
        ? new Descent(objective, feasible, nearby).run(limit)
        : new Outcome(
            feasible, new Ending.Infeasible(Matrices.largest(feasible.infeasibilities())), 0);
  }

  private static boolean preferable(Outcome one, Outcome other) {
    if (!one.model().roughlyFeasible() || !other.model().roughlyFeasible()) {
      return one.model().roughlyFeasible();
    }
    return (one.ending().converged() && !other.ending().converged())
        ? !one.point().above(other.point().cost())
        : other.point().above(one.point().cost());
  }
}
