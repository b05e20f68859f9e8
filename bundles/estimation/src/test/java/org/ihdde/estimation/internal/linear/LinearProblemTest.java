package org.ihdde.estimation.internal.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;

class LinearProblemTest {
  /** In a convex problem, a point is optimal if no feasible direction leads down. */
  @Property(tries = 300, seed = "1")
  void aBoundedSolutionMeetsTheOptimalityConditions(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 8) int rows,
      @ForAll @IntRange(min = 1, max = 6) int size) {
    Random random = new Random(seed);
    DMatrixRMaj data = Matrices.of(rows, size, (i, j) -> random.nextGaussian());
    double[] b = Vectors.of(rows, i -> 3 * random.nextGaussian());
    double[] lower = Vectors.of(size, i -> random.nextBoolean() ? 0 : -random.nextDouble());
    double[] upper = Vectors.of(size, i -> 0.1 + random.nextDouble());

    double[] d =
        new LinearProblem(data, new DMatrixRMaj(0, size), Vectors.of(size, i -> 1), 1e-12, size)
            .solveWithin(b, new double[0], lower, upper);

    double[] gradient = Vectors.transposedTimes(data, Vectors.plus(b, 1, Vectors.times(data, d)));
    for (int i = 0; i < size; i++) {
      assertThat(d[i]).isBetween(lower[i], upper[i]);
      assertThat(Math.max(lower[i], Math.min(upper[i], d[i] - gradient[i])))
          .isCloseTo(d[i], within(1e-9));
    }
  }

  @Test
  void theNearestPointOfAPolyhedronMayBeACorner() {
    Polyhedron polyhedron = new Polyhedron(2);
    polyhedron.add(new double[] {-1, 0}, -2);
    polyhedron.add(new double[] {-1, -1}, -3);
    polyhedron.add(new double[] {0, 1}, 10);

    Polyhedron.Nearest nearest = polyhedron.nearest().orElseThrow();

    assertThat(nearest.point()).containsExactly(new double[] {2, 1}, within(1e-12));
    assertThat(nearest.weights()[2]).isZero();
    polyhedron.add(new double[] {1, 0}, 1);
    assertThat(polyhedron.nearest()).isEmpty();
  }
}
