package org.ihdde.estimation.internal.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ejml.simple.SimpleMatrix;
import org.ihdde.estimation.internal.linear.Matrices;

/** Looks around a point that the derivatives call a minimum, for one that leads lower. */
final class Probes {
  /** The relative distances at which a direction without slope is probed. */
  private static final double[] FLAT = {0.1, -0.1, 0.5, -0.5, 3, -0.9};

  /** How many standard deviations away it looks for a kink, and for a minimum behind it. */
  private static final double REACH = 1.5;

  /** A change of derivatives is a kink if one of them holds this share of its length. */
  private static final double SPIKE = 0.5;

  private static final int TRIMMED_STEPS = 6;
  private static final int DRAWS = 40;

  private final Objective objective;
  private final LocalModel model;
  private final Box box;

  Probes(Objective objective, LocalModel model) {
    this.objective = objective;
    this.model = model;
    box = model.box;
  }

  /** Returns points from which a search promises a lower cost, each found only when asked for. */
  Stream<Point> promising(boolean atMinimum) {
    if (objective.smooth()) {
      return atMinimum ? alongFlatDirections().stream() : Stream.empty();
    }
    Stream<Supplier<List<Point>>> kinds =
        atMinimum
            ? Stream.of(this::withoutOutliers, this::alongFlatDirections, this::behindKinks)
            : Stream.of(this::withoutOutliers);
    return kinds.flatMap(kind -> kind.get().stream());
  }

  /**
   * A measurement on the wrong side of a jump has a large residual, whose derivative leads away
   * from the jump. Steps that ignore such residuals carry the jump past them.
   */
  private List<Point> withoutOutliers() {
    LocalModel current = model;
    Point lowest = model.point;
    for (int step = 0; step < TRIMMED_STEPS && !current.point.outliers().isEmpty(); step++) {
      LocalModel trimmed = trimmed(current.point);
      SimpleMatrix increment = trimmed.increment(trimmed.problem());
      Optional<LocalModel> next =
          trimmed.effect(increment) > trimmed.point.scatter() / 100
              ? at(box.move(current.point.values(), 1, increment))
              : Optional.empty();
      if (next.isEmpty()) {
        break;
      }
      current = next.get();
      lowest = current.point.cost() < lowest.cost() ? current.point : lowest;
    }
    if (!model.point.above(lowest.cost()) && !current.point.outliers().isEmpty()) {
      lowest = lowestAround(trimmed(current.point)).orElse(lowest);
    }
    return model.point.above(lowest.cost()) ? List.of(lowest) : List.of();
  }

  private LocalModel trimmed(Point point) {
    BitSet outliers = point.outliers();
    SimpleMatrix kept = Matrices.vector(point.measurements(), i -> outliers.get(i) ? 0 : 1);
    return new LocalModel(point.reweighted(kept), box);
  }

  /** Draws points from the distribution of the estimates, in which a jump's place is uncertain. */
  private Optional<Point> lowestAround(LocalModel centre) {
    double scatter = centre.point.scatter();
    SimpleMatrix root = centre.damped(scatter * scatter).inverse().root();
    Random random = new Random(1);
    return Stream.generate(() -> Matrices.vector(root.getNumCols(), i -> random.nextGaussian()))
        .limit(DRAWS)
        .flatMap(z -> at(box.move(centre.point.values(), scatter, root.mult(z))).stream())
        .map(trial -> trial.point)
        .min(Comparator.comparingDouble(Point::cost));
  }

  /** A zero slope may also belong to a saddle, or to the flat side of a kink. */
  private List<Point> alongFlatDirections() {
    SimpleMatrix directions = model.flatDirections();
    SimpleMatrix outward =
        Matrices.vector(
            box.size(), i -> model.point.values().get(i) / Math.pow(model.magnitudes.get(i), 2));
    for (int j = 0; j < directions.getNumCols(); j++) {
      SimpleMatrix direction = directions.getColumn(j);
      double sign = direction.dot(outward) < 0 ? -1 : 1;
      for (double distance : FLAT) {
        Optional<Point> lower =
            at(sign * distance, direction)
                .map(trial -> Restoration.restore(objective, trial))
                .filter(trial -> trial.roughlyFeasible() && model.point.above(trial.point.cost()))
                .map(trial -> trial.point);
        if (lower.isPresent()) {
          return List.of(lower.get());
        }
      }
    }
    return List.of();
  }

  /**
   * A switch that passes a measurement can raise a low ridge, with a better minimum just behind. So
   * each unknown with a kink nearby is moved, and the others follow as the covariance says.
   */
  private List<Point> behindKinks() {
    List<Point> found = new ArrayList<>();
    SimpleMatrix root = model.problem().inverse().root();
    double scatter = model.point.scatter();
    SimpleMatrix deviations = Matrices.vector(box.size(), i -> root.getRow(i).normF());
    SimpleMatrix spread =
        Matrices.vector(
            box.size(), i -> Math.min(scatter * deviations.get(i), model.magnitudes.get(i) / 10));
    for (double distance : new double[] {REACH, -REACH}) {
      BitSet kinked = at(distance, spread).map(this::kinked).orElseGet(BitSet::new);
      for (int i : kinked.stream().filter(i -> deviations.get(i) > 0).toArray()) {
        SimpleMatrix direction = root.mult(root.getRow(i).transpose());
        at(distance * spread.get(i) / direction.get(i), direction)
            .filter(this::leadsElsewhere)
            .ifPresent(trial -> found.add(trial.point));
      }
    }
    return found;
  }

  /** Returns the unknowns whose derivatives differ by much, and at few measurements. */
  private BitSet kinked(LocalModel other) {
    BitSet kinked = new BitSet();
    for (int j = 0; j < box.size(); j++) {
      SimpleMatrix here = model.point.jacobian().getColumn(j);
      SimpleMatrix change = other.point.jacobian().getColumn(j).minus(here);
      double spike = change.elementMaxAbs();
      kinked.set(j, spike > SPIKE * change.normF() && spike > SPIKE * here.elementMaxAbs());
    }
    return kinked;
  }

  /** Returns whether the Gauss-Newton step from a point promises a lower cost. */
  private boolean leadsElsewhere(LocalModel trial) {
    SimpleMatrix increment = trial.increment(trial.problem());
    return model.point.above(trial.point.expectedCost(increment));
  }

  private Optional<LocalModel> at(double distance, SimpleMatrix direction) {
    return at(box.move(model.point.values(), distance, direction));
  }

  private Optional<LocalModel> at(SimpleMatrix values) {
    return objective.ifSolvable(values).map(point -> new LocalModel(point, box));
  }
}
