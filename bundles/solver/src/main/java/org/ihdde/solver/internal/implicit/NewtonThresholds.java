package org.ihdde.solver.internal.implicit;

/**
 * The thresholds of the simplified Newton iteration, and of keeping its Jacobian. Changes and
 * errors are in units of the tolerance. StiffTest and CollocationTest of the reference problems
 * guard them.
 */
final class NewtonThresholds {
  /** An iteration that needs more than this is beaten by a shorter step. */
  static final int MOST_ITERATIONS = 10;

  /** A fixed step cannot be shortened, and is solved to rounding level. */
  static final int MOST_FIXED_STEP_ITERATIONS = 60;

  /** An iteration may stall this many rounding errors from the solution. */
  static final double NOISE = 256;

  /** The same for a fixed step, which cannot escape the errors that a stiff spring magnifies. */
  static final double FIXED_STEP_NOISE = 1e6;

  /**
   * The last change must be below this, whatever the rate of convergence. On a steep exponential
   * the changes can collapse once and then stay, with the iterate still far off.
   */
  static final double LARGEST_LAST_CHANGE = 0.05;

  /**
   * A failure on a delay shorter than the step adds this to a score that falls by 1 with each
   * attempt. From {@link #COUPLED_SCORE} on, the exact coupled system is used at once: that is
   * after two failures within five attempts.
   */
  static final int FAILURE_SCORE = 6;

  static final int COUPLED_SCORE = 8;

  /** A decomposition serves steps that differ from its own by this share. */
  static final double STEP_MISMATCH = 1e-3;

  /** A Jacobian is kept while each iteration shrinks the change by this factor. */
  static final double KEEPING_RATE = 1e-3;

  /** From this many states on, a decomposition is worth the slower {@link #LARGE_KEEPING_RATE}. */
  static final int MANY_STATES = 50;

  static final double LARGE_KEEPING_RATE = 0.1;

  /** The rounding of the time excuses at most this share of a step's increment. */
  static final double LARGEST_TIME_ROUNDING = 1e-6;

  /**
   * A step is stiff at a crossing if h times the defect exceeds the error by this factor. Without
   * stiffness the factor is about 10.
   */
  static final double STIFF_DEFECT = 30;

  /**
   * At a crossing, the speed of a state may be off by this many tolerances (OrdinaryModelsTest).
   */
  static final double RATE_TOLERANCES = 100;

  private NewtonThresholds() {}
}
