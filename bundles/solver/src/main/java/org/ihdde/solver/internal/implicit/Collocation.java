package org.ihdde.solver.internal.implicit;

import java.util.Arrays;
import org.ihdde.solver.internal.past.Polynomials;

/**
 * The task of making a step's polynomial satisfy the equations at some nodes, by adding one shape
 * for each. Matrices over the polynomial's terms leave out term 0, which never changes.
 */
final class Collocation {
  /** The nodes of the implicit stages. */
  final double[] nodes;

  final int degree;

  /** The weight function of each stage, explicit or not, as {@code [term - 1][stage]}. */
  final double[][] weights;

  final Spectrum spectrum;

  /** Take the terms to the increments, and to the slopes by θ, at the nodes. */
  final StageTransform values;

  final StageTransform slopes;

  /** Takes residuals at the nodes to the eigenvectors' coordinates. */
  final StageTransform toModes;

  /** Take changes at the nodes, or in those coordinates, to changes of the terms. */
  final StageTransform fromNodes;

  final StageTransform fromModes;

  /** The shapes that are 1 at one node and 0 at the others, as {@code [term - 1][node]}. */
  final double[][] shapes;

  private Collocation(double[] nodes, double[][] weights, Spectrum spectrum) {
    this.nodes = nodes;
    this.weights = weights;
    this.spectrum = spectrum;
    degree = weights.length;
    double[][] implicit = new double[degree][];
    for (int m = 0; m < degree; m++) {
      implicit[m] =
          Arrays.copyOfRange(weights[m], weights[m].length - nodes.length, weights[m].length);
    }
    double[][] basis = Matrices.basis(nodes, degree, false);
    shapes = Matrices.product(implicit, Matrices.inverse(Matrices.product(basis, implicit)));
    values = new StageTransform(basis);
    slopes = new StageTransform(Matrices.basis(nodes, degree, true));
    toModes = new StageTransform(Matrices.inverse(spectrum.vectors));
    fromNodes = new StageTransform(shapes);
    fromModes = new StageTransform(Matrices.product(shapes, spectrum.vectors));
  }

  /** Returns the collocation method with these nodes. One at 0 is an explicit stage. */
  static Collocation at(double... nodes) {
    return new Collocation(
        Arrays.copyOfRange(nodes, nodes[0] == 0 ? 1 : 0, nodes.length),
        Matrices.inverse(Matrices.basis(nodes, nodes.length, true)),
        Spectrum.of(nodes));
  }

  /**
   * Returns the task of making the equations hold at one more node, by adding a shape that leaves
   * both ends of the step as they are (Lenz, Algorithm 6.8).
   *
   * @param kept the points at which the slope stays as it is
   */
  static Collocation correction(double node, double... kept) {
    int degree = kept.length + 2;
    double[] points = Arrays.copyOf(kept, kept.length + 1);
    points[kept.length] = node;
    double[][] conditions = Arrays.copyOf(Matrices.basis(points, degree, true), degree);
    conditions[degree - 1] = Matrices.basis(new double[] {1}, degree, false)[0];
    double[][] inverse = Matrices.inverse(conditions);
    double[][] weights = new double[degree][1];
    for (int m = 1; m < degree; m++) {
      weights[m][0] = inverse[m][kept.length];
    }
    double[] nodes = {node};
    double value = Matrices.product(Matrices.basis(nodes, degree, false), weights)[0][0];
    return new Collocation(nodes, weights, Spectrum.single(1 / value));
  }

  /** Returns weights over the terms from 1 on as a tableau's, which has a row for every term. */
  static double[][] dense(double[][] weights) {
    double[][] dense = new double[Polynomials.TERMS][weights[0].length];
    System.arraycopy(weights, 0, dense, 1, weights.length);
    return dense;
  }
}
