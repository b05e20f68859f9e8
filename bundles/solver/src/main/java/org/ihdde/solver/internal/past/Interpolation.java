package org.ihdde.solver.internal.past;

/** The polynomial of a step through its values at the eight extrema of Chebyshev's polynomial. */
public final class Interpolation {
  private static final int NODES = Polynomials.TERMS;
  private static final double[] FRACTIONS = {
    0,
    0.04951556604879043,
    0.18825509907063323,
    0.3887395330218428,
    0.6112604669781572,
    0.8117449009293668,
    0.9504844339512096,
    1
  };

  private Interpolation() {}

  /** Returns the nodes, as fractions of the step. */
  public static double[] nodes() {
    return FRACTIONS.clone();
  }

  /** Returns the weight of each node in each term, as {@code [term][node]}. */
  public static double[][] weights() {
    double[][] weights = new double[NODES][NODES];
    double[] c = new double[NODES];
    for (int node = 0; node < NODES; node++) {
      double[] unit = new double[NODES];
      unit[node] = 1;
      interpolate(unit, c, 0);
      for (int term = 0; term < NODES; term++) {
        weights[term][node] = c[term];
      }
    }
    return weights;
  }

  /**
   * Writes the polynomial through values at the nodes to {@code c[at]} on.
   *
   * <p>It is a(w) + θ b(w), and mirrored nodes share their w. So a and b are cubics through four
   * points, which divided differences give. Equal samples give a constant exactly.
   */
  public static void interpolate(double[] values, double[] c, int at) {
    for (int j = 0; j < NODES / 2; j++) {
      double slope = (values[NODES - 1 - j] - values[j]) / (1 - 2 * FRACTIONS[j]);
      c[at + 2 * j] = values[j] - FRACTIONS[j] * slope;
      c[at + 2 * j + 1] = slope;
    }
    for (int part = at; part < at + 2; part++) {
      for (int order = 1; order < NODES / 2; order++) {
        for (int j = NODES / 2 - 1; j >= order; j--) {
          c[part + 2 * j] = (c[part + 2 * j] - c[part + 2 * j - 2]) / (w(j) - w(j - order));
        }
      }
      for (int j = NODES / 2 - 2; j > 0; j--) {
        for (int power = j; power < NODES / 2 - 1; power++) {
          c[part + 2 * power] -= w(j) * c[part + 2 * power + 2];
        }
      }
    }
  }

  private static double w(int node) {
    return FRACTIONS[node] * (1 - FRACTIONS[node]);
  }
}
