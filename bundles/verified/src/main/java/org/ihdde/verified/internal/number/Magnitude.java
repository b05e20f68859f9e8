package org.ihdde.verified.internal.number;

import java.math.BigInteger;

/**
 * An upper bound: a non-negative number of 53 bits whose exponent does not underflow where a
 * double's would. Every operation rounds up.
 */
public final class Magnitude implements Comparable<Magnitude> {
  /** Exponents stay below this in size, so that sums and differences of a few fit an int. */
  static final int EXPONENT_LIMIT = 1 << 28;

  public static final Magnitude ZERO = new Magnitude(0, -2 * EXPONENT_LIMIT);

  /** A bound above every number that has underflowed. */
  static final Magnitude FLOOR = new Magnitude(1, 64 - EXPONENT_LIMIT);

  private static final long FRACTION_BITS = (1L << 52) - 1;
  private static final long BITS_OF_ONE = Double.doubleToRawLongBits(1);

  /** Zero, or from 1 to below 2. */
  final double mantissa;

  final int exponent;

  private Magnitude(double mantissa, int exponent) {
    this.mantissa = mantissa;
    this.exponent = exponent;
  }

  /** Returns {@code value * 2^scale} for a value that is zero, or positive and normal. */
  static Magnitude normalized(double value, long scale) {
    if (value == 0) {
      return ZERO;
    }
    long exponent = scale + Math.getExponent(value);
    if (exponent > EXPONENT_LIMIT) {
      throw UnboundedException.overflow();
    }
    long bits = (Double.doubleToRawLongBits(value) & FRACTION_BITS) | BITS_OF_ONE;
    return new Magnitude(Double.longBitsToDouble(bits), (int) Math.max(exponent, -EXPONENT_LIMIT));
  }

  /** Bounds the absolute value of a double. */
  public static Magnitude of(double value) {
    if (!Double.isFinite(value)) {
      throw UnboundedException.overflow();
    }
    return value == 0 ? ZERO : normalized(Math.max(Math.abs(value), Double.MIN_NORMAL), 0);
  }

  /** Bounds the absolute value of {@code integer * 2^scale}. */
  static Magnitude of(BigInteger integer, long scale) {
    int excess = integer.bitLength() - 52;
    if (excess <= 0) {
      return normalized(Math.abs((double) integer.longValue()), scale);
    }
    long leading =
        excess <= 11 ? integer.longValue() >> excess : integer.shiftRight(excess).longValue();
    return normalized(Math.abs((double) leading) + 1, scale + excess);
  }

  public static Magnitude powerOfTwo(long exponent) {
    return normalized(1, exponent);
  }

  public boolean isZero() {
    return mantissa == 0;
  }

  public Magnitude plus(Magnitude other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    Magnitude large = exponent >= other.exponent ? this : other;
    Magnitude small = exponent >= other.exponent ? other : this;
    long gap = Math.min((long) large.exponent - small.exponent, 100);
    double shrink = Double.longBitsToDouble(BITS_OF_ONE - (gap << 52));
    return normalized(Math.nextUp(large.mantissa + small.mantissa * shrink), large.exponent);
  }

  public Magnitude times(Magnitude other) {
    if (isZero() || other.isZero()) {
      return ZERO;
    }
    return normalized(Math.nextUp(mantissa * other.mantissa), (long) exponent + other.exponent);
  }

  /** Multiplies by the absolute value of a double. */
  public Magnitude times(double factor) {
    return times(of(factor));
  }

  /** Divides by a positive integer. */
  Magnitude over(BigInteger divisor) {
    int excess = Math.max(divisor.bitLength() - 52, 0);
    double below = (double) divisor.shiftRight(excess).longValue();
    return isZero() ? ZERO : normalized(Math.nextUp(mantissa / below), (long) exponent - excess);
  }

  /** Multiplies by a power of two. */
  public Magnitude shift(long bits) {
    return normalized(mantissa, exponent + bits);
  }

  public Magnitude max(Magnitude other) {
    return compareTo(other) >= 0 ? this : other;
  }

  public Magnitude min(Magnitude other) {
    return compareTo(other) <= 0 ? this : other;
  }

  public boolean exceeds(Magnitude other) {
    return compareTo(other) > 0;
  }

  /** Estimates the binary logarithm, for choosing steps and precisions. Very negative for zero. */
  public double log2() {
    return isZero() ? exponent : exponent + Math.log(mantissa) / Math.log(2);
  }

  /** Returns exactly this number. */
  public Ball toBall() {
    return Ball.of(mantissa).shift(isZero() ? 0 : exponent);
  }

  @Override
  public int compareTo(Magnitude other) {
    return exponent != other.exponent
        ? Integer.compare(exponent, other.exponent)
        : Double.compare(mantissa, other.mantissa);
  }

  @Override
  public String toString() {
    return isZero() ? "0" : mantissa + "*2^" + exponent;
  }
}
