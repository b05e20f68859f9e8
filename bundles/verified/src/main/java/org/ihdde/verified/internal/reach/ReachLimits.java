package org.ihdde.verified.internal.reach;

/** Where a reachability run gives up, so that every run ends. */
final class ReachLimits {
  /** The most states, with the time and the uncertain parameters if the equations use them. */
  static final int COORDINATES = 40;

  /** The most disturbances, where each nonlinear function of them counts as another. */
  static final int INPUTS = 30;

  /** The most ranges of start values and parameters. */
  static final int RANGES = 100;

  /** More steps mean a stiff model, which an explicit method would take hours over. */
  static final int STEPS = 100_000;

  /** Each piece costs a whole step. */
  static final int PIECES = 16;

  /** No step is shorter than this share of the time span. */
  static final double SHORTEST_STEP = 1e-12;

  private ReachLimits() {}
}
