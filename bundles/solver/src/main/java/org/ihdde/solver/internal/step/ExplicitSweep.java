package org.ihdde.solver.internal.step;

import java.util.Arrays;
import org.ihdde.solver.internal.field.Dynamics;
import org.ihdde.solver.internal.past.Polynomials;
import org.ihdde.solver.internal.past.Step;
import org.jspecify.annotations.Nullable;

/** One pass through the stages of an explicit scheme. */
final class ExplicitSweep {

  /** From this many states on, vectorized passes beat the stages written out. */
  private static final int WIDE = 32;

  /** The fraction of the step at which the defect is measured. Near the middle it tells less. */
  private static final double PROBE = 0.9;

  /** The error is the integral of a defect that changes sign, and about this share of its peak. */
  private static final double DEFECT_SHARE = 0.5;

  /** The derivatives at the stages. */
  final double[][] k = new double[Tableau.MOST_STAGES][];

  /** The reciprocals of the errors allowed in this step. */
  final double[] weights;

  private final Dynamics dynamics;
  private final Tolerance tolerance;
  private final Step step;
  private final double[] y;
  private final int n;
  private final @Nullable UnrolledOrder8 small;
  private final double[] coarse;
  private final double[] zero;
  private final double[] increment;
  private final double[] lastStage;
  private final double[] scratch;
  private final double[] probeSlope;

  ExplicitSweep(Dynamics dynamics, Tolerance tolerance) {
    this.dynamics = dynamics;
    this.tolerance = tolerance;
    step = dynamics.past.step;
    y = dynamics.frame.values;
    n = step.states;
    k[0] = step.slope;
    for (int stage = 1; stage < Tableau.MOST_STAGES; stage++) {
      k[stage] = dynamics.newSlopes();
    }
    small = n < WIDE ? new UnrolledOrder8(dynamics) : null;
    coarse = new double[n];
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
    UnrolledOrder8 unrolled = unrolled(pair);
    if (unrolled != null) {
      unrolled.advance();
      unrolled.sum(increment, scratch, coarse, k[pair.endStage - 1]);
    } else {
      evaluateStages(pair, 1, pair.endStage);
      pair.stages[pair.endStage].apply(k, zero, step.size, increment, n);
    }
    for (int i = 0; i < n; i++) {
      lastStage[i] = y[i];
      y[i] = start[i] + increment[i];
    }
    dynamics.evaluate(step.end, k[pair.endStage]);
    for (int i = 0; i < n; i++) {
      double allowed = tolerance.allowed(i, start[i], increment[i]);
      if (tolerance.risesFromZero(start[i], increment[i])) {
        allowed += tolerance.dilution(i, increment[i], step.size * k[pair.endStage][i]);
      }
      weights[i] = 1 / allowed;
    }
    boolean twofold = pair.estimates.length > 1;
    if (unrolled == null) {
      pair.estimates[0].apply(k, zero, step.size, scratch, n);
      if (twofold) {
        pair.estimates[1].apply(k, zero, step.size, coarse, n);
      }
    }
    double coarseError = twofold ? tolerance.norm(coarse, weights) : 0;
    return ExplicitPair.error(tolerance.norm(scratch, weights), coarseError);
  }

  private @Nullable UnrolledOrder8 unrolled(ExplicitPair pair) {
    return pair == DormandPrince.ORDER_8 ? small : null;
  }

  /** Returns the derivatives at the stages of the last pass. */
  double[][] stageSlopes(ExplicitPair pair) {
    UnrolledOrder8 unrolled = unrolled(pair);
    if (unrolled != null) {
      unrolled.copyStages(k);
    }
    return k;
  }

  private void evaluateStages(ExplicitPair pair, int from, int to) {
    double[] start = step.coefficients[0];
    double[] c = pair.tableau.c;
    for (int stage = from; stage < to; stage++) {
      pair.stages[stage].apply(k, start, step.size, y, n);
      dynamics.evaluate(step.timeAt(c[stage]), k[stage]);
    }
  }

  /**
   * Evaluates the remaining stages, and gives the step its polynomial. Returns if that is finite.
   */
  boolean interpolate(ExplicitPair pair) {
    double[][] c = step.coefficients;
    double h = step.size;
    double[] endSlope = k[pair.endStage];
    UnrolledOrder8 unrolled = unrolled(pair);
    if (unrolled != null) {
      unrolled.interpolate(endSlope);
    } else {
      formHigherTerms(pair);
    }
    double check = 0;
    for (int i = 0; i < n; i++) {
      c[1][i] = increment[i];
      c[2][i] = h * k[0][i] - increment[i];
      c[3][i] = (increment[i] - h * endSlope[i]) - c[2][i];
      check += 0 * (c[0][i] + c[1][i] + c[3][i] + c[4][i] + c[5][i] + c[6][i] + c[7][i]);
    }
    step.polynomialChanged();
    return check == 0;
  }

  private void formHigherTerms(ExplicitPair pair) {
    evaluateStages(pair, pair.endStage + 1, pair.stages.length);
    for (int term = ExplicitPair.HERMITE_TERMS; term < Polynomials.TERMS; term++) {
      int higher = term - ExplicitPair.HERMITE_TERMS;
      if (higher < pair.higherTerms.length) {
        pair.higherTerms[higher].apply(k, zero, step.size, step.coefficients[term], n);
      } else {
        Arrays.fill(step.coefficients[term], 0);
      }
    }
  }

  /**
   * Returns the weighted error of the polynomial, from how far it misses the equations at one more
   * point. The embedded estimates see neither the inside of the step nor much of a kink in it.
   */
  double defect() {
    double[][] c = step.coefficients;
    double w = PROBE * (1 - PROBE);
    double turn = 1 - 2 * PROBE;
    for (int i = 0; i < n; i++) {
      double first = c[2][i] + PROBE * c[3][i];
      double second = c[4][i] + PROBE * c[5][i];
      double third = c[6][i] + PROBE * c[7][i];
      y[i] = c[0][i] + PROBE * c[1][i] + w * (first + w * (second + w * third));
      // The polynomial's derivative by θ.
      scratch[i] =
          c[1][i]
              + w * (c[3][i] + w * (c[5][i] + w * c[7][i]))
              + turn * (first + w * (2 * second + 3 * w * third));
    }
    dynamics.evaluate(step.timeAt(PROBE), probeSlope);
    for (int i = 0; i < n; i++) {
      scratch[i] -= step.size * probeSlope[i];
    }
    return DEFECT_SHARE * tolerance.norm(scratch, weights);
  }

  /** Puts the first stage whose derivative is not finite back into the frame. */
  void revisitFailure(ExplicitPair pair) {
    for (int stage = 1; stage < pair.stages.length; stage++) {
      pair.stages[stage].apply(k, step.coefficients[0], step.size, y, n);
      dynamics.evaluate(step.timeAt(pair.tableau.c[stage]), k[stage]);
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
