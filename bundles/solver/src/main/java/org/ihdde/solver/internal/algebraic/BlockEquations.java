package org.ihdde.solver.internal.algebraic;

import java.util.BitSet;
import org.ihdde.solver.internal.bounds.ErrorPropagation;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.past.Past;
import org.ihdde.solver.internal.quadrature.Quadrature;
import org.ihdde.solver.spi.Integral;
import org.ihdde.solver.spi.Kernel;
import org.ihdde.solver.spi.Supply;
import org.jspecify.annotations.Nullable;

/** One block's equations, terms and switches, as functions of its unknowns in a frame. */
final class BlockEquations {
  /** A residual is within its rounding errors up to this many times their estimate. */
  private static final double ROUNDING_MARGIN = 8;

  final Supply.Block block;

  /** The slots of the unknowns, and then of the terms' values. */
  final int[] slots;

  final int unknowns;
  final Term[] terms;

  /** The slots of its own switches' branches. */
  final int[] branches;

  private final Frame frame;
  private final double[] adjoints;
  private final double[] functions;
  private final @Nullable BlockJacobian[] jacobians = new BlockJacobian[2];
  private @Nullable ErrorPropagation propagation;

  BlockEquations(Supply.Block block, Frame frame, Past past, double[] adjoints) {
    this.block = block;
    this.frame = frame;
    this.adjoints = adjoints;
    unknowns = block.unknowns().size();
    terms = new Term[block.terms().size()];
    int size = unknowns;
    for (int k = 0; k < terms.length; k++) {
      Supply.Term term = block.terms().get(k);
      terms[k] =
          term instanceof Supply.Delayed delayed
              ? new Term.OfDelay(
                  past.cursors[delayed.delay()], delayed.argument(), past.step, frame.layout)
              : new Term.OfIntegral(new Quadrature((Integral) term, frame, past));
      size += terms[k].count;
    }
    slots = new int[size];
    int next = 0;
    for (int unknown : block.unknowns()) {
      slots[next++] = frame.layout.supplied(unknown);
    }
    for (Term term : terms) {
      for (int value = 0; value < term.count; value++) {
        slots[next++] = term.slot + value;
      }
    }
    branches = new int[block.switches().size()];
    for (int k = 0; k < branches.length; k++) {
      branches[k] = frame.layout.branch(block.switches().get(k));
    }
    functions = Frame.results(block.switching());
    for (int k = 0; k < terms.length && unknowns > 0; k++) {
      BitSet columns = terms[k].columns(false);
      terms[k].moves = branches.length > 0;
      for (int slot : slots) {
        terms[k].moves |= columns.get(slot);
      }
    }
  }

  BlockJacobian jacobian(boolean byConstants) {
    BlockJacobian jacobian = jacobians[byConstants ? 1 : 0];
    if (jacobian == null) {
      jacobian = new BlockJacobian(block.residuals(), slots, terms, byConstants, adjoints);
      jacobians[byConstants ? 1 : 0] = jacobian;
    }
    return jacobian;
  }

  void evaluateAllTerms(double[] values) {
    for (Term term : terms) {
      term.evaluate(values);
    }
  }

  /** Evaluates the terms that move with the unknowns. */
  void evaluateTerms(double[] values) {
    for (Term term : terms) {
      if (term.moves) {
        term.evaluate(values);
      }
    }
  }

  /** Evaluates the terms, with each of its own switches on the branch of its value. */
  void followSwitches(double[] values) {
    int passes = 0;
    do {
      evaluateTerms(values);
    } while (anyAstray(values, true) && passes++ < branches.length);
  }

  /**
   * Returns whether one of its own switches is not on the branch of its value, and may mend that.
   */
  boolean anyAstray(double[] values, boolean mend) {
    block.switching().evaluate(values, functions);
    boolean astray = false;
    for (int k = 0; k < branches.length; k++) {
      double branch =
          frame.equations.switches().get(block.switches().get(k)).branchOf(functions[k]) + 0.0;
      if (functions[k] != Kernel.DORMANT
          && !Double.isNaN(branch)
          && branch != values[branches[k]]) {
        astray = true;
        values[branches[k]] = mend ? branch : values[branches[k]];
      }
    }
    return astray;
  }

  /** Returns whether the residuals are no more than the errors of working them out. */
  boolean withinErrors(double[] values) {
    Kernel kernel = block.residuals();
    propagation =
        propagation == null ? new ErrorPropagation(frame.structure.formulas(kernel)) : propagation;
    BlockJacobian jacobian = jacobian(false);
    for (int slot : kernel.reads()) {
      adjoints[slot] = slot < frame.layout.beforeStart(0) ? Math.ulp(values[slot]) : 0;
    }
    for (int i = unknowns, k = 0; k < terms.length; i += terms[k++].count) {
      for (int value = 0; value < terms[k].count; value++) {
        adjoints[slots[i + value]] += terms[k].error() + jacobian.roundings[i + value];
      }
    }
    propagation.evaluate(values, adjoints);
    for (int slot : kernel.reads()) {
      adjoints[slot] = 0;
    }
    for (int slot : slots) {
      adjoints[slot] = 0;
    }
    for (int row = 0; row < unknowns; row++) {
      if (!(Math.abs(jacobian.residuals[row]) <= ROUNDING_MARGIN * propagation.error(row))) {
        return false;
      }
    }
    return true;
  }
}
