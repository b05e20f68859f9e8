package org.ihdde.verified.internal.reach;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.ihdde.verified.internal.number.Interval;
import org.ihdde.verified.internal.number.Up;
import org.ihdde.verified.internal.taylor.Polynomials;
import org.ihdde.verified.internal.taylor.TaylorModel;
import org.jspecify.annotations.Nullable;

/**
 * One variable over a stretch of the past: a cubic in the place in a window, with an error. Its
 * coefficients are polynomials in the symbols of a piece, so the past stays tied to the present.
 *
 * @param times the part of the window for which it holds
 * @param slope the range of the variable's derivative, if this is a record of solutions
 */
record Segment(
    Window window,
    Interval times,
    List<TaylorModel> coefficients,
    double error,
    @Nullable Interval slope) {
  static final int DEGREE = 3;

  /** The lower coefficients of Chebyshev's polynomials of degree 4 to 7, scaled to be monic. */
  private static final double[][] CHEBYSHEV = {
    {0.125, 0, -1},
    {0, 0.3125, 0, -1.25},
    {-0.03125, 0, 0.5625, 0, -1.5},
    {0, -0.109375, 0, 0.875, 0, -1.75}
  };

  /** Takes coefficients of any degree and with errors. */
  static Segment of(
      Window window,
      Interval times,
      List<TaylorModel> powers,
      @Nullable Interval slope,
      Polynomials algebra) {
    List<TaylorModel> lower = new ArrayList<>(powers);
    double error = 0;
    while (lower.size() > DEGREE + 1) {
      TaylorModel top = lower.remove(lower.size() - 1);
      double[] chebyshev = CHEBYSHEV[lower.size() - DEGREE - 1];
      for (int k = 0; k < chebyshev.length; k++) {
        lower.set(k, algebra.plus(lower.get(k), top, -chebyshev[k]));
      }
      error =
          Up.add(error, Up.multiply(top.bound().magnitude(), Math.scalb(1.0, 1 - lower.size())));
    }
    lower.addAll(Collections.nCopies(DEGREE + 1 - lower.size(), TaylorModel.ZERO));
    return new Segment(window, times, lower, error, slope).map(UnaryOperator.identity());
  }

  /** Changes the coefficients, and moves their errors into its own. */
  Segment map(UnaryOperator<TaylorModel> change) {
    List<TaylorModel> changed = coefficients.stream().map(change).toList();
    double sum = changed.stream().mapToDouble(TaylorModel::error).reduce(error, Up::add);
    return new Segment(
        window, times, changed.stream().map(TaylorModel::withoutError).toList(), sum, slope);
  }

  TaylorModel at(TaylorModel place, Polynomials algebra) {
    return algebra.evaluate(coefficients, place).plus(Interval.within(error));
  }

  /** Encloses it over its whole window, term by term. */
  Interval bound() {
    Interval sum = coefficients.get(0).bound().widen(error);
    for (TaylorModel coefficient : coefficients.subList(1, DEGREE + 1)) {
      sum = sum.widen(coefficient.bound().magnitude());
    }
    return sum;
  }

  /** Returns the coefficients in the place in another window. */
  private List<TaylorModel> over(Window other, Polynomials algebra) {
    Interval half = other.length().times(0.5);
    Interval scale = half.times(window.pace());
    Interval shift = window.placeAt(other.start().plus(half));
    List<TaylorModel> moved = new ArrayList<>();
    Interval power = Interval.ONE;
    for (int k = 0; k <= DEGREE; k++) {
      Interval[] weights = IntervalVectors.zero(DEGREE + 1);
      Interval shifted = power;
      for (int j = k, binomial = 1; j <= DEGREE; j++, binomial = binomial * j / (j - k)) {
        weights[j] = shifted.times(binomial);
        shifted = shifted.times(shift);
      }
      moved.add(algebra.combine(coefficients, weights));
      power = power.times(scale);
    }
    return moved;
  }

  /** Returns one segment for a window that holds all that some others say of its times. */
  static Segment fit(List<Segment> segments, Window window, Polynomials algebra) {
    Interval wanted = window.times();
    List<Segment> near = segments.stream().filter(each -> each.times.meets(wanted)).toList();
    if (near.isEmpty()) {
      // No solution reads these times here, so anything will do.
      Segment nearest =
          Collections.min(segments, Comparator.comparing(each -> each.distance(wanted.midpoint())));
      return of(window, wanted, List.of(nearest.coefficients.get(0)), Interval.ZERO, algebra);
    }
    Segment guess = new Segment(window, wanted, interpolate(near, window, algebra), 0, null);
    double error = 0;
    Interval slope = null;
    for (Segment each : near) {
      error = Math.max(error, guess.distanceFrom(each, each.times.intersect(wanted), algebra));
      Interval own = each.slope;
      slope = own == null ? slope : slope == null ? own : slope.hull(own);
    }
    return new Segment(window, wanted, guess.coefficients, error, slope);
  }

  private double distance(double time) {
    return Math.max(times.lower() - time, time - times.upper());
  }

  private double distanceFrom(Segment other, Interval shared, Polynomials algebra) {
    Window part =
        new Window(
            Interval.of(shared.lower()), Interval.of(Up.add(shared.upper(), -shared.lower())));
    List<TaylorModel> own = over(part, algebra);
    List<TaylorModel> others = other.over(part, algebra);
    double sum = other.error;
    for (int k = 0; k <= DEGREE; k++) {
      sum = Up.add(sum, algebra.plus(own.get(k), others.get(k), -1).bound().magnitude());
    }
    return sum;
  }

  /** Interpolates at Chebyshev's points in the part of a window that is covered. Proves nothing. */
  private static List<TaylorModel> interpolate(
      List<Segment> near, Window window, Polynomials algebra) {
    Interval covered =
        near.stream()
            .map(Segment::times)
            .reduce(Interval::hull)
            .orElseThrow()
            .intersect(window.times());
    double share = 2 * covered.radius() / window.length().upper();
    // Far beyond its points a cubic would be wild.
    int points = share > 0.5 ? DEGREE + 1 : share > 0.05 ? 2 : 1;
    double[] places = new double[points];
    List<TaylorModel> values = new ArrayList<>();
    for (int i = 0; i < points; i++) {
      double time = covered.midpoint() + covered.radius() * Math.cos(Math.PI * (i + 0.5) / points);
      places[i] = window.placeAt(Interval.of(time)).midpoint();
      Segment source = Collections.min(near, Comparator.comparing(each -> each.distance(time)));
      values.add(
          source.at(TaylorModel.of(source.window.placeAt(Interval.of(time)).midpoint()), algebra));
    }
    Interval[][] weights = new Interval[DEGREE + 1][points];
    for (int i = 0; i < points; i++) {
      double[] lagrange = lagrange(places, i);
      for (int k = 0; k <= DEGREE; k++) {
        weights[k][i] = Interval.of(lagrange[k]);
      }
    }
    return Arrays.stream(weights).map(row -> algebra.combine(values, row).withoutError()).toList();
  }

  private static double[] lagrange(double[] places, int own) {
    double[] product = new double[DEGREE + 1];
    product[0] = 1;
    for (int j = 0; j < places.length; j++) {
      for (int k = DEGREE; k >= 0 && j != own; k--) {
        product[k] =
            ((k > 0 ? product[k - 1] : 0) - places[j] * product[k]) / (places[own] - places[j]);
      }
    }
    return product;
  }
}
