package org.ihdde.verified.internal.number;

/** A closed interval with finite ends. Every operation rounds outward. */
public record Interval(double lower, double upper) {
  public static final Interval ZERO = of(0);
  public static final Interval ONE = of(1);

  public Interval {
    if (!(lower >= -Double.MAX_VALUE && upper <= Double.MAX_VALUE)) {
      throw UnboundedException.overflow();
    }
    if (lower > upper) {
      throw new IllegalArgumentException("an empty interval from " + lower + " to " + upper);
    }
  }

  public static Interval of(double value) {
    return new Interval(value, value);
  }

  public static Interval of(Rational value) {
    if (value.bitLength() > 53) {
      return Ball.of(value, 64).toInterval();
    }
    double quotient = value.numerator().doubleValue() / value.denominator().doubleValue();
    return value.denominator().bitCount() == 1
        ? of(quotient)
        : new Interval(Math.nextDown(quotient), Math.nextUp(quotient));
  }

  /** Returns the numbers no further than the radius from zero. */
  public static Interval within(double radius) {
    return new Interval(-radius, radius);
  }

  /** Returns a member near the middle. */
  public double midpoint() {
    return Math.max(lower, Math.min(upper, lower / 2 + upper / 2));
  }

  /** Bounds the distance of every member from {@link #midpoint}. */
  public double radius() {
    double middle = midpoint();
    return Math.max(Up.add(upper, -middle), Up.add(middle, -lower));
  }

  /** Returns the largest absolute value of a member. */
  public double magnitude() {
    return Math.max(Math.abs(lower), Math.abs(upper));
  }

  public boolean contains(double value) {
    return lower <= value && value <= upper;
  }

  /** Tells whether the other interval lies within this one and touches neither end. */
  public boolean surrounds(Interval other) {
    return lower < other.lower && other.upper < upper;
  }

  public Interval hull(Interval other) {
    return new Interval(Math.min(lower, other.lower), Math.max(upper, other.upper));
  }

  public boolean meets(Interval other) {
    return lower <= other.upper && other.lower <= upper;
  }

  /** Returns the common part of two intervals that meet. */
  public Interval intersect(Interval other) {
    return new Interval(Math.max(lower, other.lower), Math.min(upper, other.upper));
  }

  public Interval widen(double radius) {
    return plus(within(radius));
  }

  public Interval negate() {
    return new Interval(-upper, -lower);
  }

  public Interval plus(Interval other) {
    return new Interval(-Up.add(-lower, -other.lower), Up.add(upper, other.upper));
  }

  public Interval minus(Interval other) {
    return plus(other.negate());
  }

  public Interval times(double factor) {
    return factor >= 0
        ? new Interval(-Up.multiply(-lower, factor), Up.multiply(upper, factor))
        : new Interval(-Up.multiply(upper, -factor), Up.multiply(lower, factor));
  }

  public Interval times(Interval other) {
    return times(other.lower).hull(times(other.upper));
  }

  public Ball toBall() {
    return Ball.union(Ball.of(lower), Ball.of(upper), 64);
  }

  public Interval abs() {
    return new Interval(contains(0) ? 0 : Math.min(Math.abs(lower), Math.abs(upper)), magnitude());
  }

  public Interval square() {
    double least = abs().lower;
    return new Interval(
        Math.max(-Up.multiply(-least, least), 0), Up.multiply(magnitude(), magnitude()));
  }

  public Interval reciprocal() {
    if (contains(0)) {
      throw UnboundedException.divisor();
    }
    return new Interval(-Up.divide(-1, upper), Up.divide(1, lower));
  }

  @Override
  public String toString() {
    return "[" + lower + ", " + upper + "]";
  }
}
