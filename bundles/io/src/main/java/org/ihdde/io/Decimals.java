package org.ihdde.io;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;

/** Writes numbers the same way in every locale and on every JDK. */
public final class Decimals {
  /** Below this, every whole number is a double. */
  private static final double WHOLE_LIMIT = 1e15;

  private Decimals() {}

  /** Returns the shortest text that reads back as this number: 350, 0.1, 1e-9, NaN or Infinity. */
  public static String exact(double value) {
    if (value == Math.rint(value) && Math.abs(value) < WHOLE_LIMIT) {
      return Double.compare(value, -0.0) == 0 ? "-0" : Long.toString((long) value);
    }
    String text = NumberOutput.toString(value, true);
    int exponent = text.indexOf('E');
    if (exponent < 0) {
      return text;
    }
    int end = text.startsWith(".0", exponent - 2) ? exponent - 2 : exponent;
    return text.substring(0, end) + 'e' + text.substring(exponent + 1);
  }

  /** Returns the shortest decimal that reads back as this finite number. */
  public static BigDecimal of(double value) {
    return new BigDecimal(exact(value));
  }

  /** Returns the number with at most this many significant digits, for people to read. */
  public static String rounded(double value, int digits) {
    if (!Double.isFinite(value)) {
      return exact(value);
    }
    return exact(new BigDecimal(value).round(new MathContext(digits)).doubleValue());
  }
}
