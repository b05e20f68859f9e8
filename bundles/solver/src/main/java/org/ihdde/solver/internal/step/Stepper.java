package org.ihdde.solver.internal.step;

import java.util.function.DoubleSupplier;
import org.ihdde.solver.internal.frame.Transfer;
import org.ihdde.solver.internal.past.Step;

/**
 * Attempts steps on a smooth right-hand side, and chooses their sizes. Switches, delays, events and
 * the history are the driver's business.
 *
 * <p>The driver may end an accepted step anywhere inside it, and delays read it anywhere, so the
 * polynomial must meet the tolerance throughout. With a fixed step there is no error control, and
 * iterations run to rounding level. After the first few steps a stepper allocates nothing.
 */
public interface Stepper {
  /** How an attempt ended. */
  enum Outcome {
    ACCEPTED,
    /** The error is too large, or an iteration did not converge. The proposal has shrunk. */
    REJECTED,
    /** A derivative was NaN or infinite. The frame still holds the point where that happened. */
    NOT_FINITE
  }

  /**
   * Returns the size it would like the next attempt to have. It is not asked with a fixed step.
   *
   * @param room the distance to where the step will end at the latest, or is expected to
   */
  double propose(double room);

  /**
   * Attempts the step in hand, whose start, size, first coefficients and slope are set. It fills
   * the other coefficients, and calls {@link Step#polynomialChanged()}.
   */
  Outcome attempt();

  /**
   * Returns a crossing at which the accepted step cannot be cut, or positive infinity. Inside a
   * stiff step the derivatives magnify the polynomial's error, until even their signs are wrong, so
   * the driver retakes the step to end there.
   *
   * @param crossing finds the first crossing inside the step, or gives positive infinity
   */
  default double mustEndAt(DoubleSupplier crossing) {
    return Double.POSITIVE_INFINITY;
  }

  /** Shortens the next proposal to at most this size, for a reason of the driver's. */
  void limit(double size);

  /** Adds how fast each state relaxes by itself, if steps can be far longer than that takes. */
  default void relaxation(double[] rates) {}

  /** Returns the state with the largest error in the last attempt. */
  int worstState();

  /** Returns the scheme of the last accepted attempt. */
  Tableau tableau();

  /** Returns the derivatives at that attempt's stages, as {@code [stage][state]}. */
  double[][] stageSlopes();

  /**
   * Learns that the accepted step has become history, whole and without a discontinuity at its end.
   *
   * @return whether it has written the derivatives at the end to {@link Step#slope}
   */
  boolean continueSmoothly();

  /**
   * Learns that the next step starts at a discontinuity, and the last one may have been cut short.
   *
   * @param order the lowest derivative of the states that may have jumped
   */
  void restart(int order);

  /** Writes the states at a time within the accepted step to the start of {@code out}. */
  default void statesAt(Step step, double t, double[] out) {
    step.statesAt(t, out);
  }

  /** Saves or restores all that later steps depend on, so that they repeat bit for bit. */
  void transfer(Transfer transfer);
}
