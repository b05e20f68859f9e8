package org.ihdde.solver.internal.step;

import java.util.Arrays;
import org.ihdde.solver.internal.field.Dynamics;
import org.ihdde.solver.internal.past.Polynomials;
import org.ihdde.solver.internal.past.Step;
import org.jspecify.annotations.Nullable;

/**
 * One pass through the stages of an explicit scheme. For a small model that has taken many steps, a
 * {@link GeneratedSweep} does the same work with the same bits.
 */
final class ExplicitSweep {
  /** From this many states on, vectorized passes over the states beat a sum for each. */
  private static final int WIDE = 16;

  /** The fraction of the step at which the defect is measured. Near the middle it tells less. */
  static final double PROBE = 0.9;

  /** The error is the integral of a defect that changes sign, and about this share of its peak. */
  private static final double DEFECT_SHARE = 0.5;

  /** The reciprocals of the errors allowed in this step. */
  final double[] weights;

  /** For few states, a row for each: its derivative at each stage less the first. Else empty. */
  final double[] rows;

  final double[] increment;

  /** The finer estimate of the error, or the defect; whichever was measured last. */
  final double[] errors;

  final double[] coarse;

  /** The states at the last stage before the end, which lies at the same time. */
  final double[] lastStage;

  /** The derivatives at the end. */
  final double[] endSlope;

  private final double[] slopes;

  private final Dynamics dynamics;
  private final Tolerance tolerance;
  private final Step step;
  private final double[] y;
  private final int n;
  private final boolean wide;
  private final double[] zero;
  private final @Nullable GeneratedSweep generated;

  /** The derivatives as {@code [stage][state]}. For few states, made only when asked for. */
  private double[][] k = {};

  ExplicitSweep(Dynamics dynamics, Tolerance tolerance) {
    this.dynamics = dynamics;
    this.tolerance = tolerance;
    step = dynamics.past.step;
    y = dynamics.frame.values;
    n = step.states;
    wide = n >= WIDE;
    rows = new double[wide ? 0 : n * Tableau.MOST_STAGES];
    zero = new double[wide ? n : 0];
    weights = new double[n];
    increment = new double[n];
    errors = new double[n];
    coarse = new double[n];
    lastStage = new double[n];
    endSlope = dynamics.newSlopes();
    slopes = dynamics.newSlopes();
    if (wide) {
      makeStageArrays();
    }
    generated = wide ? null : GeneratedSweep.of(dynamics, tolerance, this);
  }

  private void makeStageArrays() {
    k = new double[Tableau.MOST_STAGES][];
    k[0] = step.slope;
    for (int stage = 1; stage < k.length; stage++) {
      k[stage] = dynamics.newSlopes();
    }
  }

  /** Evaluates the stages up to the end of the step, and returns the weighted error, or NaN. */
  double advance(ExplicitPair pair) {
    if (generated != null && generated.advance(pair)) {
      return generated.risesFromZero() ? weighErrors(pair) : generated.error();
    }
    double[] start = step.coefficients[0];
    evaluateStages(pair, 1, pair.endStage);
    sum(pair.stages[pair.endStage], increment);
    for (int i = 0; i < n; i++) {
      lastStage[i] = y[i];
      y[i] = start[i] + increment[i];
    }
    System.arraycopy(evaluate(pair, pair.endStage), 0, endSlope, 0, n);
    keep(pair.endStage);
    sum(pair.estimates[0], errors);
    if (pair.estimates.length > 1) {
      sum(pair.estimates[1], coarse);
    }
    return weighErrors(pair);
  }

  private double weighErrors(ExplicitPair pair) {
    double[] start = step.coefficients[0];
    for (int i = 0; i < n; i++) {
      double allowed = tolerance.allowed(i, start[i], increment[i]);
      if (tolerance.risesFromZero(start[i], increment[i])) {
        allowed += tolerance.dilution(i, increment[i], step.size * endSlope[i]);
      }
      weights[i] = 1 / allowed;
    }
    double coarseError = pair.estimates.length > 1 ? tolerance.norm(coarse, weights) : 0;
    return ExplicitPair.error(tolerance.norm(errors, weights), coarseError);
  }

  /** Returns the state with the largest error in the last pass. */
  int worstState() {
    tolerance.norm(errors, weights);
    return tolerance.worst();
  }

  /** Returns the derivatives at the stages of the last pass. */
  double[][] stageSlopes() {
    if (k.length == 0) {
      makeStageArrays();
    }
    for (int i = 0; i < n && !wide; i++) {
      for (int stage = 1; stage < k.length; stage++) {
        k[stage][i] = step.slope[i] + rows[i * Tableau.MOST_STAGES + stage];
      }
    }
    return k;
  }

  private void evaluateStages(ExplicitPair pair, int from, int to) {
    for (int stage = from; stage < to; stage++) {
      formStage(pair, stage, stage > from);
      evaluate(pair, stage);
    }
    if (to > from) {
      keep(to - 1);
    }
  }

