package org.ihdde.solver.internal.implicit;

import java.util.Arrays;
import org.ihdde.solver.internal.step.Tableau;

/**
 * One of the three methods in chapter 6 of Lenz's thesis: collocation, a uniform correction that
 * raises the polynomial to the method's order, and a quadrature of the next order.
 */
final class CorrectedScheme {
  private static final double ROOT_6 = Math.sqrt(6);

  /** The correction is (6.19). */
  static final CorrectedScheme GAUSS =
      new CorrectedScheme(
          new double[] {0.5},
          Collocation.adding(1.0 / 3, 0, 3, -3),
          3.0 / 4,
          new double[] {1.0 / 3, 1},
          new double[] {3.0 / 4, 1.0 / 4});

  /** The correction is (6.27). */
  static final CorrectedScheme RADAU =
      new CorrectedScheme(
          new double[] {1.0 / 3, 1},
          Collocation.adding(1.0 / 6, 0, 12.0 / 5, -24.0 / 5, 12.0 / 5),
          16.0 / 45,
          new double[] {0, 0.5, 1},
          new double[] {1.0 / 6, 2.0 / 3, 1.0 / 6});

  /** The correction is (6.36). */
  static final CorrectedScheme LOBATTO =
      new CorrectedScheme(
          new double[] {0, 0.5, 1},
          Collocation.adding(1.0 / 4, 0, 0, 16.0 / 3, -32.0 / 3, 16.0 / 3),
          1.0 / 3,
          new double[] {(4 - ROOT_6) / 10, (4 + ROOT_6) / 10, 1},
          new double[] {(16 - ROOT_6) / 36, (16 + ROOT_6) / 36, 1.0 / 9});

  final int order;
  final Collocation collocation;
  final Collocation correction;

  /** The largest value of the correction's shape. */
  final double largestCorrection;

  final double[] quadratureNodes;
  final double[] quadratureWeights;

  /** That of the quadrature's last stage, which is implicit. */
  final Spectrum quadratureSpectrum;

  /** The augmented method (Table 6.2): the correction's stage comes last. */
  final Tableau tableau;

  /** Takes the terms to the slopes by θ at all the tableau's nodes. */
  final Mixer slopes;

  private CorrectedScheme(
      double[] nodes,
      Collocation correction,
      double largestCorrection,
      double[] quadratureNodes,
      double[] quadratureWeights) {
    this.correction = correction;
    this.largestCorrection = largestCorrection;
    this.quadratureNodes = quadratureNodes;
    this.quadratureWeights = quadratureWeights;
    int stages = nodes.length;
    order = stages + 1;
    collocation = Collocation.at(nodes);
    quadratureSpectrum = Spectrum.single(1 / quadratureWeights[quadratureWeights.length - 1]);
    double[] c = Arrays.copyOf(nodes, order);
    c[stages] = correction.nodes[0];
    // The correction's weight multiplies the last stage less the uncorrected polynomial's slope.
    double[] uncorrected =
        Matrices.product(Matrices.basis(correction.nodes, stages, true), collocation.weights)[0];
    double[][] weights = new double[order][order];
    for (int m = 0; m < order; m++) {
      double shape = correction.weights[m][0];
      for (int j = 0; j < stages; j++) {
        weights[m][j] = (m < stages ? collocation.weights[m][j] : 0) - shape * uncorrected[j];
      }
      weights[m][stages] = shape;
    }
    double[][] a = Matrices.product(Matrices.basis(c, order, false), weights);
    double[][] plain = Matrices.product(Matrices.basis(nodes, stages, false), collocation.weights);
    for (int i = 0; i < stages; i++) {
      a[i] = Arrays.copyOf(plain[i], order);
    }
    tableau = new Tableau(order, c, a, Collocation.dense(weights));
    slopes = new Mixer(Matrices.basis(c, order, true));
  }
}
