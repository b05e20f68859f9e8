package org.ihdde.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import org.ihdde.estimation.FitResult.Status;
import org.ihdde.solver.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Data without noise give the true values, with the default tolerances. */
class ExactDataTest {
  private static void assertTrueValues(FitResult result, double... truth) {
    assertThat(result.status()).as(result.message()).isNotEqualTo(Status.NOT_CONVERGED);
    assertThat(result.notes()).noneMatch(note -> note.matches("(Kappa|The residuals|The fit).*"));
    for (int i = 0; i < truth.length; i++) {
      assertThat(Lab.values(result)[i]).isCloseTo(truth[i], withinPercentage(1e-4));
      assertThat(result.estimates().get(i).determined()).isTrue();
    }
  }

  /** The solution of x' = -k x(t - tau) that starts with a unit jump at 0, by steps. */
  private static double fundamental(double k, double tau, double t) {
    double sum = 0;
    double factorial = 1;
    for (int n = 0; n * tau <= t; factorial *= ++n) {
      sum += Math.pow(-k * (t - n * tau), n) / factorial;
    }
    return sum;
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aRateADelayAndAnImpulse(boolean withNoiseLevel) {
    Problem problem =
        Lab.model(
            """
            parameter k = 0.5  parameter tau = 1  parameter dose = 1
            state x = 1  history x = 0
            x' = -k * x(t - tau)
            at 4.1 { x += dose }
            """);
    List<Measurement> data =
        Lab.exact(
            "x",
            Lab.times(0.25, 0.25, 40),
            t -> fundamental(0.8, 1.37, t) + 2.5 * fundamental(0.8, 1.37, t - 4.1));
    Fit fit = Lab.fit(problem, data, "k", "tau", "dose");

    assertTrueValues(
        (withNoiseLevel ? fit.withNoise(Map.of("x", 0.1)) : fit).run(), 0.8, 1.37, 2.5);
  }

  @Test
  void theRestitutionOfABallAndItsStartValue() {
    Problem problem =
        Lab.model(
            """
            parameter e = 0.75  state h = 1.1  state v = 0
            h' = v  v' = -9.81
            when h < 0 { v := -e * v }
            """);
    double first = Math.sqrt(2 / 9.81);
    List<Measurement> data =
        Lab.exact(
            "h",
            Lab.times(0.05, 0.05, 22),
            t -> t < first ? 1 - 4.905 * t * t : (t - first) * 4.905 * (2.6 * first - t));

    assertTrueValues(Lab.fit(problem, data, "e", "h").run(), 0.8, 1);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-14, 1e-9, 1, 1e12})
  void anyUnitOfTheData(double unit) {
    Problem problem = Lab.model("parameter k = 1  state x = " + unit + "  x' = -k * x");
    List<Measurement> data =
        Lab.exact("x", Lab.times(0, 1, 11), t -> 3 * unit * Math.exp(-0.4 * t));

    assertTrueValues(Lab.fit(problem, data, "k", "x").run(), 0.4, 3 * unit);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-9, -0.5, 30})
  void aPoorFirstGuess(double guess) {
    Problem problem = Lab.model("parameter k = " + guess + "  state x = 1  x' = -k * x");
    List<Measurement> data = Lab.exact("x", Lab.times(0, 0.25, 41), t -> 3 * Math.exp(-0.4 * t));

    assertTrueValues(Lab.fit(problem, data, "k", "x").run(), 0.4, 3);
  }

  @Test
  void aFirstGuessOnASaddle() {
    Problem problem = Lab.model("parameter p = 0  state x = 1  x' = -p^2 * x");
    List<Measurement> data = Lab.exact("x", Lab.times(0, 1, 11), t -> Math.exp(-0.25 * t));

    assertTrueValues(Lab.fit(problem, data, "p").run(), 0.5);
  }

  @Test
  void dataAfterTheModelsStopTime() {
    Problem problem = Lab.model("parameter k = 1  state x = 1  x' = -k * x");
    List<Measurement> data = Lab.exact("x", Lab.times(0, 4, 6), t -> Math.exp(-0.2 * t));

    FitResult result = Lab.fit(problem, data, "k").run();

    assertTrueValues(result, 0.2);
    assertThat(result.settings(0).stop()).hasValue(20);
  }
}
