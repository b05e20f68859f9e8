package org.ihdde.estimation.internal.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ihdde.estimation.internal.linear.Vectors;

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
      double[] increment = trimmed.increment(trimmed.problem());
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
    double[] kept = Vectors.of(point.residuals().length, i -> outliers.get(i) ? 0 : 1);
    return new LocalModel(point.reweighted(kept), box);
  }

  /** Draws points from the distribution of the estimates, in which a jump's place is uncertain. */
  private Optional<Point> lowestAround(LocalModel centre) {
    double scatter = centre.point.scatter();
    DMatrixRMaj root = centre.damped(scatter * scatter).inverse().root();
    Random random = new Random(1);
    return Stream.generate(() -> Vectors.of(root.numCols, i -> random.nextGaussian()))
        .limit(DRAWS)
        .flatMap(z -> at(box.move(centre.point.values(), scatter, Vectors.times(root, z))).stream())
        .map(trial -> trial.point)
        .min(Comparator.comparingDouble(Point::cost));
  }

  /** A zero slope may also belong to a saddle, or to the flat side of a kink. */
  private List<Point> alongFlatDirections() {
    DMatrixRMaj directions = model.flatDirections();
    double[] outward =
        Vectors.of(box.size(), i -> model.point.values()[i] / Math.pow(model.magnitudes[i], 2));
    for (int j = 0; j < directions.numCols; j++) {
      double[] direction = Vectors.column(directions, j);
      double sign = Vectors.dot(direction, outward) < 0 ? -1 : 1;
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
    DMatrixRMaj root = model.problem().inverse().root();
    double scatter = model.point.scatter();
    double[] deviations = Vectors.of(box.size(), i -> Vectors.norm(Vectors.row(root, i)));
    double[] spread =
        Vectors.of(box.size(), i -> Math.min(scatter * deviations[i], model.magnitudes[i] / 10));
    for (double distance : new double[] {REACH, -REACH}) {
      BitSet kinked = at(distance, spread).map(this::kinked).orElseGet(BitSet::new);
      for (int i : kinked.stream().filter(i -> deviations[i] > 0).toArray()) {
        double[] direction = Vectors.times(root, Vectors.row(root, i));
        at(distance * spread[i] / direction[i], direction)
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
      double[] here = Vectors.column(model.point.jacobian(), j);
      double[] change = Vectors.minus(Vectors.column(other.point.jacobian(), j), here);
      double spike = Math.abs(change[Vectors.largest(change)]);
      kinked.set(
          j,
          spike > SPIKE * Vectors.norm(change)
              && spike > SPIKE * Math.abs(here[Vectors.largest(here)]));
    }
    return kinked;
  }

  /** Returns whether the Gauss-Newton step from a point promises a lower cost. */
  private boolean leadsElsewhere(LocalModel trial) {
    double[] increment = trial.increment(trial.problem());
    return model.point.above(Math.pow(Vectors.norm(trial.point.expected(increment)), 2) / 2);
  }

  private Optional<LocalModel> at(double distance, double[] direction) {
    return at(box.move(model.point.values(), distance, direction));
  }

  private Optional<LocalModel> at(double[] values) {
    try {
      return Optional.of(new LocalModel(objective.at(values), box));
    } catch (UnsolvableException e) {
      return Optional.empty();
    }
  }
}
