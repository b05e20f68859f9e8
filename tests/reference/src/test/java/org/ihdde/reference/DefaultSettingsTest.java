package org.ihdde.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.ihdde.solver.Method;
import org.ihdde.solver.Problem;
import org.ihdde.solver.Settings;
import org.ihdde.solver.Simulation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/**
 * Small models with exact values, each of a kind that misleads a solver at its default settings.
 */
class DefaultSettingsTest {
  @ParameterizedTest(name = "{2}")
  @CsvFileSource(resources = "/default-settings.txt", delimiter = '|', quoteCharacter = '"')
  void givesTheExactValueWithoutCrawling(double exact, long mostSteps, String model) {
    Problem problem = Problems.of(model);
    for (Method method : List.of(Method.AUTO, Method.RADAU)) {
      Simulation run = Problems.solve(problem, Settings.DEFAULT.withMethod(method));
      assertThat(run.value(problem.indexOf("y")))
          .as(method.name())
          .isCloseTo(exact, within(exact == 0 ? 1e-12 : 1e-4 * Math.abs(exact)));
      assertThat(run.statistics().steps()).as(method.name()).isLessThan(mostSteps);
      assertThat(run.warnings()).isEmpty();
    }
  }
}