  /** Puts a stage's states into the frame. If asked, it first {@link #keep}s the stage before. */
  private void formStage(ExplicitPair pair, int stage, boolean keeps) {
    double[] start = step.coefficients[0];
    if (wide) {
      pair.stages[stage].all().apply(k, start, step.size, y, n);
      return;
    }
    StageSum sum = pair.stages[stage].single();
    for (int i = 0, at = 0; i < n; i++, at += Tableau.MOST_STAGES) {
      double first = step.slope[i];
      if (keeps) {
        rows[at + stage - 1] = slopes[i] - first;
      }
      y[i] = sum.from(start[i], step.size, first, rows, at);
    }
  }

  private void sum(ExplicitPair.Sum terms, double[] out) {
    if (wide) {
      terms.all().apply(k, zero, step.size, out, n);
      return;
    }
    StageSum sum = terms.single();
    for (int i = 0, at = 0; i < n; i++, at += Tableau.MOST_STAGES) {
      out[i] = step.size * sum.of(step.slope[i], rows, at);
    }
  }

  /** Evaluates the derivatives at a stage whose states are in the frame, and returns them. */
  private double[] evaluate(ExplicitPair pair, int stage) {
    double[] out = wide ? k[stage] : slopes;
    dynamics.evaluate(step.timeAt(pair.tableau.c[stage]), out);
    return out;
  }

  /** Enters the stage that was evaluated last into the rows. */
  private void keep(int stage) {
    for (int i = 0; i < n && !wide; i++) {
      rows[i * Tableau.MOST_STAGES + stage] = slopes[i] - step.slope[i];
    }
  }

  /**
   * Evaluates the remaining stages, and gives the step its polynomial. Returns if that is finite.
   */
  boolean interpolate(ExplicitPair pair) {
    if (generated != null && generated.interpolate()) {
      step.polynomialChanged();
      return true;
    }
    double[][] c = step.coefficients;
    double h = step.size;
    evaluateStages(pair, pair.endStage + 1, pair.stages.length);
    for (int term = ExplicitPair.HERMITE_TERMS; term < Polynomials.TERMS; term++) {
      int higher = term - ExplicitPair.HERMITE_TERMS;
      if (higher < pair.higherTerms.length) {
        sum(pair.higherTerms[higher], c[term]);
      } else {
        Arrays.fill(c[term], 0);
      }
    }
    double check = 0;
    for (int i = 0; i < n; i++) {
      c[1][i] = increment[i];
      c[2][i] = h * step.slope[i] - increment[i];
      c[3][i] = (increment[i] - h * endSlope[i]) - c[2][i];
      check += 0 * (c[0][i] + c[1][i] + c[3][i] + c[4][i] + c[5][i] + c[6][i] + c[7][i]);
    }
    step.polynomialChanged();
    return check == 0;
  }

  /**
   * Returns the weighted error of the polynomial, from how far it misses the equations at one more
   * point. The embedded estimates see neither the inside of the step nor much of a kink in it.
   */
  double defect() {
    if (generated != null && generated.probe()) {
      return DEFECT_SHARE * generated.defect();
    }
    double[][] c = step.coefficients;
    double w = PROBE * (1 - PROBE);
    double turn = 1 - 2 * PROBE;
    for (int i = 0; i < n; i++) {
      double first = c[2][i] + PROBE * c[3][i];
      double second = c[4][i] + PROBE * c[5][i];
      double third = c[6][i] + PROBE * c[7][i];
      y[i] = c[0][i] + PROBE * c[1][i] + w * (first + w * (second + w * third));
      // The polynomial's derivative by θ.
      errors[i] =
          c[1][i]
              + w * (c[3][i] + w * (c[5][i] + w * c[7][i]))
              + turn * (first + w * (2 * second + 3 * w * third));
    }
    dynamics.evaluate(step.timeAt(PROBE), slopes);
    for (int i = 0; i < n; i++) {
      errors[i] -= step.size * slopes[i];
    }
    return DEFECT_SHARE * tolerance.norm(errors, weights);
  }

  /** Puts the first stage whose derivative is not finite back into the frame. */
  void revisitFailure(ExplicitPair pair) {
    for (int stage = 1; stage < pair.stages.length; stage++) {
      formStage(pair, stage, stage > 1);
      double[] derivatives = evaluate(pair, stage);
      for (int i = 0; i < n; i++) {
        if (!Double.isFinite(derivatives[i])) {
          return;
        }
      }
    }
  }

  /** Estimates the step times the dominant eigenvalue, from the two stages at the step's end. */
  double stiffness(ExplicitPair pair) {
    double changes = 0;
    double states = 0;
    for (int i = 0; i < n; i++) {
      int end = i * Tableau.MOST_STAGES + pair.endStage;
      double change = wide ? endSlope[i] - k[pair.endStage - 1][i] : rows[end] - rows[end - 1];
      double slope = change * weights[i];
      double state = (step.coefficients[0][i] + increment[i] - lastStage[i]) * weights[i];
      changes += slope * slope;
      states += state * state;
    }
    return states > 0 ? step.size * Math.sqrt(changes / states) : 0;
  }
}
