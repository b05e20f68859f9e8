package org.ihdde.verified.internal.taylor;

import java.util.Arrays;
import org.ihdde.verified.internal.number.Elementary;
import org.ihdde.verified.internal.number.Interval;
import org.ihdde.verified.internal.number.IntervalArithmetic;

/** The Taylor coefficients of the elementary functions, about every point of an interval. */
final class Coefficients {
  private Coefficients() {}

  /** Returns the coefficients up to an order of at least 1. */
  static Interval[] of(Elementary function, Interval x, int order) {
    Interval[] c = new Interval[order + 1];
    c[0] = IntervalArithmetic.INSTANCE.apply(function, x);
    c[1] = slope(function, x, c[0]);
    for (int k = 2; k <= order; k++) {
      c[k] =
          switch (function) {
            case ABS -> throw new IllegalArgumentException("|x| has no series");
            case SQUARE -> k == 2 ? Interval.ONE : Interval.ZERO;
            case RECIPROCAL -> c[k - 1].times(c[0]).negate();
            case SQRT -> c[k - 1].times(x.reciprocal()).times(ratio(3 - 2 * k, 2 * k));
            case EXP -> c[k - 1].times(ratio(1, k));
            case LOG -> c[k - 1].times(c[1]).times(ratio(1 - k, k));
            case TANH -> ofSquare(c, k - 1).times(ratio(-1, k));
            case SIN, COS -> c[k - 2].times(ratio(-1, k * (k - 1)));
            // From (1 + x²) y'' + 2 x y' = 0.
            case ATAN ->
                c[k - 1]
                    .times(x)
                    .times(ratio(2 - 2 * k, k))
                    .plus(c[k - 2].times(ratio(2 - k, k)))
                    .times(c[1]);
          };
    }
    return c;
  }

  /**
   * Returns numbers c such that, within a distance d of a centre, the function differs from its
   * Taylor polynomial of an order below k by at most |c[k]| d^k, for each k from 2.
   */
  static Interval[] ofRemainder(Elementary function, double centre, double distance, int order) {
    Interval range = Interval.of(centre).widen(distance);
    if (function != Elementary.RECIPROCAL
        && function != Elementary.SQRT
        && function != Elementary.LOG) {
      return of(function, range, order);
    }
    // Each term is at most d / |centre| times the last, which gives less than Lagrange's bound.
    Interval[] c = of(function, Interval.of(centre), order);
    Interval geometricSum = range.reciprocal().times(centre);
    Arrays.setAll(c, k -> c[k].times(geometricSum));
    return c;
  }

  private static Interval ofSquare(Interval[] c, int k) {
    Interval sum = Interval.ZERO;
    for (int j = 0; j <= k; j++) {
      sum = sum.plus(c[j].times(c[k - j]));
    }
    return sum;
  }

  private static Interval slope(Elementary function, Interval x, Interval value) {
    return switch (function) {
      case ABS -> throw new IllegalArgumentException("|x| has no series");
      case SQUARE -> x.times(2);
      case RECIPROCAL -> value.square().negate();
      case SQRT -> value.times(2).reciprocal();
      case EXP -> value;
      case TANH -> Interval.ONE.minus(value.square());
      case LOG -> x.reciprocal();
      case SIN -> IntervalArithmetic.INSTANCE.apply(Elementary.COS, x);
      case COS -> IntervalArithmetic.INSTANCE.apply(Elementary.SIN, x).negate();
      case ATAN -> x.square().plus(Interval.ONE).reciprocal();
    };
  }

  private static Interval ratio(int numerator, int denominator) {
    return Interval.of(denominator).reciprocal().times(numerator);
  }
}
