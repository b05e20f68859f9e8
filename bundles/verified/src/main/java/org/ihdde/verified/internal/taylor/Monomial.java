package org.ihdde.verified.internal.taylor;

import org.ihdde.verified.internal.number.UnboundedException;

/**
 * A product of variables, packed into a long: each factor's number plus one, in rising order from
 * the lowest bits. The empty product is 0.
 */
public final class Monomial {
  private static final int BITS = 9;
  private static final long MASK = (1 << BITS) - 1;

  public static final int HIGHEST_DEGREE = 63 / BITS;
  public static final int VARIABLES = (int) MASK;

  private Monomial() {}

  public static long of(int variable) {
    if (variable >= VARIABLES) {
      throw new UnboundedException("it needs more than " + VARIABLES + " symbols");
    }
    return variable + 1L;
  }

  public static int degree(long monomial) {
    return (63 + BITS - Long.numberOfLeadingZeros(monomial)) / BITS;
  }

  /** Returns the variable with the lowest number, or -1 for the empty product. */
  public static int first(long monomial) {
    return (int) (monomial & MASK) - 1;
  }

  /** Returns the monomial without its {@link #first} factor. */
  public static long rest(long monomial) {
    return monomial >>> BITS;
  }

  /** Multiplies two monomials whose degrees add up to no more than the highest. */
  public static long times(long a, long b) {
    long product = 0;
    int shift = 0;
    long left = a;
    long right = b;
    for (; left != 0 && right != 0; shift += BITS) {
      if ((left & MASK) <= (right & MASK)) {
        product |= (left & MASK) << shift;
        left >>>= BITS;
      } else {
        product |= (right & MASK) << shift;
        right >>>= BITS;
      }
    }
    return product | ((left | right) << shift);
  }

  /** Tells whether it is a square, and so never negative. */
  static boolean isSquare(long monomial) {
    for (long left = monomial; left != 0; left = rest(rest(left))) {
      if (first(left) != first(rest(left))) {
        return false;
      }
    }
    return true;
  }
}
