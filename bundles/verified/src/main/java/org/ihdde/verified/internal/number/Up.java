package org.ihdde.verified.internal.number;

/**
 * Upper bounds of operations on doubles. Java rounds to nearest, so the next double above a result
 * is above the exact one. Results that are exact because an operand is zero stay as they are.
 */
public final class Up {
  private Up() {}

  public static double add(double a, double b) {
    double sum = a + b;
    // Knuth's two-sum gives the rounding error exactly, or NaN after an overflow.
    double part = sum - a;
    return (a - (sum - part)) + (b - part) <= 0 ? sum : Math.nextUp(sum);
  }

  public static double multiply(double a, double b) {
    return a == 0 || b == 0 || a == 1 || b == 1 ? a * b : Math.nextUp(a * b);
  }

  public static double divide(double a, double b) {
    return a == 0 || b == 1 ? a / b : Math.nextUp(a / b);
  }

  /**
   * Bounds a sum of non-negative terms, given what plain doubles made of it. Each term may be a
   * rounded product. Holds for fewer than 2^40 terms.
   */
  public static double sum(double rounded, long terms) {
    return multiply(rounded, 1 + (double) (terms + 2) * 0x1p-52);
  }
}
