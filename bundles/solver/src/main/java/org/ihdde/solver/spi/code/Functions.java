package org.ihdde.solver.spi.code;

/** Functions that generated code calls in place of slow ones in {@link Math}. */
public final class Functions {
  /** From here on the form with the exponential loses less than one bit. */
  private static final double SMALL = 0.55;

  private Functions() {}

  /** Returns tanh to within three units in the last place. On JDK 17, Math's is a native call. */
  public static double tanh(double x) {
    if (Math.abs(x) < SMALL) {
      // The eighth convergent of Lambert's continued fraction, as a correction to x.
      double z = x * x;
      double above = 675675 + z * (45045 + z * (594 + z));
      double below = 2027025 + z * (945945 + z * (51975 + z * (630 + z)));
      return x - x * z * above / below;
    }
    return Math.copySign(1 - 2 / (Math.exp(2 * Math.abs(x)) + 1), x);
  }
}
