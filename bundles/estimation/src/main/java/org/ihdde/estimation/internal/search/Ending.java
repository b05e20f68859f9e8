package org.ihdde.estimation.internal.search;

/** Why a search ended. Residuals, unknowns and constraints are given by position. */
public sealed interface Ending {
  /** Returns whether it ended at a local minimum. */
  default boolean converged() {
    return this instanceof Smooth || this instanceof Kink || this instanceof Jump;
  }

  /** At a smooth minimum. */
  record Smooth() implements Ending {}

  /** At a minimum where the derivative of a residual by an unknown jumps. */
  record Kink(int residual, int unknown) implements Ending {}

  /** At a minimum beside a jump of a residual. */
  record Jump(int residual) implements Ending {}

  /** Held back by points where the objective has no value. */
  record Unsolvable(String cause) implements Ending {}

  /** A constraint cannot be met. */
  record Infeasible(int constraint) implements Ending {}

  /** No step lowers the cost, although the derivatives say that one should. */
  record Stalled() implements Ending {}

  /** The iterations are used up. */
  record Exhausted() implements Ending {}
}
