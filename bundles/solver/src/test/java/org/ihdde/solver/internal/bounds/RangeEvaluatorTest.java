package org.ihdde.solver.internal.bounds;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.ihdde.solver.spi.Formulas;
import org.ihdde.solver.spi.Operation;
import org.junit.jupiter.api.Test;

class RangeEvaluatorTest {
  private static final Operation[] SMOOTH =
      EnumSet.range(Operation.NEGATE, Operation.SQRT).toArray(new Operation[0]);

  @Property(tries = 5000, seed = "20261219", shrinking = ShrinkingMode.OFF)
  void aRangeHoldsEveryValue(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Formulas formulas = RandomFormulas.of(random, random.nextInt(5, 9), SMOOTH);
    double[] centres = random.doubles(2, -3, 3).toArray();
    double[] rises = random.doubles(2, -3, 1).map(exponent -> Math.pow(10, exponent)).toArray();
    RangeEvaluator evaluator =
        new RangeEvaluator(formulas, RandomFormulas.LAYOUT, Resolution.STAGES);
    evaluator.evaluate((slot, out) -> out.setLine(centres[slot], rises[slot], 0));
    Range range = evaluator.result(0);

    double[] values = new double[formulas.size()];
    for (int point = -20; point <= 20; point++) {
      double e = point / 20.0;
      formulas.evaluate(
          new double[] {centres[0] + e * rises[0], centres[1] + e * rises[1]}, values);
      double value = values[values.length - 1];
      // Where a formula is undefined the solver stops, and asks for no bound.
      if (!Arrays.stream(values).allMatch(Double::isFinite) || Double.isNaN(range.lower())) {
        return;
      }
      double rounding = 1e-9 * (1 + Math.abs(value));
      assertThat(value)
          .as(
              "%s on %s",
              Arrays.toString(formulas.operations()), Arrays.toString(formulas.operands()))
          .isBetween(range.lower() - rounding, range.upper() + rounding);
    }
  }

  private static Range gaussian(double centre, double rise) {
    Operation[] operations = {Operation.SLOT, Operation.MULTIPLY, Operation.NEGATE, Operation.EXP};
    int[] operands = {0, 0, 0, 0, 0, 0, 1, 1, 1, 2, 2, 2};
    Formulas formulas = new Formulas(operations, operands, new double[0], new int[] {3});
    RangeEvaluator evaluator =
        new RangeEvaluator(formulas, RandomFormulas.LAYOUT, Resolution.STAGES);
    evaluator.evaluate((slot, out) -> out.setLine(centre, rise, 0));
    return evaluator.result(0);
  }

  @Test
  void onlyAPeakWithinAWideIntervalCanHide() {
    assertThat(gaussian(300, 1000).hidden()).isOne();
    assertThat(gaussian(0, 1).hidden()).isZero();
    assertThat(gaussian(1100, 1000).hidden()).isZero();
  }
}
