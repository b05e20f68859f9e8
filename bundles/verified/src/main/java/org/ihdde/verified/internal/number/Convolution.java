package org.ihdde.verified.internal.number;

import java.math.BigInteger;

/** Sums products of balls with one rounding, since Taylor series consist of little else. */
public final class Convolution {
  /** Midpoints are summed in doubles if the radius is at least 2 to minus this of the terms. */
  private static final int WIDE = 32;

  /** Bits below the precision that the terms keep, since their truncations add up. */
  private static final int GUARD_BITS = 16;

  private Convolution() {}

  /** Sums a[j] b[k - j] over j from first to last. */
  public static Ball of(Ball[] a, Ball[] b, int first, int last, int k, int precision) {
    int top = Integer.MIN_VALUE;
    int widest = Integer.MIN_VALUE;
    for (int j = first; j <= last; j++) {
      Ball x = a[j];
      Ball y = b[k - j];
      top = Math.max(top, exponent(x.size(), y.size()));
      widest =
          Math.max(
              widest, Math.max(exponent(x.size(), y.radius()), exponent(x.radius(), y.size())));
      widest = Math.max(widest, exponent(x.radius(), y.radius()));
    }
    double spread = 0;
    for (int j = first; j <= last; j++) {
      Ball x = a[j];
      Ball y = b[k - j];
      spread +=
          product(x.size(), y.radius(), widest)
              + product(x.radius(), y.size(), widest)
              + product(x.radius(), y.radius(), widest);
    }
    int terms = last - first + 1;
    Magnitude radius = Magnitude.normalized(Up.sum(spread, 3L * terms), widest);
    if (top == Integer.MIN_VALUE) {
      return Ball.ZERO.widen(radius);
    }
    return widest >= top - WIDE || precision <= WIDE
        ? roughly(a, b, first, last, k, top).widen(radius)
        : exactly(a, b, first, last, k, top - precision - GUARD_BITS, radius, precision);
  }

  private static int exponent(Magnitude a, Magnitude b) {
    return a.isZero() || b.isZero() ? Integer.MIN_VALUE : a.exponent + b.exponent;
  }

  /** Returns a product in units of a power of two. One that would underflow is raised. */
  private static double product(Magnitude a, Magnitude b, int unit) {
    if (a.isZero() || b.isZero()) {
      return 0;
    }
    long power = Math.max(a.exponent + b.exponent - unit, -200);
    return a.mantissa * b.mantissa * Double.longBitsToDouble((power + Double.MAX_EXPONENT) << 52);
  }

  /** Each product is within 2^-48 of itself, or of the largest if it has been raised. */
  private static Ball roughly(Ball[] a, Ball[] b, int first, int last, int k, int top) {
    double sum = 0;
    double sizes = 0;
    for (int j = first; j <= last; j++) {
      double size = product(a[j].size(), b[k - j].size(), top);
      sum += size * (a[j].mantissa.signum() * b[k - j].mantissa.signum());
      sizes += size;
    }
    double error = sizes * 0x1p-52 * (last - first + 64);
    return Ball.of(sum).widen(Magnitude.of(error)).shift(top);
  }

  /** Sums in whole numbers, and truncates what lies below a power of two. */
  private static Ball exactly(
      Ball[] a, Ball[] b, int first, int last, int k, int least, Magnitude radius, int precision) {
    int low = Integer.MAX_VALUE;
    for (int j = first; j <= last; j++) {
      if (a[j].mantissa.signum() != 0 && b[k - j].mantissa.signum() != 0) {
        low = Math.min(low, Math.max(a[j].exponent + b[k - j].exponent, least));
      }
    }
    BigInteger sum = BigInteger.ZERO;
    int truncated = 0;
    for (int j = first; j <= last; j++) {
      BigInteger product = a[j].mantissa.multiply(b[k - j].mantissa);
      if (product.signum() != 0) {
        int shift = a[j].exponent + b[k - j].exponent - low;
        sum = sum.add(product.shiftLeft(shift));
        truncated += shift < 0 ? 1 : 0;
      }
    }
    return Ball.rounded(sum, low, radius.plus(Magnitude.normalized(truncated, low)), precision);
  }
}
