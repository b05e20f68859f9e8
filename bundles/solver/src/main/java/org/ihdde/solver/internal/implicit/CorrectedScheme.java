package org.ihdde.solver.internal.implicit;

import java.util.Arrays;
import org.ihdde.solver.Method;
import org.ihdde.solver.internal.step.Tableau;

/**
 * A collocation method with implicit corrections that raise its polynomial to the order of the end
 * of its step (Lenz 6.2).
 */
final class CorrectedScheme {
  /** The thesis' corrections are (6.19), (6.27) and (6.36). */
  private static final CorrectedScheme GAUSS2 =
      new CorrectedScheme(new double[] {0.5}, Collocation.correction(1.0 / 3));

  private static final CorrectedScheme RADAU3 =
      new CorrectedScheme(new double[] {1.0 / 3, 1}, Collocation.correction(1.0 / 6, 1.0 / 3));

  private static final CorrectedScheme LOBATTO4 =
      new CorrectedScheme(new double[] {0, 0.5, 1}, Collocation.correction(0.25, 0, 0.5));

  private static final double[] RADAU5_NODES = RadauScheme.nodes(3);

  /**
   * The first correction gives order 4; the others replace the slopes that are too coarse for order
   * 5. With these nodes no stage has a pole in the left half-plane, and the polynomial of a
   * decaying motion stays within 1.03 times its start.
   */
  private static final CorrectedScheme RADAU5 =
      new CorrectedScheme(
          RADAU5_NODES,
          Collocation.correction(0.6, RADAU5_NODES[0], 1),
          Collocation.correction(0.1, 0.6, 0.5, 1),
          Collocation.correction(0.5, 0.6, 0.1, 1));

  final Collocation collocation;
  final Collocation[] corrections;

  /** The augmented method: the corrections' stages come last. */
  final Tableau tableau;

  /** The stage at the end of the step, or -1. */
  final int endStage;

  /** Takes the terms to the slopes by θ at the collocation's nodes and the first correction's. */
  final StageTransform slopes;

  private CorrectedScheme(double[] nodes, Collocation... corrections) {
    this.corrections = corrections;
    collocation = Collocation.at(nodes);
    endStage = nodes[nodes.length - 1] == 1 ? nodes.length - 1 : -1;
    int order = corrections[corrections.length - 1].degree;
    int stages = nodes.length + corrections.length;
    double[] c = Arrays.copyOf(nodes, stages);
    double[][] weights = new double[order][stages];
    for (int m = 0; m < nodes.length; m++) {
      System.arraycopy(collocation.weights[m], 0, weights[m], 0, nodes.length);
    }
    double[][] a = new double[stages][];
    for (int i = 0; i < stages; i++) {
      if (i >= nodes.length) {
        Collocation correction = corrections[i - nodes.length];
        c[i] = correction.nodes[0];
        // Its shape multiplies its stage less the slope that the polynomial had there.
        double[] before = row(c[i], true, weights);
        for (int m = 0; m < correction.degree; m++) {
          for (int j = 0; j <= i; j++) {
            weights[m][j] += correction.weights[m][0] * (j == i ? 1 : -before[j]);
          }
        }
      }
      a[i] = row(c[i], false, weights);
    }
    tableau = new Tableau(order, c, a, Collocation.dense(weights));
    slopes = new StageTransform(Matrices.basis(Arrays.copyOf(c, nodes.length + 1), order, true));
  }

  private static double[] row(double theta, boolean slope, double[][] weights) {
    double[][] basis = Matrices.basis(new double[] {theta}, weights.length, slope);
    return Matrices.product(basis, weights)[0];
  }

  static CorrectedScheme of(Method method) {
    return switch (method) {
      case GAUSS2 -> GAUSS2;
      case RADAU3 -> RADAU3;
      case LOBATTO4 -> LOBATTO4;
      case RADAU -> RADAU5;
      default -> throw new IllegalArgumentException(method + " has no uniform correction");
    };
  }
}
