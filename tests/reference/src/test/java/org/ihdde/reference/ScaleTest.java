package org.ihdde.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import org.ihdde.solver.Method;
import org.ihdde.solver.Problem;
import org.ihdde.solver.Settings;
import org.ihdde.solver.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the settings for tolerances and steps promise. */
class ScaleTest {
  private static final String RELAPSE = "time 0 .. 100  state y = 1  y' = if t < 50 then -y else y";

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "EXPLICIT", "RADAU", "GAUSS2", "RADAU3", "LOBATTO4"})
  void everyMethodFollowsAStateDownAndUpAgain(Method method) {
    Settings settings = Settings.DEFAULT.withMethod(method).withRelativeTolerance(1e-4);
    assertThat(Problems.finalValue(Problems.of(RELAPSE), settings, "y")).isCloseTo(1, within(0.02));
  }

  @ParameterizedTest
  @EnumSource(names = {"GAUSS2", "RADAU3", "LOBATTO4"})
  void methodsOfLowOrderStartFromZeroAndCrossIt(Method method) {
    Problem problem =
        Problems.of(
            "time 0 .. 7  state x = 0  state v = 0  state y = 0  x' = v  v' = 1 - x  y' = x - 1");
    Settings settings = Settings.DEFAULT.withMethod(method).withRelativeTolerance(1e-4);
    assertThat(Problems.finalValue(problem, settings, "y")).isCloseTo(-Math.sin(7), within(1e-3));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        RELAPSE + " | `y`, which falls below it and has grown again",
        "time 0 .. 5  state y = 1e-12  y' = -y | `y`, which never exceeds 1.0E-12",
        "time 0 .. 100  state y = 1  y' = -y  when y < 1e-14 { stop } | what decides"
      })
  void warnsWhereAnAbsoluteToleranceSwampsAState(String model, String words) {
    List<String> heard = new ArrayList<>();
    Settings settings = Settings.DEFAULT.withTolerances(1e-6, 1e-9).withWarningListener(heard::add);
    Simulation run = Problems.solve(Problems.of(model), settings);
    assertThat(run.warnings()).singleElement().asString().contains("1.0E-9 swamps " + words);
    assertThat(heard).isEqualTo(run.warnings());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "time 0 .. 100  state y = 1  y' = -y",
        "time 0 .. 100  state y = 0  state x = 1  y' = 0  x' = -x",
        "time 0 .. 100  state y = 1  state v = 0  y' = v  v' = -y",
        "time 0 .. 100  state y = 1  y' = -y  every 40 { y += 1 }",
        "time 0 .. 100  state y = 1  y' = (if t > 60 then 1 else 0) - y",
        "time 0 .. 10  state y = 0  y' = sin(t)^2 + cos(t)^2 - 1"
      })
  void isSilentWhereItDoesNoHarm(String model) {
    assertThat(
            Problems.solve(Problems.of(model), Settings.DEFAULT.withTolerances(1e-6, 1e-9))
                .warnings())
        .isEmpty();
  }

  @Test
  void anAbsoluteToleranceSavesTheStepsOfALongDecay() {
    Problem problem = Problems.of("time 0 .. 500  state y = 1  y' = -y");
    Simulation followed = Problems.solve(problem, Settings.DEFAULT);
    Simulation excused = Problems.solve(problem, Settings.DEFAULT.withTolerances(1e-6, 1e-9));
    assertThat(followed.value(0)).isCloseTo(Math.exp(-500), withinPercentage(0.1));
    assertThat(excused.value(0)).isCloseTo(0, within(1e-8));
    assertThat(excused.statistics().steps()).isLessThan(followed.statistics().steps() / 2);
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "RADAU"})
  void onlyTheLongestStepLimitsAStraightLine(Method method) {
    Problem problem = Problems.of("time 0 .. 10  state y = 1  y' = 2");
    Settings settings = Settings.DEFAULT.withMethod(method);
    assertThat(Problems.solve(problem, settings).statistics().steps()).isLessThan(10);
    assertThat(Problems.solve(problem, settings.withLongestStep(0.125)).statistics().steps())
        .isBetween(80L, 90L);
  }
}
