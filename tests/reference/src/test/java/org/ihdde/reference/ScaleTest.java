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

  /**
   * Asserts that a run gets through in some steps, and agrees with one that ignores tiny values.
   */
  private static void assertFollowed(
      CharSequence model, Settings settings, int steps, String name) {
    Problem problem = Problems.of(model.toString());
    double expected =
        Problems.finalValue(problem, Settings.DEFAULT.withTolerances(1e-9, 1e-17), name);
    assertThat(Problems.finalValue(problem, settings.withStepLimit(steps), name))
        .isCloseTo(expected, withinPercentage(1e-3));
  }

  @Test
  void aCascadeThatStartsAtZeroIsNotFollowedFromNothing() {
    StringBuilder model = new StringBuilder("time 0 .. 30  state x0 = 0  x0' = 1 - x0");
    for (int i = 1; i <= 6; i++) {
      model.append(
          " state x%1$d = 0  x%1$d' = 9 * x%2$d^2.5 / (1 + x%2$d^2.5) - x%1$d".formatted(i, i - 1));
    }
    assertFollowed(model, Settings.DEFAULT, 1000, "x6");
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "RADAU"})
  void aRateThatLeavesZeroInRoundingStepsIsNoObstacle(Method method) {
    String model =
        "time 0 .. 10  state a = 0  state b = 0  state c = 0"
            + "  a' = 1 - a  b' = (1 + a^8 - 1) / (1 + a^8) - b  c' = b - c";
    assertFollowed(
        model, Settings.DEFAULT.withMethod(method).withRelativeTolerance(1e-10), 200, "c");
  }

  @Test
  void aSharedSumPassesNoRoundingErrorsToTinyStates() {
    StringBuilder model =
        new StringBuilder("time 0 .. 0.3  state x0 = 1e-5  x0' = -v1  let free0 = 2e-5 - x0");
    for (int i = 1; i <= 100; i++) {
      model.append(
          " state x%1$d = 0  x%1$d' = v%1$d - v%2$d  let free%1$d = free%3$d - x%1$d"
              .formatted(i, i + 1, i - 1));
      model.append(
          " let v%d = %d * x%d * free%d / free%d"
              .formatted(
                  i,
                  i % 2 == 1 ? 100_000 : 1000,
                  i - 1,
                  Math.min(100, i + 15),
                  Math.min(100, i + 9)));
    }
    assertFollowed(model + " let v101 = 0", Settings.DEFAULT, 4000, "x100");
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
