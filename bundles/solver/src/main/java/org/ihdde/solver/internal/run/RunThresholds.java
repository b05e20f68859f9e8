package org.ihdde.solver.internal.run;

/**
 * The thresholds by which steps are placed and a run is found to stall. The <em>span</em> is the
 * length of the run. The tests named are those of the reference problems.
 */
final class RunThresholds {
  // Placing a step.

  /** A step is stretched by up to this factor to reach a known time, which spares a sliver. */
  static final double STRETCH = 1.05;

  /** A fixed step is only stretched over the rounding of its sum (MethodContractTest). */
  static final double FIXED_STRETCH = 1 + 1e-6;

  /** A step that meets a NaN is tried again at this share of its length. */
  static final double RETREAT = 0.25;

  /**
   * A stiff step that is retaken to end at a crossing passes it by this share of its last excess,
   * so that the crossing stays inside (StiffTest).
   */
  static final double OVERSHOOT = 1e-4;

  /** The crossing moves less with each retake; after so many it is taken as it is. */
  static final int MOST_RETAKES = 3;

  /**
   * A branch may be undefined beyond its switch. A straight line then bridges this many failed
   * steps' length, if that moves no state by more than {@link #BRIDGE_TOLERANCE} tolerances and is
   * at most {@link #LONGEST_BRIDGE} of the span (SwitchingTest).
   */
  static final double BRIDGE = 16;

  static final double BRIDGE_TOLERANCE = 0.01;
  static final double LONGEST_BRIDGE = 1e-4;

  /** A step whose stages left a function's domain is checked at its start and this many points. */
  static final int DOMAIN_POINTS = 16;

  // Stalling.

  /** The monitor hears of one attempt in this many, which keeps it out of the step's cost. */
  static final int REPORT_EVERY = 64;

  /** Progress is judged over this many attempts. */
  static final int WINDOW = 1 << 14;

  /** They must gain this share of the time so far, or the run would never end (FailureTest). */
  static final double LEAST_GAIN = 1e-7;

  /** So many attempts that meet a NaN must gain {@link #LEAST_GAIN_PAST_FAILURES} of that time. */
  static final int FAILURES = 1000;

  static final double LEAST_GAIN_PAST_FAILURES = 1e-5;

  /** Beyond two for each surface, this many instants at one time mean that no step gets away. */
  static final int MOST_REPEATS = 16;

  private RunThresholds() {}
}
