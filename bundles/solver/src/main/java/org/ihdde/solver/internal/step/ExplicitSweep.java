package org.ihdde.solver.internal.step;

import java.util.Arrays;
import org.ihdde.solver.internal.field.Dynamics;
import org.ihdde.solver.internal.past.Polynomials;
import org.ihdde.solver.internal.past.Step;

/** One pass through the stages of an explicit scheme. */
final class ExplicitSweep {

  /** Both polynomials have their largest defect near this fraction of the step. */
  private static final double PROBE = 0.9;

  /** The error is the integral of a defect that changes sign, and about this share of its peak. */
  private static final double DEFECT_SHARE = 0.4;

  private static final double[] PROBE_SLOPES = new double[Polynomials.TERMS];

  static {
    Polynomials.basis(PROBE, true, PROBE_SLOPES);
  }

  /** The derivatives at the stages. */
  final double[][] k = new double[StageSums.MOST_STAGES][];

  /** The reciprocals of the errors allowed in this step. */
  final double[] weights;

  private final Dynamics dynamics;
  private final Tolerance tolerance;
  private final Step step;
  private final double[] y;
  private final int n;
  private final StageSums sums;
  private final double[] zero;
  private final double[] increment;
  private final double[] lastStage;
  private final double[] scratch;
  private final double[] probeSlope;

  /** Whether a stage of the last pass may not be finite. */
  private boolean spoilt;

  ExplicitSweep(Dynamics dynamics, Tolerance tolerance) {
    this.dynamics = dynamics;
    this.tolerance = tolerance;
    step = dynamics.past.step;
    y = dynamics.frame.values;
    n = step.states;
    k[0] = step.slope;
    for (int stage = 1; stage < StageSums.MOST_STAGES; stage++) {
      k[stage] = dynamics.newSlopes();
    }
    sums = new StageSums(k, n);
    weights = new double[n];
    zero = new double[n];
    increment = new double[n];
    lastStage = new double[n];
    scratch = new double[n];
    probeSlope = dynamics.newSlopes();
  }

  /** Evaluates the stages up to the end of the step, and returns the weighted error, or NaN. */
  double advance(ExplicitPair pair) {
    double[] start = step.coefficients[0];
    if (spoilt) {
      sums.clear();
    }
    spoilt = true;
    evaluateStages(pair, 1, pair.endStage);
    sums.apply(pair.stages[pair.endStage], pair.endStage - 1, zero, step.size, increment);
    for (int i = 0; i < n; i++) {
      lastStage[i] = y[i];
      y[i] = start[i] + increment[i];
    }
    dynamics.evaluate(step.end, k[pair.endStage]);
    tolerance.weigh(start, increment, weights);
    double coarse = pair.estimates.length > 1 ? estimate(pair, 1) : 0;
    return ExplicitPair.error(estimate(pair, 0), coarse);
  }

  private double estimate(ExplicitPair pair, int index) {
    sums.apply(pair.estimates[index], pair.endStage, zero, step.size, scratch);
    return tolerance.norm(scratch, weights);
  }

  private void evaluateStages(ExplicitPair pair, int from, int to) {
    double[] start = step.coefficients[0];
    double[] c = pair.tableau.c;
    for (int stage = from; stage < to; stage++) {
      sums.apply(pair.stages[stage], stage - 1, start, step.size, y);
      dynamics.evaluate(timeOf(c[stage]), k[stage]);
    }
  }

  private double timeOf(double fraction) {
    return fraction == 1 ? step.end : step.start + fraction * step.size;
  }

  /**
   * Evaluates the remaining stages, and gives the step its polynomial. Returns if that is finite.
   */
  boolean interpolate(ExplicitPair pair) {
    evaluateStages(pair, pair.endStage + 1, pair.stages.length);
    double[][] c = step.coefficients;
    double h = step.size;
    double[] endSlope = k[pair.endStage];
    for (int term = ExplicitPair.HERMITE_TERMS; term < Polynomials.TERMS; term++) {
      int higher = term - ExplicitPair.HERMITE_TERMS;
      if (higher < pair.higherTerms.length) {
        sums.apply(pair.higherTerms[higher], pair.stages.length - 1, zero, h, c[term]);
      } else {
        Arrays.fill(c[term], 0);
      }
    }
    double check = 0;
    for (int i = 0; i < n; i++) {
      c[1][i] = increment[i];
      c[2][i] = h * k[0][i] - increment[i];
      c[3][i] = (increment[i] - h * endSlope[i]) - c[2][i];
      check += 0 * (c[0][i] + c[1][i] + c[3][i] + c[4][i] + c[5][i] + c[6][i] + c[7][i]);
    }
    step.polynomialChanged();
    spoilt = check != 0;
    return !spoilt;
  }

  /**
   * Returns the weighted error of the polynomial, from how far it misses the equations at one more
   * point. The embedded estimates see neither the inside of the step nor much of a kink in it.
   */
  double defect() {
    double[][] c = step.coefficients;
    step.statesAtFraction(PROBE, y);
    dynamics.evaluate(timeOf(PROBE), probeSlope);
    for (int i = 0; i < n; i++) {
      double miss = step.size * probeSlope[i];
      for (int term = 1; term < Polynomials.TERMS; term++) {
        miss -= PROBE_SLOPES[term] * c[term][i];
      }
      scratch[i] = miss;
    }
    return DEFECT_SHARE * tolerance.norm(scratch, weights);
  }

  /** Puts the first stage whose derivative is not finite back into the frame. */
  void revisitFailure(ExplicitPair pair) {
    for (int stage = 1; stage < pair.stages.length; stage++) {
      pair.stages[stage].apply(k, step.coefficients[0], step.size, y, n);
      dynamics.evaluate(timeOf(pair.tableau.c[stage]), k[stage]);
      for (int i = 0; i < n; i++) {
        if (!Double.isFinite(k[stage][i])) {
          return;
        }
      }
    }
  }

  /** Estimates the step times the dominant eigenvalue, from the two stages at the step's end. */
  double stiffness(ExplicitPair pair) {
    double slopes = 0;
    double states = 0;
    for (int i = 0; i < n; i++) {
      double slope = (k[pair.endStage][i] - k[pair.endStage - 1][i]) * weights[i];
      double state = (step.coefficients[0][i] + increment[i] - lastStage[i]) * weights[i];
      slopes += slope * slope;
      states += state * state;
    }
    return states > 0 ? step.size * Math.sqrt(slopes / states) : 0;
  }
}
