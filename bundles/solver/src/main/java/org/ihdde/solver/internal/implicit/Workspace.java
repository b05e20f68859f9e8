package org.ihdde.solver.internal.implicit;

import java.util.Arrays;
import org.ihdde.solver.internal.field.Dynamics;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.past.Polynomials;
import org.ihdde.solver.internal.past.Step;
import org.ihdde.solver.internal.step.Tolerance;

/** What the parts of one implicit stepper share. */
final class Workspace {
  final Dynamics dynamics;
  final Step step;
  final Tolerance tolerance;
  final Linearizer linearizer;
  final int states;

  /** The size of rounding errors, in units of the tolerance. */
  final double rounding;

  /** The step's coefficients from term 1 on. */
  final double[][] terms;

  /** The reciprocals of the errors allowed in this step. */
  final double[] weights;

  /** Scratch space, as {@code [stage][state]}. */
  final double[][] increments;

  final double[][] derivatives;
  final double[][] residuals;

  /** The state that last kept an iteration from converging, or had the largest error. */
  int worst;

  Workspace(Dynamics dynamics) {
    this.dynamics = dynamics;
    step = dynamics.past.step;
    states = step.states;
    tolerance = new Tolerance(dynamics.frame.settings);
    linearizer = new Linearizer(dynamics);
    rounding = Frame.ROUNDING / tolerance.relative;
    terms = Arrays.copyOfRange(step.coefficients, 1, Polynomials.TERMS);
    weights = new double[states];
    increments = vectors(states);
    residuals = vectors(linearizer.jacobian.capacity());
    derivatives = vectors(dynamics.newSlopes().length);
  }

  /** Returns as many vectors as a {@link Mixer} reads. */
  static double[][] vectors(int length) {
    double[][] vectors = new double[Mixer.INPUTS][];
    for (int j = 0; j < vectors.length; j++) {
      vectors[j] = new double[length];
    }
    return vectors;
  }

  double timeOf(double theta) {
    return theta == 1 ? step.end : step.start + theta * step.size;
  }

  /** Returns the weighted norm of errors, and notes the worst state. */
  double norm(double[] errors) {
    double norm = tolerance.norm(errors, weights);
    worst = tolerance.worst();
    return norm;
  }

  /** Evaluates the derivatives on the step's polynomial, and returns whether they are finite. */
  boolean evaluateOnPolynomial(double theta, double[] out) {
    Polynomials.values(step.coefficients, theta, dynamics.frame.values, states);
    dynamics.evaluate(timeOf(theta), out);
    return finite(out);
  }

  boolean finite(double[] vector) {
    double check = 0;
    for (int i = 0; i < states; i++) {
      check += 0 * vector[i];
    }
    return check == 0;
  }

  /** Writes the polynomial's derivatives by time at the points of a matrix of slopes by θ. */
  void differentiate(Mixer slopes, int points, double[][] out) {
    slopes.apply(terms, out, states);
    double scale = 1 / step.size;
    for (int i = 0; i < states; i++) {
      // A straight line keeps its slope to the last bit.
      double slope = step.slope[i];
      double straight = step.size * slope;
      for (int point = 0; point < points; point++) {
        out[point][i] = out[point][i] == straight ? slope : scale * out[point][i];
      }
    }
  }
}
