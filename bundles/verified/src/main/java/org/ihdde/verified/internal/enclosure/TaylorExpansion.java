package org.ihdde.verified.internal.enclosure;

import org.ihdde.verified.internal.number.Ball;
import org.jspecify.annotations.Nullable;

/**
 * A function of the time since the start of a step: a Taylor polynomial whose last coefficient
 * holds Lagrange's remainder. That coefficient also bounds the remainder of each derivative, so the
 * derivative of an expansion is an expansion of the derivative. It says nothing outside the step.
 */
final class TaylorExpansion {
  private final Ball[] coefficients;
  private final int precision;
  private @Nullable TaylorExpansion derivative;

  TaylorExpansion(Ball[] coefficients, int precision) {
    this.coefficients = coefficients;
    this.precision = precision;
  }

  Ball at(Ball time) {
    return at(time, precision);
  }

  Ball at(Ball time, int bits) {
    Ball value = Ball.ZERO;
    for (int k = coefficients.length - 1; k >= 0; k--) {
      value = value.times(time, bits).plus(coefficients[k].round(bits), bits);
    }
    return value;
  }

  /** Encloses the range by Taylor's formula of second order about the middle. */
  Ball over(TimeWindow span) {
    Ball middle = span.middle();
    Ball times = span.toBall(precision);
    Ball offset = times.minus(middle, precision);
    Ball curvature = derivative().derivative().at(times).shift(-1).times(offset, precision);
    Ball slope = derivative().at(middle).plus(curvature, precision);
    return at(middle).plus(slope.times(offset, precision), precision);
  }

  TaylorExpansion derivative() {
    if (derivative == null) {
      if (coefficients.length == 1) {
        throw new IllegalStateException("the remainder has no known derivative");
      }
      Ball[] derived = new Ball[coefficients.length - 1];
      for (int k = 1; k < coefficients.length; k++) {
        derived[k - 1] = coefficients[k].times(Ball.of(k), precision);
      }
      derivative = new TaylorExpansion(derived, precision);
    }
    return derivative;
  }
}
