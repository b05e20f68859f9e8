package org.ihdde.estimation.internal.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;

class LinearProblemTest {
  /** In a convex problem, a point is optimal if no feasible direction leads down. */
  @Property(tries = 300, seed = "1")
  void aBoundedSolutionMeetsTheOptimalityConditions(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 8) int rows,
      @ForAll @IntRange(min = 1, max = 6) int size) {
    Random random = new Random(seed);
    SimpleMatrix data = Matrices.of(rows, size, (i, j) -> random.nextGaussian());
    SimpleMatrix b = Matrices.vector(rows, i -> 3 * random.nextGaussian());
    SimpleMatrix lower =
        Matrices.vector(size, i -> random.nextBoolean() ? 0 : -random.nextDouble());
    SimpleMatrix upper = Matrices.vector(size, i -> 0.1 + random.nextDouble());

    SimpleMatrix d =
        new LinearProblem(
                data, new SimpleMatrix(0, size), Matrices.vector(size, i -> 1), 1e-12, size)
            .solveWithin(b, new SimpleMatrix(0, 1), lower, upper);

    SimpleMatrix gradient = data.transpose().mult(b.plus(data.mult(d)));
    for (int i = 0; i < size; i++) {
      assertThat(d.get(i)).isBetween(lower.get(i), upper.get(i));
      assertThat(Math.max(lower.get(i), Math.min(upper.get(i), d.get(i) - gradient.get(i))))
          .isCloseTo(d.get(i), within(1e-9));
    }
  }

  @Test
  void theNearestPointOfAPolyhedronMayBeACorner() {
    Polyhedron polyhedron = new Polyhedron(2);
    polyhedron.add(new SimpleMatrix(new double[] {-1, 0}), -2);
    polyhedron.add(new SimpleMatrix(new double[] {-1, -1}), -3);
    polyhedron.add(new SimpleMatrix(new double[] {0, 1}), 10);

    Polyhedron.Nearest nearest = polyhedron.nearest().orElseThrow();

    assertThat(Matrices.entries(nearest.point()).toArray())
        .containsExactly(new double[] {2, 1}, within(1e-12));
    assertThat(nearest.weights().get(2)).isZero();
    polyhedron.add(new SimpleMatrix(new double[] {1, 0}), 1);
    assertThat(polyhedron.nearest()).isEmpty();
  }
}
