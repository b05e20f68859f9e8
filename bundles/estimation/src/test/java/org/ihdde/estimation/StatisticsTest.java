package org.ihdde.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.ihdde.estimation.FitResult.Estimate;
import org.ihdde.estimation.FitResult.Status;
import org.ihdde.solver.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StatisticsTest {
  private static final Problem LINE =
      Lab.model("parameter a = 0  parameter b = 0  state y = a  y' = b");

  /** Its regression line is 2.2 + 0.6 t, with a sum of squares of 2.4. */
  private static final List<Measurement> FIVE =
      Lab.exact("y", Lab.times(1, 1, 5), t -> new double[] {2, 4, 5, 4, 5}[(int) t - 1]);

  @Test
  void aStraightLineWithKnownNoise() {
    FitResult result = Lab.fit(LINE, FIVE, "a", "b").withNoise(Map.of("y", 2.0)).run();

    assertThat(Lab.values(result)).containsExactly(new double[] {2.2, 0.6}, within(1e-9));
    assertThat(Lab.deviations(result))
        .containsExactly(new double[] {Math.sqrt(4.4), Math.sqrt(0.4)}, within(1e-9));
    assertThat(result.covariance(0, 1).orElseThrow()).isCloseTo(-1.2, within(1e-9));
    assertThat(result.correlation(1, 0).orElseThrow()).isCloseTo(-3 / Math.sqrt(11), within(1e-9));
    assertThat(result.estimates().get(1).upper().orElseThrow())
        .isCloseTo(0.6 + 1.959964 * Math.sqrt(0.4), within(1e-6));
    assertThat(result.chiSquare()).isCloseTo(0.6, within(1e-9));
    assertThat(result.degreesOfFreedom()).isEqualTo(3);
    assertThat(result.chiSquareProbability().orElseThrow()).isCloseTo(0.896432, within(1e-6));
    assertThat(result.residuals(0).get(2).fitted()).isCloseTo(4, within(1e-9));
    assertThat(result.residuals(0).get(2).standardized()).isCloseTo(0.5, within(1e-9));
  }

  @Test
  void aStraightLineWithEstimatedNoiseHasStudentsIntervals() {
    FitResult result = Lab.fit(LINE, FIVE, "a", "b").run();

    assertThat(result.noise().get(0).estimated()).isTrue();
    assertThat(result.noise().get(0).deviation()).isCloseTo(Math.sqrt(0.8), within(1e-9));
    assertThat(result.estimates().get(1).lower().orElseThrow())
        .isCloseTo(0.6 - 3.182446 * Math.sqrt(0.08), within(1e-6));
    assertThat(result.chiSquareProbability()).isEmpty();
    assertThat(result.notes()).anyMatch(note -> note.contains("No noise level was given for y"));
  }

  @Test
  void aMeasurementsOwnDeviationComesBeforeTheNoiseLevel() {
    List<Measurement> replicates =
        List.of(new Measurement("y", 1, 10, OptionalDouble.of(1)), new Measurement("y", 1, 20));

    FitResult result = Lab.fit(LINE, replicates, "a").withNoise(Map.of("y", 2.0)).run();

    assertThat(Lab.values(result)[0]).isCloseTo(12, within(1e-9));
    assertThat(Lab.deviations(result)[0]).isCloseTo(Math.sqrt(0.8), within(1e-9));
  }

  @Test
  void withoutSpareMeasurementsTheNoiseIsUnknowable() {
    FitResult result = Lab.fit(LINE, FIVE.subList(0, 2), "a", "b").run();

    assertThat(Lab.values(result)[1]).isCloseTo(2, within(1e-9));
    assertThat(result.estimates()).allMatch(e -> e.determined() && e.deviation().isEmpty());
    assertThat(result.notes()).anyMatch(note -> note.contains("too few measurements"));
  }

  @ParameterizedTest
  @CsvSource({"0.1, too large", "100, too small"})
  void aWrongNoiseLevelFailsTheChiSquareTest(double level, String verdict) {
    FitResult result = Lab.fit(LINE, FIVE, "a", "b").withNoise(Map.of("y", level)).run();

    assertThat(result.notes()).anyMatch(note -> note.contains(verdict));
  }

  @Test
  void aSlipInTheDataIsPointedOutAndKept() {
    List<Measurement> clean = Lab.noisy(Lab.exact("y", Lab.times(0, 0.25, 40), t -> t), 0.1, 1);

    FitResult result =
        Lab.fit(LINE, Lab.both(clean, List.of(new Measurement("y", 4.9, 9.4))), "a", "b").run();

    assertThat(result.notes()).anyMatch(note -> note.contains("the largest at y at t = 4.9"));
    assertThat(result.noise().get(0).deviation()).isGreaterThan(0.5);
    assertThat(Lab.fit(LINE, clean, "a", "b").run().notes()).hasSize(1);
  }

  @Test
  void aWrongModelShowsInTheResidualsEvenWithoutANoiseLevel() {
    List<Measurement> bent =
        Lab.noisy(Lab.exact("y", Lab.times(0, 0.25, 40), t -> t * t / 10), 0.1, 1);

    assertThat(Lab.fit(LINE, bent, "a", "b").run().notes())
        .anyMatch(note -> note.contains("The residuals of y follow a pattern"));
  }

  @Test
  void eachVariableGetsItsOwnNoiseLevel() {
    Problem problem =
        Lab.model("parameter k = 1  state x = 1  x' = -k * x  output z = 1000 * (1 - x)");
    double[] times = Lab.times(0, 0.05, 200);
    List<Measurement> data =
        Lab.both(
            Lab.noisy(Lab.exact("x", times, t -> Math.exp(-0.3 * t)), 0.001, 1),
            Lab.noisy(Lab.exact("z", times, t -> 1000 * (1 - Math.exp(-0.3 * t))), 100, 2));

    FitResult result = Lab.fit(problem, data, "k").run();
    FitResult known = Lab.fit(problem, data, "k").withNoise(Map.of("x", 0.001, "z", 100.0)).run();

    assertThat(result.noise().get(0).deviation()).isCloseTo(0.001, withinPercentage(15));
    assertThat(result.noise().get(1).deviation()).isCloseTo(100, withinPercentage(15));
    assertThat(Lab.values(result)[0])
        .isCloseTo(Lab.values(known)[0], within(0.05 * Lab.deviations(known)[0]));
  }

  /** The count of hits is binomial: 190 of 200, with a standard deviation of 3.1. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theIntervalsHoldTheTruthNineteenTimesInTwenty(boolean withNoiseLevel) {
    Problem problem =
        Lab.model("parameter k = 0.6  parameter tau = 1.2  state x = 1  x' = -k * x(t - tau)");
    double[] truth = {0.7, 1.4};
    List<Measurement> exact =
        Lab.simulated(problem, Map.of("k", 0.7, "tau", 1.4), "x", Lab.times(1, 1, 8));
    int[] hits = new int[2];
    for (int seed = 1; seed <= 200; seed++) {
      Fit fit = Lab.fit(problem, Lab.noisy(exact, 0.03, seed), "k", "tau");
      FitResult result = (withNoiseLevel ? fit.withNoise(Map.of("x", 0.03)) : fit).run();
      for (int i = 0; i < 2; i++) {
        Estimate estimate = result.estimates().get(i);
        if (estimate.lower().orElseThrow() < truth[i]
            && truth[i] < estimate.upper().orElseThrow()) {
          hits[i]++;
        }
      }
    }

    assertThat(hits[0]).isBetween(183, 197);
    assertThat(hits[1]).isBetween(183, 197);
  }

  /** The residuals (p + 1, q p^2 + p - 1) have a minimum at 0 for q < 1, where kappa is |q|. */
  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.5, -0.6, -3})
  void kappaIsTheRateOfContraction(double q) {
    Problem problem = Lab.model("parameter p = 0.3  output y = p + t * (" + q + ") * p^2");
    List<Measurement> data = List.of(new Measurement("y", 0, -1), new Measurement("y", 1, 1));

    FitResult result = Lab.fit(problem, data, "p").withNoise(Map.of("y", 1.0)).run();

    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(Lab.values(result)[0]).isCloseTo(0, within(1e-3));
    assertThat(result.kappa().orElseThrow()).isCloseTo(Math.abs(q), withinPercentage(1));
    assertThat(result.notes().stream().anyMatch(note -> note.startsWith("Kappa")))
        .isEqualTo(q < -1);
  }
}
