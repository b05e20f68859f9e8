package org.ihdde.solver.internal.run;

import java.util.BitSet;
import org.ihdde.solver.SolverException;
import org.ihdde.solver.SolverException.Reason;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.spi.Declaration;

/** The variables and outputs at the caller's time, which are evaluated when one is first read. */
final class CurrentValues {
  private final Driver run;
  private final Components parts;
  private final Frame frame;
  private final double[] values;
  private boolean known;

  /** The outputs that have been read without a finite value, and warned of. */
  private final BitSet undefined = new BitSet();

  CurrentValues(Driver run, Components parts) {
    this.run = run;
    this.parts = parts;
    frame = parts.dynamics.frame;
    values = new double[frame.layout.variables() + frame.equations.outputs().size()];
  }

  /** Learns that the time or the solution has changed. */
  void forget() {
    known = false;
  }

  boolean isParameter(int variable) {
    return variable >= values.length;
  }

  double value(int variable) {
    if (isParameter(variable)) {
      return frame.values[frame.slot(variable)];
    }
    if (!known) {
      parts.outputs.evaluate(run.load(), values);
      known = true;
    }
    return checked(variable, values[variable]);
  }

  /** Takes each comparison at this very time, and not just after it. */
  double valueAtInstant(int variable) {
    if (variable < frame.layout.variables()
        || isParameter(variable)
        || Math.abs(run.now - parts.limits.time()) > frame.resolution(run.now)) {
      return value(variable);
    }
    double[] atInstant = new double[values.length];
    parts.actions.evaluateAtInstant(parts.outputs, run.load(), atInstant);
    return checked(variable, atInstant[variable]);
  }

  private double checked(int variable, double value) {
    if (Double.isFinite(value) || run.failure != null) {
      return value;
    }
    Declaration declaration = frame.equations.declarations().get(variable);
    String explanation = "the output `" + declaration.name() + "` is " + value;
    if (!frame.settings.hasOutputsAsWritten()) {
      SolverException failure =
          new SolverException(Reason.NOT_FINITE, run.now, explanation, declaration.origin());
      run.failure = failure;
      throw failure;
    }
    if (!undefined.get(variable)) {
      undefined.set(variable);
      String warning = "at t = " + run.now + ": " + explanation + ": " + declaration.origin();
      frame.settings.warningListener().accept(warning);
    }
    return value;
  }
}
