package org.ihdde.services.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import org.ihdde.io.Decimals;

/** Equally spaced points, computed in decimal: the third step of 0.1 is 0.3, as its user meant. */
public final class DecimalGrid {
  /** Up to here, doubles hold every whole number, and every power of ten. */
  private static final double EXACT_WHOLE = 0x1p53;

  private static final int EXACT_POWER = 22;

  private final BigDecimal origin;
  private final BigDecimal step;

  // The same as whole numbers over a power of ten, so that most points need no BigDecimal.
  private final double scaledOrigin;
  private final double scaledStep;
  private final double denominator;

  private DecimalGrid(BigDecimal origin, BigDecimal step) {
    this.origin = origin;
    this.step = step;
    int scale = Math.max(0, Math.max(origin.scale(), step.scale()));
    scaledOrigin = origin.scaleByPowerOfTen(scale).doubleValue();
    scaledStep = step.scaleByPowerOfTen(scale).doubleValue();
    denominator = scale <= EXACT_POWER ? Math.pow(10, scale) : Double.NaN;
  }

  static DecimalGrid stepping(double origin, double step) {
    return new DecimalGrid(Decimals.of(origin), Decimals.of(step));
  }

  /** Returns the grid that reaches the last value after this many steps. */
  public static DecimalGrid dividing(double first, double last, int steps) {
    BigDecimal length = Decimals.of(last).subtract(Decimals.of(first));
    return new DecimalGrid(
        Decimals.of(first), length.divide(BigDecimal.valueOf(steps), MathContext.DECIMAL128));
  }

  /** Returns the double that is nearest to a point. */
  public double point(long index) {
    double offset = index * scaledStep;
    if (!Double.isNaN(denominator) && Math.abs(scaledOrigin) + Math.abs(offset) < EXACT_WHOLE) {
      return (scaledOrigin + offset) / denominator;
    }
    BigDecimal point = origin.add(step.multiply(BigDecimal.valueOf(index)));
    // A step such as 1/3 is rounded, which must not show where the points pass zero.
    boolean zero = point.abs().scaleByPowerOfTen(24).compareTo(step.abs()) < 0 && index > 0;
    return zero ? 0 : point.doubleValue();
  }
}
