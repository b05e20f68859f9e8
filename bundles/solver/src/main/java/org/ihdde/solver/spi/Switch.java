package org.ihdde.solver.spi;

import org.ihdde.solver.Origin;

/**
 * A switching function whose branch the solver holds through a step.
 *
 * <p>All comparisons of the same two sides, in either order, share one switch with the {@code abs},
 * {@code sign}, {@code min} and {@code max} of their difference. What changes only at events needs
 * no switch. A switching function's value depends on the branches of earlier switches only.
 *
 * @param origin its first use
 * @param whole if true, the branch is the function's floor; if false, its sign, which is 0 while
 *     the function rests or slides on its surface
 * @param kink whether only {@code abs}, {@code min} and {@code max} use it, so that nothing jumps
 * @param affineInTime whether it is {@code a * t + b}, where {@code a} and {@code b} depend only on
 *     constants, discretes, branches and flags
 * @param delay the delay whose argument takes the place of {@code t} in it, because it stands in a
 *     {@code let} or a history that is read in the past; or -1, as also when it is used unshifted
 * @param inHistory whether it stands in a history; then {@code delay} is not -1
 * @param ofShares whether it compares values that change only in jumps, for a condition or a
 *     Boolean output. It is live only during sliding, when they change with the shares. These come
 *     last
 * @param merged whether it stands for a comparison with each of its levels. Only conditions read
 *     it, each of which compares its branch with a number
 * @param levels if there are any, they take the place of the whole numbers: the ascending points of
 *     a table. The branch is then the number of those that are at most the function
 */
@SuppressWarnings("ArrayRecordComponent") // The array is never changed or compared.
public record Switch(
    Origin origin,
    boolean whole,
    boolean kink,
    boolean affineInTime,
    int delay,
    boolean inHistory,
    boolean ofShares,
    boolean merged,
    double[] levels) {
  /**
   * Returns the branch below (-1), on (0) or above (1) a level. With {@link #levels()}, a level is
   * no branch itself.
   */
  public double branch(double level, int side) {
    return whole ? (levels.length > 0 ? branchOf(level) : level) + Math.min(side, 0) : side;
  }

  /** Returns the level that is nearest to a value of the function. */
  public double nearestLevel(double value) {
    if (levels.length > 0) {
      double branch = branchOf(value);
      return value - lowerLevel(branch) <= lowerLevel(branch + 1) - value
          ? lowerLevel(branch)
          : lowerLevel(branch + 1);
    }
    return whole ? Math.rint(value) : 0;
  }

  /** Returns the level at which a branch of a {@code whole} switch begins. It may be infinite. */
  public double lowerLevel(double branch) {
    if (levels.length == 0 || Double.isNaN(branch)) {
      return branch;
    }
    if (branch < 1 || branch > levels.length) {
      return branch < 1 ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    return levels[(int) branch - 1];
  }

  /** Returns the branch that a value of the function lies in. */
  public double branchOf(double value) {
    if (levels.length == 0 || Double.isNaN(value)) {
      return whole ? Math.floor(value) : Math.signum(value);
    }
    int below = 0;
    for (int above = levels.length; below < above; ) {
      int middle = (below + above) >>> 1;
      if (levels[middle] <= value) {
        below = middle + 1;
      } else {
        above = middle;
      }
    }
    return below;
  }
}
