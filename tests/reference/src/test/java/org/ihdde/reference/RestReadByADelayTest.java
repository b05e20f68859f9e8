package org.ihdde.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.ihdde.solver.Method;
import org.ihdde.solver.Problem;
import org.ihdde.solver.Settings;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A level that rests only because two terms cancel wanders by rounding, and has not left. */
class RestReadByADelayTest {
  private static final Problem SPILLWAY =
      Problems.of(
          """
          time 0 .. 200  state V = 0  state D = 0
          let q = 2 + 0.5 * sin(t)
          let lost = if V >= 4 then 1 - 0.9 / q else 0
          V' = q * (1 - lost) - 0.9
          D' = lost(t - 2)
          """);

  /** The value is by quadrature. Each tolerance rounds otherwise where the rest begins. */
  @ParameterizedTest
  @EnumSource(names = {"AUTO", "RADAU"})
  void atEveryTolerance(Method method) {
    for (int k = 0; k < 100; k++) {
      Settings settings =
          Settings.DEFAULT.withMethod(method).withRelativeTolerance(1e-6 * Math.pow(0.99, k));

      assertThat(Problems.finalValue(SPILLWAY, settings, "D"))
          .as("at %s", settings.relativeTolerance())
          .isCloseTo(104.5147289, within(0.01));
    }
  }
}
