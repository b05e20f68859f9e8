package org.ihdde.verified.internal.enclosure;

import org.ihdde.verified.internal.number.Ball;
import org.ihdde.verified.internal.number.Magnitude;

/** The times between two exact offsets from the start of a step. */
record TimeWindow(Ball from, Ball to) {
  /** Longer than any midpoint, so that sums of offsets are exact. */
  private static final int EXACT = 1 << 20;

  static boolean isBefore(Ball a, Ball b) {
    return a.minus(b, EXACT).sign() < 0;
  }

  static Ball earlier(Ball a, Ball b) {
    return isBefore(a, b) ? a : b;
  }

  static Ball later(Ball a, Ball b) {
    return isBefore(a, b) ? b : a;
  }

  /** Returns an exact offset in the middle. */
  Ball middle() {
    return later(from, earlier(to, from.plus(to, EXACT).shift(-1).midpoint()));
  }

  Magnitude width() {
    return to.minus(from, 64).magnitude();
  }

  Ball toBall(int precision) {
    return Ball.union(from, to, precision);
  }

  boolean contains(TimeWindow other) {
    return !isBefore(other.from, from) && !isBefore(to, other.to);
  }

  /**
   * Takes an interval Newton step: keeps every zero in this span of a function, given its value at
   * a point in the span and its slope all over it.
   */
  TimeWindow narrow(Ball point, Ball value, Ball slope, int precision) {
    Ball zero = point.minus(value.over(slope, precision), precision);
    return new TimeWindow(later(from, zero.lower(precision)), earlier(to, zero.upper(precision)));
  }
}
