package org.ihdde.solver.internal.implicit;

import org.ihdde.solver.internal.past.Polynomials;
import org.ihdde.solver.internal.step.Tableau;

/**
 * Radau IIA with an odd number of stages (Hairer and Wanner, Solving Ordinary Differential
 * Equations II, IV.5), and the constants that turn its defect into its polynomial's error.
 *
 * <p>With M the product of θ - c over the nodes, the defect has the shape of M. The error has the
 * shape of M's integral if the problem is not stiff, and of θM if it is very stiff. Dividing the
 * defect by {@code λ/h - J}, with λ the real eigenvalue, gives about the largest error in both.
 */
final class RadauScheme {
  private static final int SAMPLES = 128;
  private static final int BISECTIONS = 60;

  static final RadauScheme[] ALL = {new RadauScheme(3), new RadauScheme(5), new RadauScheme(7)};

  final int stages;
  final Collocation collocation;
  final Tableau tableau;

  /** Where a very stiff problem's polynomial errs most. */
  final double probe;

  /** The values and slopes of the polynomial's terms there. */
  final double[] probeValues = new double[Polynomials.TERMS];

  final double[] probeSlopes = new double[Polynomials.TERMS];

  /** The factors for the defects at the probe and at the start of the step. */
  final double probeFactor;

  final double startFactor;

  private RadauScheme(int stages) {
    this.stages = stages;
    double[] nodes = nodes(stages);
    collocation = Collocation.at(nodes);
    double[][] a = Matrices.product(Matrices.basis(nodes, stages, false), collocation.weights);
    tableau = new Tableau(2 * stages - 1, nodes, a, Collocation.dense(collocation.weights));
    double worst = 0;
    double integral = 0;
    double largestIntegral = 0;
    for (int k = 0; k < SAMPLES; k++) {
      double theta = (k + 0.5) / SAMPLES;
      integral += defect(nodes, theta) / SAMPLES;
      largestIntegral = Math.max(largestIntegral, Math.abs(integral));
      if (Math.abs(theta * defect(nodes, theta)) > Math.abs(worst * defect(nodes, worst))) {
        worst = theta;
      }
    }
    probe = worst;
    Polynomials.basis(probe, false, probeValues);
    Polynomials.basis(probe, true, probeSlopes);
    double error = collocation.spectrum.real[0] * largestIntegral;
    probeFactor = Math.max(1, error / Math.abs(defect(nodes, probe)));
    startFactor = error / Math.abs(defect(nodes, 0));
  }

  private static double defect(double[] nodes, double theta) {
    double product = 1;
    for (double node : nodes) {
      product *= theta - node;
    }
    return product;
  }

  /** Returns the zeros of the difference of two successive Legendre polynomials on 0..1. */
  static double[] nodes(int stages) {
    double[] nodes = new double[stages];
    for (int k = 0, found = 0; found < stages - 1; k++) {
      double low = (double) k / SAMPLES;
      double high = (k + 1.0) / SAMPLES;
      boolean negative = legendreDifference(stages, low) < 0;
      if (negative != (legendreDifference(stages, high) < 0)) {
        for (int bisection = 0; bisection < BISECTIONS; bisection++) {
          double middle = (low + high) / 2;
          if (negative == (legendreDifference(stages, middle) < 0)) {
            low = middle;
          } else {
            high = middle;
          }
        }
        nodes[found++] = high;
      }
    }
    nodes[stages - 1] = 1;
    return nodes;
  }

  private static double legendreDifference(int degree, double theta) {
    double x = 2 * theta - 1;
    double previous = 1;
    double current = x;
    for (int k = 1; k < degree; k++) {
      double next = ((2 * k + 1) * x * current - k * previous) / (k + 1);
      previous = current;
      current = next;
    }
    return current - previous;
  }
}
