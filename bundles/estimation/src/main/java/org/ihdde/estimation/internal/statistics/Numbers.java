package org.ihdde.estimation.internal.statistics;

import java.math.BigDecimal;
import java.math.MathContext;

/** Writes numbers in sentences and formulas, alike in every locale. */
public final class Numbers {
  private Numbers() {}

  /** Rounds to some significant digits, and drops trailing zeros. */
  public static String format(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    return exponent >= -4 && exponent < Math.max(6, digits)
        ? rounded.toPlainString()
        : rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
  }
}
