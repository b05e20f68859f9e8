package org.ihdde.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ihdde.reference.Problems.finalValue;

import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ihdde.solver.Method;
import org.ihdde.solver.Problem;
import org.ihdde.solver.Settings;
import org.ihdde.solver.Simulation;
import org.ihdde.solver.SolverException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A solution cannot pass a pole of its derivative, however narrow that is. */
class PolesTest {
  private static final String ENZYME =
      "time 0 .. 10  parameter K = 1  state x = 1  state y = 0  x' = -v  y' = v";
  private static final List<Problem> SATURATED =
      Stream.of(
              "0.7 * x / (K + x)",
              "0.7 * x * (K + x)^-1",
              "0.7 * (1 - y) / (K + 1 - y)",
              "0.7 / (1 + K / x)",
              "0.7 * x^2 / (K + x)^2",
              "0.7 * x / (K * u + x)  input u = 1",
              "0.7 * x / (K * (1 + y(t - 1)) + x)",
              "0.7 * z / (K + z)  algebraic z = 1  equation z + z^3 == x + x^3")
          .map(rate -> Problems.of(ENZYME + "  let v = " + rate))
          .toList();

  @Property(tries = 90, seed = "19")
  void aSaturatedEnzymeStopsWhenItsSubstrateIsUsedUp(
      @ForAll @IntRange(min = 4, max = 11) int digits,
      @ForAll @IntRange(max = 7) int form,
      @ForAll boolean stiff) {
    Settings settings =
        Settings.DEFAULT
            .withMethod(stiff ? Method.RADAU : Method.AUTO)
            .withStepLimit(10_000)
            .withValue("K", Math.pow(10, -digits));

    assertThat(finalValue(SATURATED.get(form), settings, "y")).isCloseTo(1, within(1e-6));
  }

  @Property(tries = 40, seed = "21")
  void itDoesSoWhereTheAbsoluteToleranceIsWiderThanThePole(
      @ForAll @IntRange(min = 10, max = 20) int halfDigits, @ForAll @IntRange(max = 3) int form) {
    Settings settings =
        Settings.DEFAULT.withTolerances(1e-6, 1e-6).withValue("K", Math.pow(10, -halfDigits / 2.0));

    assertThat(finalValue(SATURATED.get(form), settings, "y")).isCloseTo(1, within(1e-4));
  }

  /** So late, the time has too few digits for the last of the substrate. */
  @Property(tries = 30, seed = "20")
  void aPoleThatTheTimeCannotResolveIsNotPassed(
      @ForAll @IntRange(min = 4, max = 11) int digits, @ForAll @IntRange(max = 3) int form) {
    Settings late =
        Settings.DEFAULT
            .withStart(1.7e9)
            .withStop(1.7e9 + 10)
            .withValue("K", Math.pow(10, -digits));
    try {
      assertThat(finalValue(SATURATED.get(form), late, "y")).isCloseTo(1, within(1e-5));
    } catch (SolverException e) {
      assertThat(e.time() - 1.7e9).isCloseTo(1 / 0.7, within(0.01));
    }
  }

  /** In each, y is the integral of a smooth function while a divisor passes through zero. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x / (1 - exp(-x)) - x / (exp(x) - 1) | 1.5",
        "x * (1 / sin(x)) * sin(x) / x | 3",
        "1 / (1 + 9 / x) * (x + 9) | 1.5",
        "if x > 0.5 then 1 / x else 0 | 1.3862943611198906"
      })
  void aZeroThatMakesNoPoleCostsNoSteps(String integrand, double exact) {
    Problem problem =
        Problems.of("time 0 .. 3  state x = -1  state y = 0  x' = 1  y' = " + integrand);
    Simulation run = Problems.solve(problem, Settings.DEFAULT);

    assertThat(run.value(problem.indexOf("y"))).isCloseTo(exact, within(1e-5));
    assertThat(run.statistics().steps()).isLessThan(20);
  }
}
