package org.ihdde.verified.internal.number;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Optional;

/** An exact fraction in lowest terms, with a positive denominator. */
public record Rational(BigInteger numerator, BigInteger denominator)
    implements Comparable<Rational> {
  public static final Rational ZERO = of(0);
  public static final Rational ONE = of(1);
  public static final Rational MINUS_ONE = of(-1);
  public static final Rational HALF = of(1, 2);

  /** Keeps a literal such as 1e999999999 from filling the heap. */
  private static final int LARGEST_DECIMAL_EXPONENT = 100_000;

  public Rational {
    if (denominator.signum() == 0) {
      throw UnboundedException.divisor();
    }
    if (!denominator.equals(BigInteger.ONE)) {
      BigInteger common = numerator.gcd(denominator);
      common = denominator.signum() < 0 ? common.negate() : common;
      numerator = numerator.divide(common);
      denominator = denominator.divide(common);
    }
  }

  public static Rational of(long value) {
    return of(BigInteger.valueOf(value));
  }

  public static Rational of(BigInteger value) {
    return new Rational(value, BigInteger.ONE);
  }

  public static Rational of(long numerator, long denominator) {
    return new Rational(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
  }

  public static Rational of(BigDecimal value) {
    if (Math.abs((long) value.scale()) > LARGEST_DECIMAL_EXPONENT) {
      throw new UnboundedException("the exponent of " + value + " is beyond 100000");
    }
    BigInteger power = BigInteger.TEN.pow(Math.abs(value.scale()));
    return value.scale() > 0
        ? new Rational(value.unscaledValue(), power)
        : of(value.unscaledValue().multiply(power));
  }

  public Rational plus(Rational other) {
    return new Rational(
        numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
        denominator.multiply(other.denominator));
  }

  public Rational minus(Rational other) {
    return plus(other.negate());
  }

  public Rational times(Rational other) {
    if (isOne() || other.isOne()) {
      return isOne() ? other : this;
    }
    return new Rational(
        numerator.multiply(other.numerator), denominator.multiply(other.denominator));
  }

  public Rational negate() {
    return new Rational(numerator.negate(), denominator);
  }

  public Rational reciprocal() {
    return new Rational(denominator, numerator);
  }

  /** Returns the square root if it is rational. */
  public Optional<Rational> sqrt() {
    if (signum() < 0) {
      return Optional.empty();
    }
    Rational root = new Rational(numerator.sqrt(), denominator.sqrt());
    return root.times(root).equals(this) ? Optional.of(root) : Optional.empty();
  }

  public BigInteger floor() {
    return numerator.subtract(numerator.mod(denominator)).divide(denominator);
  }

  public int signum() {
    return numerator.signum();
  }

  public boolean isInteger() {
    return denominator.equals(BigInteger.ONE);
  }

  public boolean isOne() {
    return isInteger() && numerator.equals(BigInteger.ONE);
  }

  /** Returns the size of the longer of the two parts. */
  public int bitLength() {
    return Math.max(numerator.bitLength(), denominator.bitLength());
  }

  public BigDecimal toDecimal(MathContext rounding) {
    return new BigDecimal(numerator).divide(new BigDecimal(denominator), rounding);
  }

  @Override
  public int compareTo(Rational other) {
    return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
  }

  @Override
  public String toString() {
    return isInteger() ? numerator.toString() : numerator + "/" + denominator;
  }
}
