package org.ihdde.solver.internal.sensitivity;

import java.util.Arrays;
import org.ihdde.solver.Settings;
import org.ihdde.solver.internal.field.StateScales;
import org.ihdde.solver.internal.linear.Directions;
import org.ihdde.solver.internal.past.Polynomials;
import org.ihdde.solver.internal.past.Step;
import org.ihdde.solver.internal.step.DormandPrince;
import org.ihdde.solver.internal.step.ExplicitPair;
import org.ihdde.solver.internal.step.Tableau;
import org.ihdde.solver.internal.step.Tolerance;

/**
 * Holds the derivatives to the tolerance in every direction that is worked out. For the adjoint
 * that is the probe alone, which shares the dynamics of all the others.
 */
final class ErrorControl {
  private static final double SAFETY = 0.85;
  private static final double MOST_GROWTH = 8;
  private static final double MOST_SHRINKAGE = 0.1;

  /** Derivatives gather the errors of the solution besides their own, so they get a share only. */
  private static final double SHARE = 0.25;

  /** A derivative that moves its state by less than this share need not be known more closely. */
  private static final double NEGLIGIBLE = 1e-3;

  /** How far each basis function differs from the nearest polynomial of lower degree. */
  private static final double[] TERM_SIZES = {1, 0.5, 0.125, 0.031, 0.0078, 0.002, 5e-4, 1.2e-4};

  private final Tangent tangent;
  private final StepTangent stepTangent;
  private final Step step;
  private final Tolerance tolerance;
  private final double[] scales;
  private final int errors;
  private final double[][] weights;

  /** Takes for each direction the size of a change in its parameter that counts as large. */
  ErrorControl(Tangent tangent, StepTangent stepTangent, double[] scales) {
    this.tangent = tangent;
    this.stepTangent = stepTangent;
    this.scales = scales;
    step = tangent.dynamics.past.step;
    tolerance = new Tolerance(tangent.dynamics);
    errors = tangent.machine.allocate(step.states);
    weights = new double[step.states][scales.length];
  }

  /** Returns the longest step that suits the derivatives; less than this one if it is too long. */
  double suitableStep(Tableau tableau) {
    if (!weigh()) {
      return MOST_SHRINKAGE * step.size;
    }
    double error;
    int order;
    if (tableau.explicit) {
      ExplicitPair pair =
          tableau == DormandPrince.ORDER_8.tableau ? DormandPrince.ORDER_8 : DormandPrince.ORDER_5;
      error = embeddedError(pair);
      order = pair.errorOrder;
    } else {
      int degree = Polynomials.TERMS - 1;
      while (degree > 2 && Arrays.stream(tableau.dense[degree]).allMatch(w -> Math.abs(w) < 1e-9)) {
        degree--;
      }
      error = nextTerm(degree);
      order = degree + 1;
    }
    double factor = Math.min(MOST_GROWTH, SAFETY * Math.pow(error, -1.0 / order));
    return step.size
        * (error <= 1 ? Math.max(1, factor) : factor > MOST_SHRINKAGE ? factor : MOST_SHRINKAGE);
  }

  /** Sets the reciprocals of the allowed errors, and returns whether the derivatives are finite. */
  private boolean weigh() {
    Settings settings = tangent.frame.settings;
    double relative = settings.relativeTolerance();
    Directions directions = tangent.machine.directions();
    double check = 0;
    for (int i = 0; i < weights.length; i++) {
      double[] from = directions.get(stepTangent.term(0) + i);
      double[] change = directions.get(stepTangent.term(1) + i);
      double floor = floor(i);
      // A derivative is no more exact than rounding leaves its state.
      double noise = tangent.dynamics.scales.noise[i];
      double share =
          SHARE * relative
              + (noise > 0
                  ? noise
                      / (noise
                          + Math.abs(step.coefficients[0][i])
                          + Math.abs(step.coefficients[1][i]))
                  : 0);
      for (int j = 0; j < scales.length; j++) {
        double size = Math.max(Math.abs(from[j]), Math.abs(from[j] + change[j]));
        weights[i][j] = scales[j] / (floor + share * size * scales[j]);
        check += 0 * size;
      }
    }
    return check == 0;
  }

  /** Returns the error allowed in what a large change of a parameter does to a state, at least. */
  private double floor(int state) {
    Settings settings = tangent.frame.settings;
    StateScales states = tangent.dynamics.scales;
    double y = step.coefficients[0][state];
    double dy = step.coefficients[1][state];
    if (!states.automatic || (y == 0 && dy == 0 && states.peak(state) == 0)) {
      // A state that has only ever been zero has no scale to go by.
      return settings.absoluteTolerance() + NEGLIGIBLE * settings.relativeTolerance() * Math.abs(y);
    }
    if (tolerance.risesFromZero(y, dy)) {
      // Its relative error is the same for any step, and is diluted as the state rises on.
      return Double.POSITIVE_INFINITY;
    }
    double size = Math.max(Math.abs(y), Math.abs(y + dy));
    return states.floors[state]
        + NEGLIGIBLE * settings.relativeTolerance() * (size > 0 ? size : states.peak(state));
  }

  private double embeddedError(ExplicitPair pair) {
    double[] norms = new double[2];
    int position = tangent.machine.position();
    for (int e = 0; e < pair.estimateWeights.length; e++) {
      tangent.machine.run(
          stepTangent.weights(pair.estimateWeights[e], false).over(step.size, errors, step.states));
      norms[e] = norm(errors);
    }
    tangent.machine.rewind(position);
    return ExplicitPair.error(norms[0], norms[1]);
  }

  /** Estimates the first term that the polynomial lacks, from how its last terms fall off. */
  private double nextTerm(int degree) {
    double last = TERM_SIZES[degree] * norm(stepTangent.term(degree));
    double second = TERM_SIZES[degree - 1] * norm(stepTangent.term(degree - 1));
    double third = TERM_SIZES[degree - 2] * norm(stepTangent.term(degree - 2));
    double ratio = last + second < second + third ? (last + second) / (second + third) : 1;
    return (last + ratio * second) * ratio;
  }

  private double norm(int rows) {
    Directions directions = tangent.machine.directions();
    double largest = 0;
    for (int i = 0; i < weights.length; i++) {
      double[] row = directions.get(rows + i);
      for (int j = 0; j < row.length; j++) {
        largest = Math.max(largest, Math.abs(row[j]) * weights[i][j]);
      }
    }
    return largest;
  }
}
