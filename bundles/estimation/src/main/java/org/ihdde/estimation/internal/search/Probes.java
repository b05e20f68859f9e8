package org.ihdde.estimation.internal.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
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

  private final Objective objective;
  private final LocalModel model;
  private final Box box;

  Probes(Objective objective, LocalModel model) {
    this.objective = objective;
    this.model = model;
    box = model.box;
  }

  /** Returns points from which a search promises a lower cost. */
  List<Point> promising() {
    List<Point> found = new ArrayList<>();
    alongFlatDirections().ifPresent(found::add);
    if (found.isEmpty()) {
      behindKinks(found);
    }
    return found;
  }

  /** A zero slope may also belong to a saddle, or to the flat side of a kink. */
  private Optional<Point> alongFlatDirections() {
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
          return lower;
        }
      }
    }
    return Optional.empty();
  }

  /**
   * A switch that passes a measurement can raise a low ridge, with a better minimum just behind. So
   * each unknown with a kink nearby is moved, and the others follow as the covariance says.
   */
  private void behindKinks(List<Point> found) {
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
    try {
      double[] values = box.move(model.point.values(), distance, direction);
      return Optional.of(new LocalModel(objective.at(values), box));
    } catch (UnsolvableException e) {
      return Optional.empty();
    }
  }
}
