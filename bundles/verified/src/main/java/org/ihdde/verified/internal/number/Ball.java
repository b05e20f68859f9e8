package org.ihdde.verified.internal.number;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * The numbers within a radius of a binary midpoint of any length. An operation rounds its midpoint
 * to the precision it is given, in bits, and adds the rounding error to the radius.
 */
public final class Ball {
  public static final Ball ZERO = of(0);
  public static final Ball ONE = of(1);

  final BigInteger mantissa;
  final int exponent;
  private final Magnitude radius;

  /** Bounds the midpoint, once that has been asked for. */
  private @Nullable Magnitude size;

  private Ball(BigInteger mantissa, int exponent, Magnitude radius) {
    this.mantissa = mantissa;
    this.exponent = exponent;
    this.radius = radius;
  }

  static Ball rounded(BigInteger mantissa, long exponent, Magnitude radius, int precision) {
    if (mantissa.signum() == 0) {
      return new Ball(mantissa, 0, radius);
    }
    int length = mantissa.bitLength();
    if (Math.abs(exponent + length) > Magnitude.EXPONENT_LIMIT - 2) {
      // Near the ends of the range of exponents, a number is all radius, or overflows.
      return new Ball(BigInteger.ZERO, 0, radius.plus(Magnitude.of(mantissa, exponent)));
    }
    if (length <= precision) {
      return new Ball(mantissa, (int) exponent, radius);
    }
    int excess = length - precision;
    boolean exact = radius.isZero() && mantissa.getLowestSetBit() >= excess;
    return new Ball(
        mantissa.shiftRight(excess),
        (int) (exponent + excess),
        exact ? radius : radius.plus(Magnitude.powerOfTwo(exponent + excess)));
  }

  /** Returns exactly this double. */
  public static Ball of(double value) {
    if (!Double.isFinite(value)) {
      throw UnboundedException.overflow();
    }
    int scale = Math.max(Math.getExponent(value), Double.MIN_EXPONENT) - 52;
    long integer = (long) Math.scalb(value, -scale);
    int zeros = integer == 0 ? -scale : Long.numberOfTrailingZeros(integer);
    return new Ball(BigInteger.valueOf(integer >> zeros), scale + zeros, Magnitude.ZERO);
  }

  public static Ball of(Rational value, int precision) {
    return ONE.times(value, precision);
  }

  /** Returns a ball that holds both arguments. */
  public static Ball union(Ball a, Ball b, int precision) {
    Ball middle = a.midpoint().plus(b.midpoint(), precision).shift(-1).midpoint();
    return middle.widen(
        a.minus(middle, precision).magnitude().max(b.minus(middle, precision).magnitude()));
  }

  public Ball midpoint() {
    return isExact() ? this : new Ball(mantissa, exponent, Magnitude.ZERO);
  }

  public Magnitude radius() {
    return radius;
  }

  public boolean isExact() {
    return radius.isZero();
  }

  /** Tells whether zero is the only member. */
  public boolean isZero() {
    return mantissa.signum() == 0 && isExact();
  }

  /** Bounds the absolute value of the midpoint, to less than 2^-50 of itself. */
  Magnitude size() {
    Magnitude known = size;
    if (known == null) {
      known = Magnitude.of(mantissa, exponent);
      size = known;
    }
    return known;
  }

  /** Bounds the absolute value of every member. */
  public Magnitude magnitude() {
    return size().plus(radius);
  }

  /** Returns 1 or -1 if that is proven to be the sign of every member, and otherwise 0. */
  public int sign() {
    if (isExact() || mantissa.signum() == 0) {
      return mantissa.signum();
    }
    // A Magnitude overestimates by less than 2^-50 of itself.
    boolean clear = size().exceeds(radius.times(1 + 0x1p-48));
    return clear ? mantissa.signum() : 0;
  }

  public Ball widen(Magnitude error) {
    return new Ball(mantissa, exponent, radius.plus(error));
  }

  public Ball round(int precision) {
    return mantissa.bitLength() <= precision
        ? this
        : rounded(mantissa, exponent, radius, precision);
  }

  public Ball negate() {
    return new Ball(mantissa.negate(), exponent, radius);
  }

  /** Multiplies by a power of two. */
  public Ball shift(int bits) {
    return rounded(mantissa, (long) exponent + bits, radius.shift(bits), Integer.MAX_VALUE);
  }

  public Ball plus(Ball other, int precision) {
    Magnitude spread = radius.plus(other.radius);
    if (mantissa.signum() == 0 || other.mantissa.signum() == 0) {
      Ball only = mantissa.signum() == 0 ? other : this;
      return rounded(only.mantissa, only.exponent, spread, precision);
    }
    int lead = exponent + mantissa.bitLength() - other.exponent - other.mantissa.bitLength();
    if (Math.abs(lead) > precision + 2) {
      Ball large = lead > 0 ? this : other;
      Ball small = lead > 0 ? other : this;
      Magnitude lost = Magnitude.of(small.mantissa, small.exponent);
      return rounded(large.mantissa, large.exponent, spread.plus(lost), precision);
    }
    int low = Math.min(exponent, other.exponent);
    BigInteger sum =
        mantissa.shiftLeft(exponent - low).add(other.mantissa.shiftLeft(other.exponent - low));
    return rounded(sum, low, spread, precision);
  }

