package org.ihdde.verified.internal.enclosure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.QRDecomposition;
import org.ihdde.verified.internal.number.Ball;
import org.ihdde.verified.internal.number.Interval;
import org.ihdde.verified.internal.number.Magnitude;
import org.ihdde.verified.internal.number.UnboundedException;
import org.ihdde.verified.internal.number.Up;

/**
 * Where the solution is: within a box around a centre, and within a second box whose axes turn with
 * the flow (Lohner's QR method). The second keeps a rotation from inflating the error at each step.
 */
final class Parallelepiped {
  private final List<Ball> centre;
  private final Magnitude[] radii;

  /** The columns are the axes of the turned box. They are orthonormal but for rounding. */
  private final Interval[][] axes;

  private final Magnitude[] extents;

  private Parallelepiped(
      List<Ball> centre, Magnitude[] radii, Interval[][] axes, Magnitude[] extents) {
    this.centre = centre.stream().map(Ball::midpoint).toList();
    this.radii = radii;
    this.axes = axes;
    this.extents = extents;
  }

  static Parallelepiped of(List<Ball> box) {
    int size = box.size();
    Interval[][] identity = matrix(size, (i, j) -> i == j ? Interval.ONE : Interval.ZERO);
    return new Parallelepiped(box, radiiOf(box), identity, radiiOf(box));
  }

  List<Ball> centre() {
    return centre;
  }

  /** Returns a box that holds the centre and the solution. */
  List<Ball> hull() {
    List<Ball> hull = new ArrayList<>();
    for (int i = 0; i < radii.length; i++) {
      hull.add(centre.get(i).widen(radii[i]));
    }
    return hull;
  }

  Magnitude largestRadius() {
    return Arrays.stream(radii).reduce(Magnitude.ZERO, Magnitude::max);
  }

  /** Applies a map by the mean value theorem, given the centre's image and the hull's Jacobian. */
  Parallelepiped map(List<Ball> image, Ball[][] jacobian) {
    int size = radii.length;
    Interval[][] slopes = matrix(size, (i, j) -> jacobian[i][j].toInterval());
    Interval[][] edges = product(slopes, axes);
    Magnitude[] fresh = radiiOf(image);
    Magnitude[] direct = spread(slopes, radii);
    Magnitude[] turned = spread(edges, extents);
    Magnitude[] newRadii = new Magnitude[size];
    Arrays.setAll(newRadii, i -> direct[i].min(turned[i]).plus(fresh[i]));

    Interval[][] newAxes = orthogonalize(edges);
    Interval[][] inverse = inverse(newAxes);
    Magnitude[] carried = spread(product(inverse, edges), extents);
    Magnitude[] added = spread(inverse, fresh);
    Magnitude[] boxed = spread(inverse, newRadii);
    Magnitude[] newExtents = new Magnitude[size];
    Arrays.setAll(newExtents, i -> carried[i].plus(added[i]).min(boxed[i]));
    return new Parallelepiped(image, newRadii, newAxes, newExtents);
  }

  /** Lays the first axis along the longest edge, the second as near the next as may be, etc. */
  private Interval[][] orthogonalize(Interval[][] edges) {
    int size = edges.length;
    double[] lengths = new double[size];
    for (Interval[] row : edges) {
      Arrays.setAll(lengths, j -> Math.max(lengths[j], row[j].magnitude()));
    }
    List<Integer> longestFirst =
        IntStream.range(0, size)
            .boxed()
            .sorted(Comparator.comparing((Integer j) -> extents[j].times(lengths[j])).reversed())
            .toList();
    double[][] directions = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int k = 0; k < size; k++) {
        int j = longestFirst.get(k);
        double share = edges[i][j].midpoint() / lengths[j];
        // Squares of tiny entries would underflow in the decomposition.
        directions[i][k] = Math.abs(share) > 1e-30 ? share : 0;
      }
    }
    double[][] q =
        new QRDecomposition(new Array2DRowRealMatrix(directions, false)).getQ().getData();
    return matrix(size, (i, j) -> Interval.of(q[i][j]));
  }

  /** With E = I - QᵀQ, no entry of Q⁻¹ - Qᵀ exceeds ‖E‖ / (1 - ‖E‖) times Q's largest entry. */
  private static Interval[][] inverse(Interval[][] q) {
    int size = q.length;
    Interval[][] gram = product(matrix(size, (i, j) -> q[j][i]), q);
    double defect = 0;
    double largest = 0;
    for (int i = 0; i < size; i++) {
      double row = 0;
      for (int j = 0; j < size; j++) {
        row = Up.add(row, gram[i][j].minus(i == j ? Interval.ONE : Interval.ZERO).magnitude());
        largest = Math.max(largest, q[i][j].magnitude());
      }
      defect = Math.max(defect, row);
    }
    if (defect > 0.5) {
      throw UnboundedException.overflow();
    }
    double error = Up.multiply(2 * defect, largest);
    return matrix(size, (i, j) -> q[j][i].widen(error));
  }

  private interface Entries {
    Interval at(int row, int column);
  }

  private static Interval[][] matrix(int size, Entries entries) {
    Interval[][] matrix = new Interval[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        matrix[i][j] = entries.at(i, j);
      }
    }
    return matrix;
  }

  private static Interval[][] product(Interval[][] a, Interval[][] b) {
    return matrix(
        a.length,
        (i, j) -> {
          Interval sum = Interval.ZERO;
          for (int k = 0; k < a.length; k++) {
            sum = sum.plus(a[i][k].times(b[k][j]));
          }
          return sum;
        });
  }

  /** Bounds the product of a matrix with any vector within the radii. */
  private static Magnitude[] spread(Interval[][] matrix, Magnitude[] radii) {
    Magnitude[] result = new Magnitude[radii.length];
    for (int i = 0; i < result.length; i++) {
      result[i] = Magnitude.ZERO;
      for (int j = 0; j < radii.length; j++) {
        result[i] = result[i].plus(radii[j].times(matrix[i][j].magnitude()));
      }
    }
    return result;
  }

  private static Magnitude[] radiiOf(List<Ball> balls) {
    return balls.stream().map(Ball::radius).toArray(Magnitude[]::new);
  }
}
