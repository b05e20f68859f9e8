package org.ihdde.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ihdde.estimation.FitResult.Status;
import org.ihdde.solver.Problem;
import org.ihdde.solver.Settings;
import org.ihdde.solver.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PoorGuessTest {
  /** Ten cycles with noise of a tenth of their range, fitted from guesses within a factor of 2. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "r = 0.5, K = 100, tau = 4 | state N = 20  N' = r * N * (1 - N(t - tau) / K) | 180",
        "P = 8, N0 = 600, delta = 0.175, tau = 15 | state N = 300  N' = P * N(t - tau) * exp(-N(t - tau) / N0) - delta * N | 390"
      })
  void anOscillationIsRecovered(String parameters, String equations, double length) {
    Problem problem =
        Lab.compile(
            "model M time 0 .. "
                + length
                + " parameter "
                + parameters.replace(",", " parameter")
                + " "
                + equations);
    String[] names = parameters.replaceAll(" = [\\d.]+", "").split(", ", -1);
    Map<String, Double> truth = Simulation.startValues(problem, Settings.DEFAULT);
    List<Measurement> exact =
        Lab.simulated(problem, Map.of(), "N", Lab.times(0, length / 120, 121));
    DoubleSummaryStatistics range =
        exact.stream().mapToDouble(Measurement::value).summaryStatistics();

    long recovered =
        IntStream.rangeClosed(1, 10)
            .parallel()
            .filter(
                seed -> {
                  SplittableRandom random = new SplittableRandom(seed);
                  Settings guess = Settings.DEFAULT;
                  for (String name : names) {
                    guess =
                        guess.withValue(
                            name, truth.get(name) * Math.pow(2, random.nextDouble(-1, 1)));
                  }
                  List<Measurement> data =
                      Lab.noisy(exact, (range.getMax() - range.getMin()) / 10, seed);
                  FitResult result =
                      new Fit(
                              Lab.unknowns(names),
                              List.of(new Experiment("", problem, guess, data)))
                          .run();
                  return result.estimates().stream()
                      .allMatch(
                          e ->
                              Math.abs(e.value() - truth.get(e.name()))
                                  < Math.min(4 * e.deviation().orElse(0), e.value() / 3));
                })
            .count();

    System.out.println(recovered + " fits recover " + equations);
    assertThat(recovered).isGreaterThanOrEqualTo(9);
  }

  @Test
  void aCurveThatMissesAnOscillationIsPointedOut() {
    Problem problem = Lab.model("parameter a = 1  output y = a");

    assertThat(
            Lab.fit(problem, Lab.exact("y", Lab.times(0, 0.1, 100), t -> Math.sin(3 * t)), "a")
                .run()
                .notes())
        .anyMatch(note -> note.startsWith("The data of y oscillate"));
  }

  /** Most of these guesses lie where the rates have no effect on the data. */
  @Property(tries = 10, seed = "1")
  void ratesAreFoundAcrossDecades(
      @ForAll @IntRange(min = -5, max = 3) int first,
      @ForAll @IntRange(min = -5, max = 3) int second) {
    Problem problem =
        Lab.model(
            "parameter k = 1e"
                + first
                + "  parameter q = 1e"
                + second
                + "  state x = 1  state y = 0  x' = -k * x  y' = k * x - q * y");
    double[] times = Lab.times(0.5, 0.5, 20);
    List<Measurement> data =
        Lab.both(
            Lab.exact("x", times, t -> Math.exp(-0.8 * t)),
            Lab.exact("y", times, t -> 1.6 * (Math.exp(-0.3 * t) - Math.exp(-0.8 * t))));

    FitResult result =
        new Fit(
                List.of(new Unknown("k", 1e-5, 1e5), new Unknown("q", 1e-5, 1e5)),
                List.of(Lab.experiment(problem, data)))
            .withNoise(Map.of("x", 0.01, "y", 0.01))
            .run();

    assertThat(Lab.values(result)).containsExactly(new double[] {0.8, 0.3}, within(1e-5));
  }

  @Test
  void aRateThatTheDataDoNotWantEndsOnItsBound() {
    Problem problem =
        Lab.model("parameter k = 1  parameter leak = 0.1  state x = 1  x' = -k * x - leak");

    FitResult result =
        new Fit(
                List.of(new Unknown("k", 1e-3, 1e3), new Unknown("leak", 1e-10, 10)),
                List.of(
                    Lab.experiment(
                        problem, Lab.exact("x", Lab.times(1, 1, 8), t -> 0.01 + Math.exp(-t)))))
            .run();

    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.estimates().get(1).value()).isEqualTo(1e-10);
  }
}
