package org.ihdde.solver.internal.bounds;

/**
 * Encloses a quantity over an interval of time in two ways at once: between two numbers, and as
 * {@code middle + slope * e + [-radius, radius]} for e from -1 to 1. The second form lets terms
 * cancel that move together. Rounding is not directed; those who compare a range allow for that.
 */
public final class Range {
  double lower;
  double upper;
  double middle;
  double slope;
  double radius;

  /** How much of the quantity a few samples of the interval could miss. */
  double hidden;

  public double lower() {
    return lower;
  }

  public double upper() {
    return upper;
  }

  public double hidden() {
    return hidden;
  }

  double width() {
    return upper - lower;
  }

  /** NaN counts as a point, since nothing can be said of it. */
  boolean isPoint() {
    return !(lower < upper);
  }

  double magnitude() {
    return Math.max(-lower, upper);
  }

  boolean hasZero() {
    return lower <= 0 && upper >= 0;
  }

  public void set(double value) {
    lower = value;
    upper = value;
    middle = value;
    slope = 0;
    radius = 0;
    hidden = 0;
  }

  /** Becomes an interval, with nothing known of the course within it. */
  public void set(double from, double to) {
    lower = from;
    upper = to;
    middle = from / 2 + to / 2;
    slope = 0;
    radius = to / 2 - from / 2;
    hidden = 0;
  }

  void set(Range other) {
    lower = other.lower;
    upper = other.upper;
    middle = other.middle;
    slope = other.slope;
    radius = other.radius;
    hidden = other.hidden;
  }

  void setLine(double centre, double rise, double spread) {
    setBoth(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, centre, rise, spread);
  }

  /** Takes both forms, and lets the better one tighten the other. */
  void setBoth(double from, double to, double centre, double rise, double spread) {
    double reach = Math.abs(rise) + spread;
    double low = centre - reach > from ? centre - reach : from;
    double high = centre + reach < to ? centre + reach : to;
    set(Math.min(low, high), Math.max(low, high));
    if (spread < radius && centre >= lower && centre <= upper) {
      middle = centre;
      slope = rise;
      radius = spread;
    }
  }

  /** Becomes a range from samples, widened by what they may have missed. */
  void setSupplied(Range sampled, double missed) {
    set(sampled);
    if (missed > 0) {
      set(lower - missed, upper + missed);
      hidden = missed;
    }
  }

  /** Becomes {@code a + sign * b}. */
  void setSum(Range a, double sign, Range b) {
    setBoth(
        a.lower + (sign > 0 ? b.lower : -b.upper),
        a.upper + (sign > 0 ? b.upper : -b.lower),
        a.middle + sign * b.middle,
        a.slope + sign * b.slope,
        a.radius + b.radius);
    hide(a.hidden + b.hidden);
  }

  @SuppressWarnings("ReferenceEquality") // The same range twice is a square.
  void setProduct(Range a, Range b) {
    double p = times(a.lower, b.lower);
    double q = times(a.lower, b.upper);
    double r = times(a.upper, b.lower);
    double s = times(a.upper, b.upper);
    double least = Math.min(Math.min(p, q), Math.min(r, s));
    double cross = a.slope * b.slope / 2;
    setBoth(
        a == b && least < 0 ? 0 : least,
        Math.max(Math.max(p, q), Math.max(r, s)),
        a.middle * b.middle + cross,
        a.middle * b.slope + a.slope * b.middle,
        Math.abs(cross)
            + a.radius * (Math.abs(b.middle) + Math.abs(b.slope) + b.radius)
            + b.radius * (Math.abs(a.middle) + Math.abs(a.slope)));
    hide(times(a.magnitude(), b.hidden) + times(b.magnitude(), a.hidden));
  }

  /**
   * Becomes a function of {@code x}, by the mean value theorem.
   *
   * @param centre the function at the middle of {@code x}
   */
  void setFunction(
      Range x, double from, double to, double centre, double leastSlope, double mostSlope) {
    double mean = leastSlope / 2 + mostSlope / 2;
    double doubt = mostSlope / 2 - leastSlope / 2;
    setBoth(
        from,
        to,
        centre,
        mean * x.slope,
        Math.abs(mean) * x.radius + doubt * (Math.abs(x.slope) + x.radius));
    hide(times(Math.max(-leastSlope, mostSlope), x.hidden));
  }

  /** No more can be hidden than the whole range. */
  void hide(double amount) {
    hidden = amount < width() ? amount : isPoint() ? 0 : width();
  }

  /** An infinite bound stands for a finite number, so its product with zero is zero. */
  private static double times(double a, double b) {
    return a == 0 || b == 0 ? 0 : a * b;
  }
}
