package org.ihdde.solver.internal.quadrature;

import java.util.Arrays;

/** The Gauss-Legendre rule with 16 nodes on [0, 1], and the polynomial through samples at them. */
final class GaussRule {
  static final int COUNT = 16;
  static final double[] NODES = new double[COUNT];
  static final double[] WEIGHTS = new double[COUNT];

  /** The weights that give the coefficients of the two highest Legendre polynomials. */
  private static final double[][] HIGHEST = new double[2][COUNT];

  private static final double[] BARYCENTRIC = new double[COUNT];

  static {
    double[] legendre = new double[COUNT + 1];
    for (int m = 0; m < COUNT; m++) {
      // The nodes lie near those of Chebyshev. A square root starts alike on every platform.
      double x = m == 0 ? -1 : 2 * NODES[m - 1] - 1;
      x += m == 0 ? 0.01 : 0.19 * Math.sqrt(1 - x * x) - 0.018 * x;
      double slope = 0;
      for (int iteration = 0; iteration < 12; iteration++) {
        evaluate(x, legendre);
        slope = COUNT * (legendre[COUNT - 1] - x * legendre[COUNT]) / (1 - x * x);
        x -= legendre[COUNT] / slope;
      }
      NODES[m] = (1 + x) / 2;
      WEIGHTS[m] = 1 / ((1 - x * x) * slope * slope);
      BARYCENTRIC[m] = 1 / slope;
      for (int k = 0; k < 2; k++) {
        int degree = COUNT - 1 - k;
        HIGHEST[k][m] = (2 * degree + 1) * WEIGHTS[m] * legendre[degree];
      }
    }
  }

  private GaussRule() {}

  private static void evaluate(double x, double[] legendre) {
    legendre[0] = 1;
    legendre[1] = x;
    for (int n = 1; n < COUNT; n++) {
      legendre[n + 1] = ((2 * n + 1) * x * legendre[n] - n * legendre[n - 1]) / (n + 1);
    }
  }

  /** Returns the size of the two highest terms of the polynomial through samples. */
  static double tail(double[] samples) {
    double last = 0;
    double before = 0;
    for (int m = 0; m < COUNT; m++) {
      // Without their common part, constant samples leave no rounding error.
      double sample = samples[m] - samples[0];
      last += HIGHEST[0][m] * sample;
      before += HIGHEST[1][m] * sample;
    }
    return Math.abs(last) + Math.abs(before);
  }

  /** Writes the value of each node's Lagrange polynomial at a point. */
  static void lagrange(double x, double[] out) {
    double sum = 0;
    for (int m = 0; m < COUNT; m++) {
      if (x == NODES[m]) {
        Arrays.fill(out, 0);
        out[m] = 1;
        return;
      }
      out[m] = BARYCENTRIC[m] / (x - NODES[m]);
      sum += out[m];
    }
    double scale = 1 / sum;
    for (int m = 0; m < COUNT; m++) {
      out[m] *= scale;
    }
  }
}
