package org.ihdde.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ihdde.solver.Problem;
import org.ihdde.solver.Settings;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The non-smooth fit of Lenz 16.1. */
class IrradiationTest {
  private static final Path EXAMPLES = Path.of(System.getProperty("ihdde.root"), "examples");
  private static final String[] NAMES = {
    "y0", "beamOn", "beamOff", "tau", "ideal", "damage", "repairDown", "repairUp"
  };
  private static final double[] TRUTH = {90, 50, 70, 30, 100, 0.06, 0.025, 0.02};

  /** Table 16.1. */
  private static final double[] DEVIATIONS = {1.3, 0.52, 1.1, 0.62, 0.88, 0.0033, 0.0053, 0.00047};

  /** Table 16.2. */
  private static final double[][] GUESSES = {
    {101.44, 40.62, 71.44, 36.02, 103.76, 0.03279, 0.03453, 0.00144},
    {83.41, 44.06, 73.48, 24.27, 101.40, 0.05675, 0.02587, 0.04207},
    {90.21, 43.50, 75.34, 40.78, 97.65, 0.05539, 0.02044, 0.02216},
    {96.56, 56.89, 87.56, 34.71, 93.46, 0.05854, 0.02622, 0.01371},
    {96.03, 47.56, 49.06, 47.61, 93.55, 0.04386, 0.02868, 0.00637},
    {85.91, 41.10, 83.99, 38.98, 98.83, 0.04576, 0.03883, 0.01561},
    {102.27, 38.78, 80.05, 31.44, 104.03, 0.05468, 0.03451, 0.01680},
    {94.30, 50.74, 84.81, 11.77, 88.23, 0.06638, 0.02206, 0.02993},
    {82.35, 29.89, 68.46, 28.13, 105.05, 0.06238, 0.02339, 0.01114},
    {97.17, 37.42, 99.52, 42.54, 86.80, 0.04565, 0.02281, 0.01542}
  };

  private static Problem problem;
  private static List<Measurement> exact;

  @BeforeAll
  static void simulate() throws IOException {
    problem = Lab.compile(Files.readString(EXAMPLES.resolve("irradiation.ihdde")));
    exact = Lab.simulated(problem, named(TRUTH), "y", Lab.times(0, 1, 301));
  }

  private static Map<String, Double> named(double[] values) {
    Map<String, Double> named = new HashMap<>();
    for (int i = 0; i < NAMES.length; i++) {
      named.put(NAMES[i], values[i]);
    }
    return named;
  }

  private static Fit fit(List<Measurement> data, double[] guess) {
    Experiment experiment =
        new Experiment("", problem, Settings.DEFAULT.withValues(named(guess)), data);
    return new Fit(Lab.unknowns(NAMES), List.of(experiment)).withNoise(Map.of("y", 5.0));
  }

  /** Returns the iterations of each guess that ends within a deviation of the best minimum. */
  private static List<Integer> successes(List<Measurement> data, FitResult rival) {
    List<FitResult> results = Arrays.stream(GUESSES).map(guess -> fit(data, guess).run()).toList();
    List<FitResult> all = new ArrayList<>(results);
    all.add(rival);
    FitResult best = Collections.min(all, Comparator.comparingDouble(FitResult::chiSquare));
    return results.stream()
        .filter(result -> result.status() != FitResult.Status.NOT_CONVERGED && near(result, best))
        .map(FitResult::iterations)
        .sorted()
        .toList();
  }

  private static boolean near(FitResult result, FitResult best) {
    return IntStream.range(0, NAMES.length)
        .allMatch(
            i -> Math.abs(Lab.values(result)[i] - Lab.values(best)[i]) <= Lab.deviations(best)[i]);
  }

  @Test
  void theExamplesDataAreThoseOfSeedOne() throws IOException {
    List<String> lines = Files.readAllLines(EXAMPLES.resolve("irradiation-simulated.csv"));

    assertThat(
            lines.stream()
                .skip(1)
                .mapToDouble(l -> Double.parseDouble(l.split(",", -1)[1]))
                .toArray())
        .containsExactly(
            Lab.noisy(exact, 5, 1).stream().mapToDouble(Measurement::value).toArray(),
            within(0.005));
  }

  @Test
  void theGuessesOfTheThesisReachTheBestMinimum() {
    List<Measurement> data = Lab.noisy(exact, 5, 1);
    FitResult best = fit(data, TRUTH).withStarts(10).run();

    List<Integer> iterations = successes(data, best);

    System.out.println("Irradiation, seed 1: iterations " + iterations);
    assertThat(iterations).hasSizeGreaterThanOrEqualTo(9);
    assertThat(iterations.get(iterations.size() / 2)).isLessThanOrEqualTo(15);
    for (int i = 0; i < NAMES.length; i++) {
      assertThat(Lab.deviations(best)[i]).isCloseTo(DEVIATIONS[i], withinPercentage(35));
      assertThat(Lab.values(best)[i]).isCloseTo(TRUTH[i], within(3 * Lab.deviations(best)[i]));
    }
  }

  @Test
  void theyDoSoWhateverTheNoise() {
    List<Integer> iterations =
        IntStream.rangeClosed(1, 20)
            .parallel()
            .mapToObj(seed -> Lab.noisy(exact, 5, seed))
            .flatMap(data -> successes(data, fit(data, TRUTH).run()).stream())
            .sorted()
            .toList();

    System.out.printf(
        "Irradiation, 20 seeds: %d of 200 fits succeed, in a median of %d iterations%n",
        iterations.size(), iterations.get(iterations.size() / 2));
    assertThat(iterations).hasSizeGreaterThanOrEqualTo(180);
  }

  @Test
  void exactDataGiveTheTrueValuesAlthoughTheyLieOnKinks() {
    FitResult result = fit(exact, GUESSES[2]).run();

    assertThat(result.status()).isNotEqualTo(FitResult.Status.NOT_CONVERGED);
    for (int i = 0; i < NAMES.length; i++) {
      assertThat(Lab.values(result)[i]).isCloseTo(TRUTH[i], withinPercentage(1e-4));
    }
  }
}
