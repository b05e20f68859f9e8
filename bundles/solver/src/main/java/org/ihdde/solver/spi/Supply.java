package org.ihdde.solver.spi;

import java.util.List;
import org.ihdde.solver.Origin;

/**
 * The values that no kernel computes, and the solver supplies: algebraic variables, integrals, and
 * the readings of delays whose arguments depend on algebraic variables. A kernel reads them from
 * slots. Its {@link Kernel#reads()} include all that they depend on.
 *
 * @param algebraics number k is supplied in {@link Layout#supplied}(k); the integrals follow
 * @param blocks each needs the values of earlier ones only
 * @param values one result for each algebraic variable, and then for each integral
 * @param markers the delays that only stand at the limits of integrals, and whose values nothing
 *     uses
 */
public record Supply(
    List<Algebraic> algebraics, List<Block> blocks, Kernel values, List<Integer> markers) {
  /**
   * An algebraic variable.
   *
   * @param variable the slot among the discretes that has its past, and its value at the start of
   *     the step in hand. Before the run that is its first guess
   * @param output its position among the outputs
   * @param scale a slot for how far it moves with the scaled residuals, which formulas read
   */
  public record Algebraic(int variable, int output, int scale) {}

  /**
   * Values that depend on each other, and are found together.
   *
   * @param unknowns positions in {@link #algebraics}; none if the block is a single term
   * @param equations one for each unknown
   * @param residuals one for each unknown, and zero where the equations hold
   * @param rowScales the first of some slots for the factor of each residual, which formulas read
   * @param terms each needs the unknowns and earlier terms only
   * @param switches those that the block reads, and whose functions depend on it
   * @param switching their functions
   */
  public record Block(
      List<Integer> unknowns,
      List<Origin> equations,
      Kernel residuals,
      int rowScales,
      List<Term> terms,
      List<Integer> switches,
      Kernel switching) {}

  /** A value that is worked out from the frame and the past. */
  public sealed interface Term permits Delayed, Integral {}

  /** The readings of a delay. */
  public record Delayed(int delay, Kernel argument) implements Term {}
}
