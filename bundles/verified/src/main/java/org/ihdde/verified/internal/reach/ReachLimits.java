package org.ihdde.verified.internal.reach;

/** Where a reachability run gives up, so that every run ends. */
final class ReachLimits {
  /** The most states, with the discretes and the uncertain parameters. */
  static final int COORDINATES = 40;

  /** The most disturbances, where each nonlinear function of them counts as another. */
  static final int INPUTS = 30;

  /** The most ranges of start values and parameters. */
  static final int RANGES = 100;

  /** More steps mean a stiff model, which an explicit method would take hours over. */
  static final int STEPS = 100_000;

  /** Each piece costs a whole step, so none is split for its curvature beyond this count. */
  static final int PIECES = 16;

  /**
   * Beyond this count none is split to cross a surface either, and those that can be are joined.
   */
  static final int CROSSING_PIECES = 64;

  /** More pieces, no two of which can be joined, end the run. */
  static final int MOST_PIECES = 512;

  /** The most instants that may follow one another within a step. */
  static final int GENERATIONS = 8;

  /** The most cases that an instant or a claim is divided into. */
  static final int CASES = 1000;

  /** No step is shorter than this share of the time span. */
  static final double SHORTEST_STEP = 1e-12;

  private ReachLimits() {}

  static void require(int count, int limit, String what) {
    if (count > limit) {
      throw new IllegalArgumentException(
          "reach takes at most " + limit + " " + what + ", and the model has " + count);
    }
  }
}
