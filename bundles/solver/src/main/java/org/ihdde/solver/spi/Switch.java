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
 */
public record Switch(
    Origin origin,
    boolean whole,
    boolean kink,
    boolean affineInTime,
    int delay,
    boolean inHistory,
    boolean ofShares) {
  /** Returns the branch below (-1), on (0) or above (1) a level. */
  public double branch(double level, int side) {
    return whole ? level + Math.min(side, 0) : side;
  }

  /** Returns the level that is nearest to a value of the function. */
  public double nearestLevel(double value) {
    return whole ? Math.rint(value) : 0;
  }

  /** Returns the branch that a value of the function lies in. */
  public double branchOf(double value) {
    return whole ? Math.floor(value) : Math.signum(value);
  }
}
