package org.ihdde.verified.internal.reach;

import java.util.List;
import org.ihdde.verified.internal.number.Interval;

/** Estimates of how hard a step was. They guide the choice of steps, and prove nothing. */
final class Strain {
  /** The errors of a step may be this share of what its inputs do. */
  private static final double SHARE_OF_NOISE = 0.005;

  /** The errors of the whole run may also be this share of the set's width. */
  private static final double SHARE_OF_WIDTH = 0.02;

  /** A set counts as no narrower than this share of its distance from the origin. */
  private static final double NARROWEST = 1e-6;

  private final List<Interval> box;
  private final double[] noise;
  private final double[] errors;
  private double rate;
  private double variation;

  Strain(List<Interval> box, Interval[][] jacobian, double[] noise, double[] errors) {
    this.box = box;
    this.noise = noise;
    this.errors = errors;
    for (int i = 0; i < jacobian.length; i++) {
      for (int j = 0; j < jacobian.length; j++) {
        // Products of opposite entries do not depend on the units of the coordinates.
        double opposite = jacobian[j][i].magnitude();
        rate = Math.max(rate, Math.sqrt(jacobian[i][j].magnitude() * opposite));
        variation =
            Math.max(variation, Math.sqrt(jacobian[i][j].radius() * jacobian[j][i].radius()));
      }
    }
  }

  /** Returns about the inverse of the system's shortest time scale. */
  double rate() {
    return rate;
  }

  /** Tells whether the Jacobian varies over the set by much of its size. */
  boolean isFarFromLinear() {
    return variation > rate / 4;
  }

  /** Returns the errors over what they may be, for a set and a step that is a share of the run. */
  double excess(List<Interval> set, int states, double share) {
    double floor = 0;
    for (int i = 0; i < states; i++) {
      floor =
          Math.max(floor, Math.max(set.get(i).radius() / 100, NARROWEST * box.get(i).magnitude()));
    }
    double excess = 0;
    for (int i = 0; i < states; i++) {
      double width = Math.max(set.get(i).radius(), floor);
      double rounding = 64 * Math.ulp(box.get(i).magnitude());
      double allowed = SHARE_OF_NOISE * noise[i] + SHARE_OF_WIDTH * share * width + rounding;
      excess = Math.max(excess, errors[i] / allowed);
    }
    return excess;
  }
}
