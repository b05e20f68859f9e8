package org.ihdde.verified.internal.reach;

import java.util.List;
import org.ihdde.verified.internal.number.Interval;

/**
 * Estimates of a step's errors and time scale. They guide the choice of steps, and prove nothing.
 */
final class StepErrorEstimate {

  private double rate;
  private double variation;
  private double excess;
  private double roughness;

  /**
   * Assesses a step that is a share of the run.
   *
   * @param start the box of the states at its start
   * @param box holds the coordinates all along it
   * @param errors what it adds to the set
   * @param rough the part of the errors that is due to the size of the start box
   */
  StepErrorEstimate(
      List<Interval> start,
      List<Interval> box,
      LocalError local,
      double[] errors,
      double[] rough,
      double share) {
    Interval[][] jacobian = local.jacobian();
    for (int i = 0; i < jacobian.length; i++) {
      for (int j = 0; j < jacobian.length; j++) {
        // Products of opposite entries do not depend on the units of the coordinates.
        rate = Math.max(rate, Math.sqrt(jacobian[i][j].magnitude() * jacobian[j][i].magnitude()));
        variation =
            Math.max(variation, Math.sqrt(jacobian[i][j].radius() * jacobian[j][i].radius()));
      }
    }
    double floor = 0;
    for (int i = 0; i < start.size(); i++) {
      floor =
          Math.max(
              floor,
              Math.max(
                  start.get(i).radius() / 100, ReachTuning.NARROWEST * box.get(i).magnitude()));
    }
    double ofInputs =
        isFarFromLinear() ? ReachTuning.SHARE_OF_INPUTS_IF_LARGE : ReachTuning.SHARE_OF_INPUTS;
    for (int i = 0; i < start.size(); i++) {
      double width = Math.max(start.get(i).radius(), floor);
      double rounding = ReachTuning.ALWAYS_ALLOWED * box.get(i).magnitude() + Double.MIN_NORMAL;
      double allowed =
          ofInputs * local.during()[i] + ReachTuning.SHARE_OF_WIDTH * share * width + rounding;
      excess = Math.max(excess, errors[i] / (allowed + 4 * rough[i]));
      roughness = Math.max(roughness, rough[i] / allowed);
    }
  }

  /** Returns about the inverse of the system's shortest time scale. */
  double rate() {
    return rate;
  }

  /** Tells whether the Jacobian varies over the set by more than rounding. */
  boolean isNonlinear() {
    return variation > 1e-6 * rate;
  }

  /** Tells whether the Jacobian varies over the set by much of its size. */
  boolean isFarFromLinear() {
    return variation > rate / 4;
  }

  /** Returns the errors that a shorter step would reduce, over what they may be. */
  double excess() {
    return excess;
  }

  /** Returns the errors that only a smaller box would reduce, over what they may be. */
  double roughness() {
    return roughness;
  }
}