  public Ball minus(Ball other, int precision) {
    return plus(other.negate(), precision);
  }

  public Ball times(Ball other, int precision) {
    if (isZero() || other.isZero()) {
      return ZERO;
    }
    Magnitude spread = isExact() ? radius : radius.times(other.magnitude());
    if (!other.isExact()) {
      spread = spread.plus(other.radius.times(size()));
    }
    return rounded(
        mantissa.multiply(other.mantissa), (long) exponent + other.exponent, spread, precision);
  }

  public Ball times(Rational factor, int precision) {
    if (factor.isOne() || factor.equals(Rational.MINUS_ONE)) {
      return factor.isOne() ? this : negate();
    }
    BigInteger product = mantissa.multiply(factor.numerator());
    Magnitude spread = radius.times(Magnitude.of(factor.numerator(), 0));
    return quotient(product, exponent, spread, factor.denominator(), precision);
  }

  /** Divides by a positive integer. */
  public Ball over(int divisor, int precision) {
    return quotient(mantissa, exponent, radius, BigInteger.valueOf(divisor), precision);
  }

  private static Ball quotient(
      BigInteger mantissa, long exponent, Magnitude radius, BigInteger divisor, int precision) {
    if (divisor.bitCount() == 1) {
      int bits = divisor.bitLength() - 1;
      return rounded(mantissa, exponent - bits, radius.shift(-bits), precision);
    }
    int padding = Math.max(precision + divisor.bitLength() - mantissa.bitLength() - 1, 0);
    BigInteger[] division = mantissa.shiftLeft(padding).divideAndRemainder(divisor);
    Magnitude spread = radius.over(divisor);
    if (division[1].signum() != 0) {
      spread = spread.plus(Magnitude.powerOfTwo(exponent - padding));
    }
    return rounded(division[0], exponent - padding, spread, precision);
  }

  public Ball over(Ball divisor, int precision) {
    return times(divisor.reciprocal(precision), precision);
  }

  public Ball reciprocal(int precision) {
    if (sign() == 0) {
      throw UnboundedException.divisor();
    }
    if (!isExact()) {
      Ball a = lower(precision).reciprocal(precision);
      Ball b = upper(precision).reciprocal(precision);
      if (a.sign() != b.sign()) {
        throw UnboundedException.divisor();
      }
      return union(a, b, precision);
    }
    BigInteger sign = BigInteger.valueOf(mantissa.signum());
    return quotient(sign, -exponent, Magnitude.ZERO, mantissa.abs(), precision);
  }

  /** Returns an exact number that no member is below. */
  public Ball lower(int precision) {
    Ball edge = midpoint().minus(radius.toBall(), precision);
    if (edge.isExact()) {
      return edge;
    }
    // What rounding lost is far below the midpoint, so the exact difference stays short.
    Ball lost = edge.radius.max(edge.magnitude().shift(-precision)).toBall();
    int low = Math.min(edge.exponent, lost.exponent);
    BigInteger difference =
        edge.mantissa
            .shiftLeft(edge.exponent - low)
            .subtract(lost.mantissa.shiftLeft(lost.exponent - low));
    return new Ball(difference, low, Magnitude.ZERO);
  }

  /** Returns an exact number that no member is above. */
  public Ball upper(int precision) {
    return negate().lower(precision).negate();
  }

  /** Returns the greatest integer that is not above the midpoint. */
  public BigInteger floorOfMidpoint() {
    return mantissa.shiftLeft(exponent);
  }

  /** Returns the midpoint with so many digits after the point, rounded as told. */
  public BigDecimal midpointAsDecimal(int digits, RoundingMode rounding) {
    if (exponent >= 0) {
      return new BigDecimal(mantissa.shiftLeft(exponent));
    }
    BigInteger scaled = mantissa.multiply(BigInteger.TEN.pow(digits));
    // A sticky quarter bit stands for everything below the half.
    BigInteger quarters = scaled.shiftLeft(exponent + 2);
    if (scaled.signum() != 0 && scaled.getLowestSetBit() < -exponent - 2) {
      quarters = quarters.setBit(0);
    }
    return new BigDecimal(quarters.multiply(BigInteger.valueOf(25)), digits + 2)
        .setScale(digits, rounding);
  }

  /** Estimates the midpoint. */
  public double toDouble() {
    int excess = Math.max(mantissa.bitLength() - 62, 0);
    return Math.scalb((double) mantissa.shiftRight(excess).longValue(), exponent + excess);
  }

  /** Returns an interval of doubles that holds this ball. */
  public Interval toInterval() {
    double near = toDouble();
    Magnitude error = minus(of(near), 64).magnitude();
    if (error.isZero()) {
      return Interval.of(near);
    }
    double bound = Math.nextUp(error.toBall().toDouble());
    return Interval.of(near).widen(bound);
  }

  @Override
  public String toString() {
    return toDouble() + " ± " + radius;
  }
}
