package org.ihdde.solver.internal.bounds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.ihdde.solver.spi.Formulas;
import org.ihdde.solver.spi.Operation;
import org.junit.jupiter.api.Test;

class ErrorPropagationTest {
  @Property(tries = 200, seed = "20261219", shrinking = ShrinkingMode.OFF)
  void theBoundHoldsWhatErrorsOfTheSlotsCause(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Formulas formulas =
        RandomFormulas.of(
            random,
            8,
            Operation.ADD,
            Operation.SUBTRACT,
            Operation.MULTIPLY,
            Operation.DIVIDE,
            Operation.SIN,
            Operation.ATAN,
            Operation.TANH);
    double[] slots = random.doubles(2, 0.5, 2).toArray();
    ErrorPropagation propagation = new ErrorPropagation(formulas);
    propagation.evaluate(slots, new double[] {1e-10, 1e-10});
    double[] moved = new double[formulas.size()];
    formulas.evaluate(new double[] {slots[0] + 1e-10, slots[1] - 1e-10}, moved);

    if (Arrays.stream(moved).allMatch(Double::isFinite)) {
      assertThat(moved[7]).isCloseTo(propagation.value(0), within(1.01 * propagation.error(0)));
    }
  }

  @Test
  void aRootExcusesOnlyWhatIsWithinTheError() {
    Formulas root =
        new Formulas(
            new Operation[] {Operation.SLOT, Operation.SQRT},
            new int[6],
            new double[0],
            new int[] {1});
    ErrorPropagation propagation = new ErrorPropagation(root);
    propagation.evaluate(new double[] {-1e-9}, new double[] {2e-9});
    assertThat(propagation.value(0)).isZero();
    propagation.evaluate(new double[] {-1e-9}, new double[] {5e-10});
    assertThat(propagation.value(0)).isNaN();
  }
}
