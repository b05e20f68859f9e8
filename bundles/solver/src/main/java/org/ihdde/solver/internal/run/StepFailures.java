package org.ihdde.solver.internal.run;

import org.ihdde.solver.Method;
import org.ihdde.solver.SolverException;
import org.ihdde.solver.SolverException.Reason;
import org.ihdde.solver.internal.field.Dynamics;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.past.Cursor;
import org.ihdde.solver.spi.Declaration;
import org.jspecify.annotations.Nullable;

/** Puts a failed step into the modeller's terms. */
final class StepFailures {
  private static final double HUGE = 1e100;

  private StepFailures() {}

  /** Explains the first of these derivatives that is not finite, if there is one. */
  static void checkSlopes(Dynamics dynamics, double[] slopes) {
    SolverException failure = explain(dynamics, slopes);
    if (failure != null) {
      throw failure;
    }
  }

  private static @Nullable SolverException explain(Dynamics dynamics, double[] slopes) {
    Frame frame = dynamics.frame;
    double t = dynamics.past.step.start;
    for (int i = 0; i < frame.layout.states(); i++) {
      if (Double.isFinite(slopes[i])) {
        continue;
      }
      for (int j = 0; j < frame.layout.states(); j++) {
        if (Math.abs(dynamics.past.step.coefficients[0][j]) > HUGE) {
          return blowUp(dynamics, j);
        }
      }
      for (Cursor cursor : dynamics.past.driving) {
        if (Double.isNaN(cursor.argument())) {
          return new SolverException(
              Reason.NOT_FINITE, t, "a delayed argument becomes NaN", cursor.delay.origin());
        }
      }
      Declaration state = frame.equations.declarations().get(i);
      return new SolverException(
          Reason.NOT_FINITE,
          t,
          "the derivative of `"
              + state.name()
              + "` becomes "
              + slopes[i]
              + ", with "
              + state.name()
              + " = "
              + dynamics.past.step.coefficients[0][i],
          state.origin());
    }
    return null;
  }

  /** Explains a NaN that no step avoids. The frame holds the point where it arose. */
  static SolverException notFinite(Dynamics dynamics, int worstState) {
    double[] slopes = dynamics.newSlopes();
    dynamics.evaluateStrictly(dynamics.frame.values[dynamics.frame.layout.time()], slopes);
    SolverException failure = explain(dynamics, slopes);
    return failure != null ? failure : blowUp(dynamics, worstState);
  }

  /** Explains why no step is short enough for a state. */
  static SolverException blowUp(Dynamics dynamics, int index) {
    Frame frame = dynamics.frame;
    double t = dynamics.past.step.start;
    if (frame.layout.states() == 0) {
      return new SolverException(Reason.STEP_TOO_SMALL, t, "no step is short enough", null);
    }
    Declaration state = frame.equations.declarations().get(index);
    String hint =
        frame.settings.step().isPresent()
            ? "; the fixed step may be too long"
            : frame.settings.method() == Method.EXPLICIT
                ? "; if the model is stiff, try `radau`"
                : "";
    return new SolverException(
        Reason.STEP_TOO_SMALL,
        t,
        "`"
            + state.name()
            + "` blows up, or changes too fast for any step (it is "
            + dynamics.past.step.coefficients[0][index]
            + ", with the derivative "
            + dynamics.past.step.slope[index]
            + hint
            + ")",
        state.origin());
  }
}
