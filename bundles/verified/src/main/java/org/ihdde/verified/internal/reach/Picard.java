package org.ihdde.verified.internal.reach;

import java.util.ArrayList;
import java.util.List;
import org.ihdde.verified.internal.number.Interval;
import org.ihdde.verified.internal.number.Up;
import org.ihdde.verified.internal.taylor.Monomial;
import org.ihdde.verified.internal.taylor.TaylorArithmetic;
import org.ihdde.verified.internal.taylor.TaylorModel;
import org.ihdde.verified.internal.taylor.TermCollector;

/**
 * A polynomial that nearly solves the system under approximate inputs, with a proven bound on its
 * defect in the integral equation.
 *
 * <p>Its variables are the share of the step that has passed, from 0 to 1; each coordinate's place
 * in the start box; and for each input its mean and a third of its slope, in units of its radius.
 */
final class Picard {
  private static final int TIME = 0;

  private final Inclusion inclusion;
  private final Interval step;
  private final TermCollector collector;
  private final List<TaylorModel> start = new ArrayList<>();
  private final List<TaylorModel> inputs = new ArrayList<>();
  private final double[] defects;
  private final double[] roughness;
  private List<TaylorModel> path;

  Picard(
      Inclusion inclusion,
      List<Interval> box,
      List<Interval> ranges,
      Approximation approximation,
      Interval step,
      TermCollector collector) {
    this.inclusion = inclusion;
    this.step = step;
    this.collector = collector;
    for (Interval side : box) {
      start.add(TaylorModel.affine(side.midpoint(), side.radius(), 1 + start.size()));
    }
    for (Interval range : ranges) {
      inputs.add(input(range, approximation, 1 + box.size() + 2 * inputs.size()));
    }
    // Each iteration makes the terms of one more degree right.
    path = start;
    for (int degree = 1; degree <= Monomial.HIGHEST_DEGREE; degree++) {
      path = iterate(degree).stream().map(model -> model.with(model.constant(), 0)).toList();
    }
    roughness =
        rates(start, Monomial.HIGHEST_DEGREE).stream()
            .mapToDouble(rate -> rate.error() * step.upper())
            .toArray();
    List<TaylorModel> image = iterate(Monomial.HIGHEST_DEGREE);
    defects = new double[box.size()];
    for (int i = 0; i < defects.length; i++) {
      collector.add(image.get(i), 1);
      collector.add(path.get(i), -1);
      defects[i] = collector.build().bound().magnitude();
    }
  }

  private TaylorModel input(Interval range, Approximation approximation, int mean) {
    collector.add(0, range.midpoint());
    if (approximation != Approximation.ZERO) {
      collector.add(Monomial.of(mean), range.radius());
    }
    if (approximation == Approximation.AFFINE) {
      long slope = Monomial.of(mean + 1);
      collector.add(slope, -1.5 * range.radius());
      collector.add(Monomial.times(Monomial.of(TIME), slope), 3 * range.radius());
    }
    return collector.build();
  }

  /** Returns the rates along a path, such that their integrals have a degree. */
  private List<TaylorModel> rates(List<TaylorModel> along, int degree) {
    List<TaylorModel> variables = new ArrayList<>(along);
    variables.addAll(inputs);
    return inclusion
        .rates()
        .evaluate(
            new TaylorArithmetic(collector, ReachTuning.NEGLIGIBLE_IN_STEP, degree - 1), variables);
  }

  private List<TaylorModel> iterate(int degree) {
    List<TaylorModel> rates = rates(path, degree);
    List<TaylorModel> next = new ArrayList<>();
    for (int i = 0; i < start.size(); i++) {
      TaylorModel integral = integrate(rates.get(i), degree);
      collector.add(integral, step);
      collector.add(start.get(i), 1);
      next.add(collector.build());
    }
    return next;
  }

  private TaylorModel integrate(TaylorModel rate, int degree) {
    collector.add(Monomial.of(TIME), rate.constant());
    collector.drop(rate.error());
    for (int i = 0; i < rate.size(); i++) {
      long monomial = rate.monomial(i);
      int power = Monomial.degree(monomial) - Monomial.degree(withoutTime(monomial));
      double coefficient = rate.coefficient(i) / (power + 1);
      if (Monomial.degree(monomial) < degree) {
        collector.add(Monomial.times(Monomial.of(TIME), monomial), coefficient);
      } else {
        collector.drop(coefficient);
      }
    }
    return collector.build();
  }

  private static long withoutTime(long monomial) {
    return Monomial.first(monomial) == TIME ? withoutTime(Monomial.rest(monomial)) : monomial;
  }

  /** Returns the box of the model's states at the start. */
  List<Interval> states() {
    return start.stream().limit(inclusion.states()).map(TaylorModel::bound).toList();
  }

  /** Bounds by how much each coordinate fails the integral equation. */
  double[] defects() {
    return defects;
  }

  /** Estimates the part of the defects that is due to the size of the box, and not of the step. */
  double[] roughness() {
    return roughness;
  }

  /** Encloses a coordinate of the polynomial all along the step. */
  Interval range(int coordinate) {
    TaylorModel model = path.get(coordinate);
    double below = 0;
    double above = 0;
    for (int i = 0; i < model.size(); i++) {
      double coefficient = model.coefficient(i);
      boolean ofTimeAlone = withoutTime(model.monomial(i)) == 0;
      below += ofTimeAlone ? Math.max(-coefficient, 0) : Math.abs(coefficient);
      above += ofTimeAlone ? Math.max(coefficient, 0) : Math.abs(coefficient);
    }
    return new Interval(-Up.sum(below, model.size()), Up.sum(above, model.size()))
        .plus(Interval.of(model.constant()));
  }

  /** Returns a coordinate of the polynomial. */
  TaylorModel path(int coordinate) {
    return path.get(coordinate);
  }

  /** Bounds how far a coordinate of the polynomial is from the straight line between its ends. */
  double sag(int coordinate) {
    TaylorModel model = path.get(coordinate);
    double sum = 0;
    for (int i = 0; i < model.size(); i++) {
      int power =
          Monomial.degree(model.monomial(i)) - Monomial.degree(withoutTime(model.monomial(i)));
      // On [0, 1], s - s^k is at most (k - 1) / 4.
      sum += Math.abs(model.coefficient(i)) * (Math.max(power - 1, 0) / 4.0);
    }
    return Up.sum(sum, model.size());
  }

  /** Returns a coordinate of the polynomial at the end of the step. */
  TaylorModel atEnd(int coordinate) {
    TaylorModel model = path.get(coordinate);
    collector.add(0, model.constant());
    for (int i = 0; i < model.size(); i++) {
      collector.add(withoutTime(model.monomial(i)), model.coefficient(i));
    }
    return collector.build();
  }
}
