package org.ihdde.estimation.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ejml.simple.SimpleMatrix;

/**
 * Deals with unknowns on a logarithmic scale that have become too small or too large to matter.
 * Their slope fades with each decade, so a search neither brings them back nor reaches their bound.
 */
final class Plateaus {

  private static final double BEYOND = Math.log(100);

  private static final int PLACES = 8;

  private final Objective objective;
  private final LocalModel model;
  private final Box box;
  private final int[] weak;

  Plateaus(Objective objective, LocalModel model) {
    this.objective = objective;
    this.model = model;
    box = model.box;
    weak = model.onPlateaus().stream().toArray();
  }

  /** Returns points at which those unknowns matter again, each found only when asked for. */
  Stream<Point> exits() {
    return Stream.<Supplier<Optional<Point>>>of(
            this::downhill, this::across, () -> fromGuess(0), () -> fromGuess(BEYOND))
        .flatMap(exit -> exit.get().stream());
  }

  /**
   * Takes the step that would be best if the fit were linear in an unknown, or in its reciprocal.
   */
  private Optional<Point> downhill() {
    Point lowest = model.point;
    for (int i : weak) {
      SimpleMatrix column = model.point.jacobian().getColumn(i);
      double change = -column.dot(model.point.residuals()) / column.dot(column);
      SimpleMatrix values = model.point.values().copy();
      values.set(
          i, box.clamp(i, values.get(i) + Math.signum(change) * Math.log1p(Math.abs(change))));
      if (Double.isFinite(change) && values.get(i) != model.point.values().get(i)) {
        Point trial = objective.ifSolvable(values).orElse(lowest);
        lowest = trial.cost() < lowest.cost() ? trial : lowest;
      }
    }
    return Optional.of(lowest).filter(point -> model.point.above(point.cost()));
  }

  /** If none of the logarithms matters, no slope shows the way, so it tries their whole range. */
  private Optional<Point> across() {
    if (weak.length == 0 || weak.length < box.logarithms().cardinality()) {
      return Optional.empty();
    }
    List<Point> trials = new ArrayList<>();
    for (int place = 1; place < PLACES; place++) {
      SimpleMatrix values = model.point.values().copy();
      for (int i : weak) {
        values.set(
            i, box.lower().get(i) + (box.upper().get(i) - box.lower().get(i)) * place / PLACES);
      }
      objective.ifSolvable(values).ifPresent(trials::add);
    }
    return trials.stream()
        .min(Comparator.comparingDouble(Point::cost))
        .filter(point -> model.point.above(point.cost()));
  }

  /**
   * Where on its plateau an unknown has ended says nothing, so its guess is as good. So is a value
   * beyond the guess: of two steps in a chain, either may be the one that is too fast to matter.
   */
  private Optional<Point> fromGuess(double beyond) {
    SimpleMatrix values = model.point.values().copy();
    for (int i : weak) {
      double way = box.guess().get(i) - values.get(i);
      if (Math.abs(way) > 1) {
        values.set(i, box.clamp(i, box.guess().get(i) + Math.signum(way) * beyond));
      }
    }
    return objective
        .ifSolvable(values)
        .filter(point -> point.above(model.point.cost()) || model.point.above(point.cost()));
  }

  /** Puts those that are sliding towards a bound onto it. */
  Point onBounds() {
    Point current = model.point;
    for (int i : weak) {
      double slope = current.jacobian().getColumn(i).dot(current.residuals());
      double bound = (slope > 0 ? box.lower() : box.upper()).get(i);
      if (slope != 0 && bound != current.values().get(i)) {
        SimpleMatrix values = current.values().copy();
        values.set(i, bound);
        double highest = current.cost() + current.costError();
        current =
            objective.ifSolvable(values).filter(trial -> trial.cost() <= highest).orElse(current);
      }
    }
    return current;
  }
}
