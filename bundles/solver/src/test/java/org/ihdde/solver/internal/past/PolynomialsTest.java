package org.ihdde.solver.internal.past;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

/** Each operation on the basis agrees with the same operation on plain powers. */
class PolynomialsTest {
  private static double horner(double[] powers, double x) {
    double value = 0;
    for (int k = powers.length - 1; k >= 0; k--) {
      value = value * x + powers[k];
    }
    return value;
  }

  private static double[] inBasis(double[] powers) {
    double[] c = new double[Polynomials.TERMS];
    Polynomials.fromPowers(powers, c, 0);
    return c;
  }

  @Property(tries = 200, seed = "20261219", shrinking = ShrinkingMode.OFF)
  void valuesAndSlopesAreThoseOfThePowers(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] powers = random.doubles(Polynomials.TERMS, -1, 1).toArray();
    double theta = random.nextBoolean() ? random.nextInt(2) : random.nextDouble(-0.5, 1.5);
    double[] slopes = new double[powers.length - 1];
    Arrays.setAll(slopes, k -> (k + 1) * powers[k + 1]);

    double[] c = inBasis(powers);
    assertThat(Polynomials.value(c, 0, theta)).isCloseTo(horner(powers, theta), within(1e-12));
    Polynomials.differentiate(c, 0, 3);
    assertThat(Polynomials.value(c, 0, theta)).isCloseTo(3 * horner(slopes, theta), within(1e-11));
  }

  @Property(tries = 200, seed = "20261219", shrinking = ShrinkingMode.OFF)
  void anExpansionAboutAnyPointIsTheSamePolynomial(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] powers = random.doubles(Polynomials.TERMS, -1, 1).toArray();
    double centre = random.nextDouble();
    double half = random.nextDouble(0.5);
    double e = random.nextDouble(-1, 1);

    double[] c = inBasis(powers);
    Polynomials.expand(c, centre, half);

    assertThat(horner(c, e)).isCloseTo(horner(powers, centre + half * e), within(1e-12));
  }

  @Test
  void matchingTheSlopeKeepsBothEnds() {
    Step step = new Step(2);
    step.aimAt(2);
    for (int state = 0; state < 2; state++) {
      step.coefficients[0][state] = 1;
      step.coefficients[1][state] = 4;
    }
    step.slope[0] = 2 + 1e-6;
    step.slope[1] = 3;

    step.matchSlopes(1e-6);

    double[] states = new double[2];
    step.statesAt(2, states);
    assertThat(states).containsExactly(5, 5);
    step.statesAt(1e-5, states);
    assertThat((states[0] - 1) / 1e-5).isCloseTo(2 + 1e-6, within(1e-9));
    assertThat((states[1] - 1) / 1e-5).as("too far off to be matched").isCloseTo(2, within(1e-9));
  }
}
