package org.ihdde.solver.internal.past;

import java.util.BitSet;

/**
 * A time at which the past is not smooth, so that a delay which passes it causes a discontinuity.
 *
 * @param segment the first segment of the history after it
 * @param order the lowest derivative above 0 in which any state may jump, or {@link #SMOOTH}
 * @param generation how many delays lie between it and the root or start that it stems from
 * @param jumped the remembered variables that jump, by their columns
 * @param kinked the remembered inputs whose course changes without a jump, by their columns
 * @param quiet the columns in which nothing jumps but by a new sample of a continuous input
 */
public record BreakingPoint(
    double time,
    long segment,
    int order,
    int generation,
    BitSet jumped,
    BitSet kinked,
    BitSet quiet,
    HeldSurfaces held) {
  private static final BitSet NO_COLUMNS = new BitSet();

  public BreakingPoint(
      double time, long segment, int order, int generation, BitSet jumped, BitSet kinked) {
    this(time, segment, order, generation, jumped, kinked, NO_COLUMNS, HeldSurfaces.NONE);
  }

  /** The order where no derivative jumps. */
  public static final int SMOOTH = 1000;

  public static BreakingPoint smooth(double time, long segment) {
    return new BreakingPoint(time, segment, SMOOTH, 0, new BitSet(), new BitSet());
  }

  public BreakingPoint withOrder(int other) {
    return new BreakingPoint(time, segment, other, generation, jumped, kinked, quiet, held);
  }

  public BreakingPoint holding(HeldSurfaces other) {
    return new BreakingPoint(time, segment, order, generation, jumped, kinked, quiet, other);
  }

  public BreakingPoint quietIn(BitSet columns) {
    return new BreakingPoint(time, segment, order, generation, jumped, kinked, columns, held);
  }
}
