package org.ihdde.solver.internal.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class LinearSharesTest {
  @Property(tries = 200, seed = "20261219", shrinking = ShrinkingMode.OFF)
  void theSharesCancelEveryRate(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int count = random.nextInt(1, 6);
    LinearShares system = new LinearShares(count, new double[0], 0);
    double[] shares = random.doubles(count).toArray();
    for (int row = 0; row < count; row++) {
      // Each surface has a unit of its own.
      double unit = Math.pow(10, random.nextInt(-12, 13));
      for (int column = 0; column < count; column++) {
        system.matrix[row][column] = unit * (row == column ? -count : random.nextInt(-1, 2));
        system.baseRates[row] -= system.matrix[row][column] * shares[column];
      }
    }

    assertThat(system.solve(count)).isTrue();
    assertThat(system.shares).containsExactly(shares, within(1e-12));
  }

  @Test
  void surfacesThatDependOnEachOtherAreNotRegular() {
    LinearShares system = new LinearShares(2, new double[0], 0);
    system.matrix[0] = new double[] {-0.1, -0.7};
    system.matrix[1] = new double[] {-0.3, -2.1};
    assertThat(system.solve(2)).isFalse();
  }
}
