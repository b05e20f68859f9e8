package org.ihdde.solver.internal.implicit;

import java.util.Arrays;
import org.ihdde.solver.Method;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.past.Step;
import org.ihdde.solver.internal.step.Stepper.Outcome;

/**
 * The error control of Lenz's thesis (6.112). The error at the end of a step is estimated by a
 * quadrature of the next order, and that of the polynomial by the size of its correction.
 */
final class QuadratureErrorControl {
  private static final double SAFETY = 0.85;
  private static final double MOST_SHRINKAGE = 0.1;
  private static final double ROOT_6 = Math.sqrt(6);

  /** No step gets less of the tolerance, or none could pass a point where f is not smooth. */
  private static final double LEAST_SHARE = 1e-8;

  /** The share of the tolerance that a state gets for changing by as much as its own size. */
  private static final double PER_FACTOR = 0.1;

  /** A node of a quadrature. The last lies at the end of the step, and is implicit. */
  private record Node(double theta, double weight) {}

  private final Workspace space;
  private final Step step;
  private final int order;
  private final double largestCorrection;
  private final Node[] quadrature;
  private final double implicitWeight;
  private final ModalSystem modal;
  private final double[] estimate;
  private double growth;

  QuadratureErrorControl(Workspace space, Method method) {
    this.space = space;
    step = space.step;
    order = CorrectedScheme.of(method).tableau.order;
    largestCorrection = order == 2 ? 3.0 / 4 : order == 3 ? 16.0 / 45 : 1.0 / 3;
    quadrature = quadrature(order);
    implicitWeight = quadrature[quadrature.length - 1].weight;
    modal = new ModalSystem(space.cache, Spectrum.single(1 / implicitWeight));
    estimate = space.residuals[0];
  }

  /** Returns the rule of Radau or Lobatto that is exact up to a degree (Lenz 6.3.2). */
  private static Node[] quadrature(int degree) {
    return switch (degree) {
      case 2 -> new Node[] {new Node(1.0 / 3, 3.0 / 4), new Node(1, 1.0 / 4)};
      case 3 -> new Node[] {new Node(0, 1.0 / 6), new Node(0.5, 2.0 / 3), new Node(1, 1.0 / 6)};
      case 4 ->
          new Node[] {
            new Node((4 - ROOT_6) / 10, (16 - ROOT_6) / 36),
            new Node((4 + ROOT_6) / 10, (16 + ROOT_6) / 36),
            new Node(1, 1.0 / 9)
          };
      default -> throw new IllegalArgumentException("no quadrature of degree " + degree);
    };
  }

  /** Returns the share of the run, and so of the tolerance, that falls to the step in hand. */
  double share() {
    return Math.max(LEAST_SHARE, step.size / space.dynamics.frame.span(step.end));
  }

  /**
   * Applies both criteria to the step in hand.
   *
   * @param added the slopes that the correction has added at its node
   */
  Outcome judge(double[] added) {
    double share = share();
    double uniform = step.size * largestCorrection * space.norm(added) * share;
    growth = 0;
    if (!modal.prepare()) {
      return Outcome.REJECTED;
    }
    if (!integrate()) {
      return Outcome.NOT_FINITE;
    }
    double timeRounding = space.timeRounding();
    for (int i = 0; i < space.states; i++) {
      // What lies below a state's rounding errors cannot be asked of it.
      double moved = Math.abs(step.coefficients[1][i]);
      double noise =
          2 * Frame.ROUNDING * (Math.abs(step.coefficients[0][i]) + moved) + timeRounding * moved;
      double own = Math.max(share, (noise + space.dynamics.scales.noise[i]) * space.weights[i]);
      if (space.dynamics.scales.automatic && moved > 0) {
        // Relative errors add up by the factors that a state changes by, not by the time it takes.
        own = Math.max(own, PER_FACTOR * moved / (Math.abs(step.coefficients[0][i]) + moved));
      }
      estimate[i] /= own;
    }
    double discrete = space.norm(estimate);
    growth =
        SAFETY * Math.min(Math.pow(discrete, -1.0 / order), Math.pow(uniform, -1.0 / (order + 1)));
    return discrete <= 1 && uniform <= 1 ? Outcome.ACCEPTED : Outcome.REJECTED;
  }

  /** Returns the step that the last judgement asks for (6.114). */
  double suitableSize() {
    return step.size * (growth > MOST_SHRINKAGE ? growth : MOST_SHRINKAGE);
  }

  /**
   * Estimates the error at the end of the step by the implicit quadrature (6.47). Its result is so
   * near that end that one Newton step finds it. Returns whether the derivatives were finite.
   */
  private boolean integrate() {
    double[] derivatives = space.derivatives[0];
    Arrays.fill(estimate, 0);
    for (Node node : quadrature) {
      if (!space.evaluateOnPolynomial(node.theta, derivatives)) {
        return false;
      }
      for (int i = 0; i < space.states; i++) {
        double mean = step.coefficients[1][i] / step.size;
        estimate[i] += node.weight / implicitWeight * (derivatives[i] - mean);
      }
    }
    modal.filter(estimate);
    return true;
  }
}
