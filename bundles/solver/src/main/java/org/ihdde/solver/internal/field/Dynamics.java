package org.ihdde.solver.internal.field;

import java.util.Arrays;
import org.ihdde.solver.SolverException;
import org.ihdde.solver.SolverException.Reason;
import org.ihdde.solver.internal.algebraic.Algebraics;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.frame.Gradient;
import org.ihdde.solver.internal.frame.Transfer;
import org.ihdde.solver.internal.frame.Work;
import org.ihdde.solver.internal.past.Cursor;
import org.ihdde.solver.internal.past.Past;
import org.ihdde.solver.spi.Kernel;
import org.jspecify.annotations.Nullable;

/**
 * The smooth right-hand side that holds through a step: all branches and pieces stay as they are.
 */
public final class Dynamics {
  private static final int NEUTRAL_ITERATIONS = 2000;

  /** Long enough for a state to get clear of the rounding errors of its surface. */
  private static final double LAUNCH_RESOLUTIONS = 256;

  public final Frame frame;
  public final Past past;
  public final Work work = new Work();
  public final Sliding sliding;
  public final StateScales scales;
  public final Domains domains;

  /** Null without algebraic variables and integrals. */
  public final @Nullable Algebraics algebraics;

  /** Null where no state can be quasi-steady. */
  public final @Nullable RootSinks rootSinks;

  private final Kernel derivatives;
  private final double[] results;
  private final double[] rate = new double[1];
  final boolean hasDomains;
  private @Nullable Gradient switching;
  private boolean strict;
  private boolean leftDomain;
  private boolean singularStart;

  public Dynamics(Frame frame, Past past) {
    this.frame = frame;
    this.past = past;
    derivatives = frame.equations.derivatives();
    results = Frame.results(derivatives);
    algebraics = Algebraics.of(frame, past);
    sliding = new Sliding(this);
    scales = new StateScales(frame, past.step);
    domains = new Domains(frame, scales);
    hasDomains = domains.limit(derivatives);
    // The sensitivities differentiate the equations as they are written.
    boolean controlled =
        scales.automatic && frame.settings.step().isEmpty() && !past.tracking.structural();
    rootSinks =
        hasDomains && controlled
            ? new RootSinks(frame, past.step, scales, this::evaluateAsWritten)
            : null;
  }

  /** Returns an array that {@link #evaluate} can write to. It may be longer than the states. */
  public double[] newSlopes() {
    return new double[results.length];
  }

  /** Writes the derivatives at a time, for the states that stand at the start of the frame. */
  public void evaluate(double t, double[] out) {
    if (rootSinks != null && rootSinks.active()) {
      rootSinks.evaluate(t, out);
    } else {
      evaluateAsWritten(t, out);
    }
  }

  private void evaluateAsWritten(double t, double[] out) {
    work.evaluations++;
    if (sliding.active()) {
      sliding.blend(t, out);
    } else {
      past.readDriving(t);
      evaluateBranch(out);
    }
  }

  /** Evaluates the frame as it stands, with each argument taken into its function's domain. */
  void evaluateBranch(double[] out) {
    if (!hasDomains) {
      derivatives.evaluate(frame.values, out);
    } else if (strict) {
      domains.evaluate(derivatives, out);
    } else {
      leftDomain |= domains.evaluateAtEdge(derivatives, out);
    }
  }

  /** As {@link #evaluate}, but gives NaN where an argument is truly outside its domain. */
  public void evaluateStrictly(double t, double[] out) {
    strict = true;
    try {
      evaluate(t, out);
    } finally {
      strict = false;
    }
  }

  /** Returns whether an argument has left its domain since this was last asked. */
  public boolean hasLeftDomain() {
    boolean left = leftDomain;
    leftDomain = false;
    return left;
  }

  /** Returns whether the step's slope is only a limit, so that no stage may lie at its start. */
  public boolean singularStart() {
    return singularStart;
  }

  /** Returns the length of a step that gets away from such a start, and is too short to matter. */
  public double launchLength() {
    double t = past.step.start;
    return LAUNCH_RESOLUTIONS * frame.resolution(Math.max(Math.abs(t), 1e-6 * frame.span(t)));
  }

  public void transfer(Transfer transfer) {
    singularStart = transfer.flag(singularStart);
    sliding.transfer(transfer);
    scales.transfer(transfer);
    work.transfer(transfer);
    if (rootSinks != null) {
      rootSinks.transfer(transfer);
    }
  }

  /** Evaluates the derivatives at the start of the step, for the states in the frame. */
  public void updateSlope() {
    double[] slope = past.step.slope;
    for (int iteration = 0; ; iteration++) {
      evaluate(past.step.start, results);
      Cursor implicit = zeroNeutralDelay();
      Cursor algebraic = algebraics == null ? null : algebraics.followZeroDelays();
      boolean settled = algebraic == null && (implicit == null || agree(results, slope));
      implicit = algebraic == null ? implicit : algebraic;
      System.arraycopy(results, 0, slope, 0, slope.length);
      if (settled) {
        singularStart = anyNaN(slope) && SingularStart.takeLimit(this);
        return;
      }
      if (iteration == NEUTRAL_ITERATIONS && implicit != null) {
        throw new SolverException(
            Reason.NOT_UNIQUE,
            past.step.start,
            (algebraic == null ? "a derivative" : "an algebraic variable")
                + " depends on itself without delay, and too strongly to be solved for",
            implicit.delay.origin());
      }
    }
  }

  private static boolean anyNaN(double[] values) {
    for (double value : values) {
      if (Double.isNaN(value)) {
        return true;
      }
    }
    return false;
  }

  private @Nullable Cursor zeroNeutralDelay() {
    for (Cursor cursor : past.driving) {
      if (cursor.source() == Cursor.Source.FRAME && cursor.piece.neutral()) {
        return cursor;
      }
    }
    return null;
  }

  private static boolean agree(double[] next, double[] last) {
    for (int i = 0; i < last.length; i++) {
      if (Math.abs(next[i] - last[i]) > Frame.ROUNDING * Math.abs(next[i]) + Double.MIN_NORMAL) {
        return false;
      }
    }
    return true;
  }

  /**
   * Writes how fast each slot of the frame changes. All delays must have been read.
   *
   * @param slopes the derivatives of the states
   */
  public void slotRates(double t, double[] slopes, double[] rates) {
    System.arraycopy(slopes, 0, rates, 0, frame.layout.states());
    past.inputs.writeSlopes(t, rates);
    rates[frame.layout.time()] = 1;
    Arrays.fill(rates, frame.layout.reading(0), frame.layout.beforeStart(0), 0);
    for (Cursor cursor : past.cursors) {
      // A supplied reading has the movement of its argument in the kernels' derivatives.
      rate[0] = cursor.supplied ? 0 : 1;
      if (!cursor.constant && !cursor.supplied) {
        cursor.argumentGradient().along(rates, rate, 0);
      }
      cursor.slopes(rate[0], rates);
    }
  }

  /** Returns the switching functions with their derivatives by the frame as it stands. */
  public Gradient switchingGradient() {
    if (switching == null) {
      switching = new Gradient(frame.equations.switching(), false);
    }
    switching.evaluate(frame.values);
    return switching;
  }
}
