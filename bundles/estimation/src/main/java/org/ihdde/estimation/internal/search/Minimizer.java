package org.ihdde.estimation.internal.search;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ihdde.estimation.internal.linear.Matrices;

/**
 * Runs {@link GaussNewton}, and where that does not reach a trustworthy end, {@link Marquardt} and
 * then {@link Descent}.
 */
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
    if (box.logarithms().isEmpty()) {
      return explore(start, limit);
    }
    // The last digits would be spent on sliding along plateaus, a little at a time.
    Outcome rough = new Minimizer(objective, box.coarse()).explore(start, limit);
    if (!rough.ending().converged()) {
      LocalModel model = new LocalModel(rough.point(), box);
      return objective.smooth()
          ? descend(model, List.of(), limit - rough.iterations()).plus(rough.iterations())
          : rough;
    }
    Point placed = new Plateaus(objective, rough.model()).onBounds();
    return refine(placed, limit - rough.iterations()).plus(rough.iterations());
  }

  private Outcome explore(Point start, int limit) {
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
    if (!box.logarithms().isEmpty() && !isConstrained(start)) {
      // In logarithms, long steps end on plateaus more often than not.
      Outcome cautious = smoothly(start, limit);
      if (cautious.ending().converged()) {
        return cautious;
      }
      Outcome bold = start.scored() ? cautious : boldly(start, limit);
      return start.scored() || bold.point().above(cautious.point().cost())
          ? descend(cautious.model(), List.of(), limit - cautious.iterations())
              .plus(cautious.iterations())
          : bold;
    }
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
    Stream<Supplier<Stream<Point>>> kinds =
        Stream.of(
            () -> new Probes(objective, outcome.model()).promising(outcome.ending().converged()),
            () -> new Plateaus(objective, outcome.model()).exits());
    return kinds
        .flatMap(Supplier::get)
        .map(point -> fromAfar(point, limit - used).plus(used))
        .filter(next -> preferable(next, outcome))
        .findFirst();
  }

  /** Goes on from a point to the minimum that it leads to. */
  public Outcome refine(Point start, int limit) {
    // The monotonicity test needs rows whose derivatives the Jacobian holds.
    return start.scored() || !box.logarithms().isEmpty()
        ? finish(new LocalModel(start, box), List.of(), limit)
        : boldly(start, limit);
  }

  private Outcome boldly(Point start, int limit) {
    GaussNewton newton = new GaussNewton(objective, new LocalModel(start, box));
    Outcome outcome = newton.run(limit);
    LocalModel last = Restoration.restore(objective, outcome.model());
    Optional<LocalModel> better =
        newton
            .best()
            .filter(best -> !last.roughlyFeasible() || last.point.above(best.point.cost()));
    return outcome.ending().converged() && better.isEmpty()
        ? outcome
        : finish(better.orElse(last), newton.latest(), limit - outcome.iterations())
            .plus(outcome.iterations());
  }

  /** Goes on in steps that start short and each lower the cost, but not along kinks or edges. */
  public Outcome smoothly(Point start, int limit) {
    LocalModel model = new LocalModel(start, box);
    return isConstrained(start)
        ? descend(model, List.of(), limit)
        : new Marquardt(objective, model).run(limit);
  }

  private Outcome finish(LocalModel start, List<Point> nearby, int limit) {
    if (isConstrained(start.point)) {
      return descend(start, nearby, limit);
    }
    Marquardt marquardt = new Marquardt(objective, start);
    Outcome outcome = marquardt.run(limit);
    return outcome.ending().converged()
        ? outcome
        : descend(outcome.model(), marquardt.latest(), limit - outcome.iterations())
            .plus(outcome.iterations());
  }

  private Outcome descend(LocalModel start, List<Point> nearby, int limit) {
    if (objective.smooth() && box.isCoarse() && !isConstrained(start.point)) {
      // What is left is to creep along an edge, at thousands of solves.
      return new Outcome(start, new Ending.Stalled(), 0);
    }
    LocalModel feasible = Restoration.restore(objective, start);
    return feasible.roughlyFeasible()
        ? new Descent(objective, feasible, nearby).run(limit)
        : new Outcome(
            feasible, new Ending.Infeasible(Matrices.largest(feasible.infeasibilities())), 0);
  }

  private static boolean isConstrained(Point point) {
    return point.violations().getNumRows() > 0;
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
