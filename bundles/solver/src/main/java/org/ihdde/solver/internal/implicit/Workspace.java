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
  final JacobianCache cache;
  final int states;

  /** The size of rounding errors, in units of the tolerance. */
  final double rounding;

  /** The step's coefficients from term 1 on. */
  final double[][] terms;

  /** The reciprocals of the errors allowed in this step. */
  final double[] weights;

  /** About how far each state's polynomial has moved in the last iteration. */
  final double[] moves;

  /** Scratch space, as {@code [stage][state]}. */
  final double[][] increments;

  final double[][] derivatives;
  final double[][] residuals;

  /** The state that last kept an iteration from converging, or had the largest error. */
  int worst;

  private final double[] basis = new double[Polynomials.TERMS];
  private boolean toRoundingLevel;

  Workspace(Dynamics dynamics) {
    this.dynamics = dynamics;
    step = dynamics.past.step;
    states = step.states;
    tolerance = new Tolerance(dynamics);
    cache = new JacobianCache(dynamics);
    rounding = Frame.ROUNDING / tolerance.relative;
    terms = Arrays.copyOfRange(step.coefficients, 1, Polynomials.TERMS);
    weights = new double[states];
    moves = new double[states];
    increments = vectors(states);
    residuals = vectors(cache.jacobian.capacity());
    derivatives = vectors(dynamics.newSlopes().length);
  }

  /** Returns as many vectors as a {@link StageTransform} reads. */
  static double[][] vectors(int length) {
    double[][] vectors = new double[StageTransform.INPUTS][];
    for (int j = 0; j < vectors.length; j++) {
      vectors[j] = new double[length];
    }
    return vectors;
  }

  /** Returns the share of the step by which the rounding of the time can move a stage. */
  double timeRounding() {
    return Math.min(NewtonThresholds.LARGEST_TIME_ROUNDING, 4 * Math.ulp(step.end) / step.size);
  }

  /**
   * Returns the error allowed in a state. One that is slaved to the time cannot be more exact than
   * the time is, however short the step.
   */
  double allowed(int state, double start, double increment, double timeRounding) {
    return tolerance.allowed(state, start, increment) + timeRounding * Math.abs(increment);
  }

  /**
   * Lowers the weights of the states that rise from zero, for the error of a finished polynomial.
   */
  void dilute() {
    double[][] c = step.coefficients;
    for (int i = 0; i < states; i++) {
      if (tolerance.risesFromZero(c[0][i], c[1][i])) {
        double endRise = c[1][i] - c[2][i] - c[3][i];
        weights[i] = 1 / (1 / weights[i] + tolerance.dilution(i, c[1][i], endRise));
      }
    }
  }

  /**
   * Returns a crossing at which stiffness turns the polynomial's error into a wrong derivative, or
   * positive infinity. The next attempt will end there, and is solved to rounding level.
   *
   * @param modal has been prepared for the step in hand
   */
  double mustEndAt(double t, ModalSystem modal) {
    double theta = (t - step.start) / step.size;
    double[] defect = residuals[0];
    if (!(theta < 1 && evaluateOnPolynomial(theta, derivatives[0]))) {
      return Double.POSITIVE_INFINITY;
    }
    Polynomials.basis(theta, true, basis);
    writeDefect(basis, Polynomials.TERMS - 1, derivatives[0], defect);
    boolean wrongRate = dynamics.scales.automatic && missesRate(derivatives[0], defect);
    double raw = step.size * tolerance.norm(defect, weights);
    modal.filter(defect);
    toRoundingLevel =
        wrongRate
            || (raw > 1 && raw > NewtonThresholds.STIFF_DEFECT * tolerance.norm(defect, weights));
    return toRoundingLevel ? t : Double.POSITIVE_INFINITY;
  }

  /**
   * Returns whether the polynomial has the wrong speed for a state that a switch watches. An angle
   * that has turned many times is within its tolerance long before its crossings are.
   */
  private boolean missesRate(double[] derivatives, double[] defect) {
    for (int i = 0; i < states; i++) {
      double allowed =
          NewtonThresholds.RATE_TOLERANCES * tolerance.relative * Math.abs(derivatives[i]);
      boolean moves =
          Math.abs(step.coefficients[1][i]) * weights[i] > NewtonThresholds.RATE_TOLERANCES;
      if (moves && dynamics.frame.structure.isWatched(i) && Math.abs(defect[i]) > allowed) {
        return true;
      }
    }
    return false;
  }

  /** Writes derivatives less the polynomial's, at a point where its basis has the given slopes. */
  void writeDefect(double[] slopes, int degree, double[] derivatives, double[] defect) {
    double[][] c = step.coefficients;
    double scale = 1 / step.size;
    for (int i = 0; i < states; i++) {
      double slope = 0;
      for (int term = 1; term <= degree; term++) {
        slope += slopes[term] * c[term][i];
      }
      defect[i] = derivatives[i] - scale * slope;
    }
  }

  /** Returns the error that Newton's iteration may leave in this attempt, given the usual one. */
  double goal(double usual) {
    boolean exact = toRoundingLevel || tolerance.fixedStep;
    toRoundingLevel = false;
    return exact ? rounding : usual;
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
    dynamics.evaluate(step.timeAt(theta), out);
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
  void differentiate(StageTransform slopes, int points, double[][] out) {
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
