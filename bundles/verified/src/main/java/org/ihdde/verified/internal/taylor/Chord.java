package org.ihdde.verified.internal.taylor;

import org.ihdde.verified.internal.number.Interval;
import org.ihdde.verified.internal.number.Up;

/** On an interval, |x| - slope x lies between zero and twice the gap. */
public record Chord(double slope, double gap) {
  public static Chord of(Interval x) {
    if (x.lower() >= 0 || x.upper() <= 0) {
      return new Chord(x.lower() >= 0 ? 1 : -1, 0);
    }
    double slope = Math.max(-1, Math.min(x.midpoint() / x.radius(), 1));
    double right = Up.multiply(Up.add(1, -slope), x.upper());
    double left = Up.multiply(Up.add(1, slope), -x.lower());
    return new Chord(slope, Up.multiply(Math.max(left, right), 0.5));
  }

  /** Tells whether it also holds on another interval. */
  public boolean holdsOn(Interval x) {
    Interval ends = gapAt(x.lower()).hull(gapAt(x.upper()));
    return ends.upper() <= 2 * gap;
  }

  private Interval gapAt(double x) {
    return Interval.of(Math.signum(x)).minus(Interval.of(slope)).times(x);
  }
}
