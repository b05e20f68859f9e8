package org.ihdde.verified.internal.reach;

import org.ihdde.verified.internal.number.Interval;
import org.ihdde.verified.internal.taylor.Polynomials;
import org.ihdde.verified.internal.taylor.TaylorModel;

/** The times of a step, and the place in it: -1 at its start and 1 at its end. */
record Window(Interval start, Interval length) {
  Interval end() {
    return start.plus(length);
  }

  Interval times() {
    return start.hull(end());
  }

  /** Returns the rate at which the place rises. */
  Interval pace() {
    return length.reciprocal().times(2);
  }

  TaylorModel timeAt(TaylorModel place, Polynomials algebra) {
    return algebra.times(place.plus(Interval.ONE), length.times(0.5)).plus(start);
  }

  Interval placeAt(Interval time) {
    return time.minus(start).times(pace()).minus(Interval.ONE);
  }

  TaylorModel placeAt(TaylorModel time, Polynomials algebra) {
    return algebra.times(time.plus(start.negate()), pace()).plus(Interval.of(-1));
  }

  Window withLength(double other) {
    return new Window(start, Interval.of(other));
  }

  Window earlier(Interval lag) {
    return new Window(start.minus(lag), length);
  }
}
