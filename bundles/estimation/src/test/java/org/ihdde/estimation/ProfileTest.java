package org.ihdde.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ihdde.estimation.FitResult.Estimate;
import org.ihdde.solver.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProfileTest {
  private static final Problem LINE =
      Lab.model("parameter a = 0  parameter b = 0  output y = a + b * t");

  /** Its regression line is 2.2 + 0.6 t, with a sum of squares of 2.4. */
  private static final List<Measurement> FIVE =
      Lab.exact("y", Lab.times(1, 1, 5), t -> new double[] {2, 4, 5, 4, 5}[(int) t - 1]);

  private static double[] ends(Estimate estimate) {
    return new double[] {estimate.lower().orElseThrow(), estimate.upper().orElseThrow()};
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void inALinearModelTheProfileGivesTheLinearInterval(boolean withNoiseLevel) {
    Fit fit = Lab.fit(LINE, FIVE, "a", "b").withNoise(withNoiseLevel ? Map.of("y", 2.0) : Map.of());
    double margin = withNoiseLevel ? 1.959964 * Math.sqrt(0.4) : 3.182446 * Math.sqrt(0.08);

    Estimate slope = fit.withProfiles(true).run().estimates().get(1);

    assertThat(ends(slope))
        .containsExactly(new double[] {0.6 - margin, 0.6 + margin}, within(1e-3));
    assertThat(slope.profile().orElseThrow().values()).isSorted().contains(slope.value());
    assertThat(fit.run().estimates()).noneMatch(Estimate::doubtful);
  }

  /** The slope is 1 / p, so the interval of p is that of the slope turned over. */
  @Property(tries = 12, seed = "1")
  void aProfileFollowsAChangeOfScale(
      @ForAll @IntRange(min = 1, max = 9) int tenths, @ForAll boolean logarithmic) {
    Problem problem = Lab.model("parameter a = 0  parameter p = 1  output y = a + t / p");
    double margin = 1.959964 * tenths / 10 / Math.sqrt(10);
    Unknown p = logarithmic ? new Unknown("p", 1e-3, 1e3) : new Unknown("p");

    FitResult result =
        new Fit(List.of(new Unknown("a"), p), List.of(Lab.experiment(problem, FIVE)))
            .withNoise(Map.of("y", tenths / 10.0))
            .withProfiles(true)
            .run();

    double[] ends = ends(result.estimates().get(1));
    assertThat(1 / ends[0]).isCloseTo(0.6 + margin, within(2e-3 * margin));
    assertThat(1 / ends[1]).isCloseTo(0.6 - margin, within(2e-3 * margin));
  }

  @Test
  void onlyTheUnknownThatEntersNonlinearlyIsDoubted() {
    Problem problem = Lab.model("parameter a = 0  parameter p = 1  output y = a + (t - 3) / p");

    FitResult result = Lab.fit(problem, FIVE, "a", "p").withNoise(Map.of("y", 0.6)).run();

    assertThat(result.estimates()).extracting(Estimate::doubtful).containsExactly(false, true);
    assertThat(result.notes()).anyMatch(note -> note.contains("cannot be trusted for p;"));
    assertThat(Lab.fit(problem, FIVE, "a", "p").withNoise(Map.of("y", 0.05)).run().estimates())
        .noneMatch(Estimate::doubtful);
  }

  @Test
  void anIntervalMayHaveNoEndOrEndAtABound() {
    Problem problem = Lab.model("parameter a = 0  parameter p = 1  output y = a + t / p");
    Experiment data = Lab.experiment(problem, FIVE);

    FitResult open =
        new Fit(Lab.unknowns("a", "p"), List.of(data))
            .withNoise(Map.of("y", 2.0))
            .withProfiles(true)
            .run();
    FitResult bounded =
        new Fit(List.of(new Unknown("a"), new Unknown("p", 0.1, 50)), List.of(data))
            .withNoise(Map.of("y", 2.0))
            .withProfiles(true)
            .run();

    assertThat(open.estimates().get(1).upper()).isEmpty();
    assertThat(open.estimates().get(1).lower().orElseThrow())
        .isCloseTo(1 / (0.6 + 1.959964 * Math.sqrt(0.4)), within(1e-3));
    assertThat(open.notes()).contains("The data set no upper limit to p.");
    assertThat(bounded.estimates().get(1).upper()).hasValue(50);
    assertThat(bounded.notes())
        .contains("The upper limit is the bound, and not from the data, for p.");
  }

  @Test
  void anIntervalHoldsEveryMinimumThatFitsAsWell() {
    Problem problem = Lab.model("parameter p = 1  output y = 2.2 + p^2 * t");

    FitResult result =
        new Fit(List.of(new Unknown("p", -3, 3)), List.of(Lab.experiment(problem, FIVE)))
            .withNoise(Map.of("y", 1.0))
            .withStarts(6)
            .withProfiles(true)
            .run();

    double end = Math.sqrt(0.6 + 1.959964 / Math.sqrt(55));
    assertThat(ends(result.estimates().get(0)))
        .containsExactly(new double[] {-end, end}, within(1e-3));
    assertThat(result.notes()).anyMatch(note -> note.contains("over a gap"));
  }

  @Test
  void aProfileThatFindsABetterMinimumMovesTheEstimates() {
    Problem problem = Lab.model("parameter p = 1.2  output y = if t < 1.5 then p^2 else p / 2");
    List<Measurement> data = List.of(new Measurement("y", 1, 1), new Measurement("y", 2, -0.5));
    Fit fit = Lab.fit(problem, data, "p").withNoise(Map.of("y", 1.0));

    assertThat(Lab.values(fit.withProfiles(true).run())[0]).isCloseTo(-1, within(1e-3));
  }

  @Test
  void aProfileKeepsTheConstraints() {
    Problem problem =
        Lab.model("parameter a = 0  parameter b = 0  output y = a + b * t  output zero = a - b");
    Experiment data =
        Lab.experiment(problem, FIVE)
            .withConstraints(List.of(new Constraint("a == b", "zero", OptionalDouble.empty())));

    FitResult result =
        new Fit(Lab.unknowns("a", "b"), List.of(data))
            .withNoise(Map.of("y", 1.0))
            .withProfiles(true)
            .run();

    double margin = 1.959964 / Math.sqrt(90);
    assertThat(ends(result.estimates().get(0)))
        .containsExactly(new double[] {86.0 / 90 - margin, 86.0 / 90 + margin}, within(1e-3));
  }

  @Test
  void anUnknownOnABoundIsHeldForTheOthers() {
    FitResult result =
        new Fit(
                List.of(new Unknown("a", -1, 1), new Unknown("b")),
                List.of(Lab.experiment(LINE, FIVE)))
            .withNoise(Map.of("y", 1.0))
            .run();

    assertThat(Lab.values(result)).containsExactly(new double[] {1, 51.0 / 55}, within(1e-9));
    assertThat(Lab.deviations(result))
        .containsExactly(new double[] {Math.sqrt(1.1), 1 / Math.sqrt(55)}, within(1e-9));
    assertThat(result.degreesOfFreedom()).isEqualTo(4);
  }

  @Test
  void aBoundDoesNotMakeAProductsFactorsKnown() {
    Problem problem = Lab.model("parameter a = 2  parameter b = 0.5  output y = a * b * t");

    FitResult result =
        new Fit(
                List.of(new Unknown("a", 1, 2), new Unknown("b")),
                List.of(Lab.experiment(problem, Lab.exact("y", Lab.times(1, 1, 5), t -> t))))
            .withNoise(Map.of("y", 1.0))
            .run();

    assertThat(result.estimates().get(0).atBound()).isTrue();
    assertThat(result.estimates()).noneMatch(Estimate::determined).noneMatch(Estimate::doubtful);
  }

  @Test
  void theBandOfALineIsThatOfTheTextbook() {
    FitResult.ConfidenceBand band = Lab.fit(LINE, FIVE, "a", "b").run().band(0, "y", 3, 5);

    assertThat(band.values().get(1)).isCloseTo(5.2, within(1e-9));
    assertThat(band.margins().get(0)).isCloseTo(3.182446 * Math.sqrt(0.8 / 5), within(1e-5));
    assertThat(band.margins().get(1))
        .isCloseTo(3.182446 * Math.sqrt(0.8 * (0.2 + 0.4)), within(1e-5));
  }

  /**
   * A saturation curve, measured only where it has hardly begun to level off. The count of hits is
   * binomial: 190 of 200, with a standard deviation of 3.1.
   */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void profileIntervalsHoldTheTruthWhereLinearOnesDoNot(boolean withNoiseLevel) {
    Problem problem =
        Lab.model("parameter top = 1  parameter half = 3  output x = top * t / (half + t)");
    double[] truth = {1, 8};
    List<Measurement> exact = Lab.exact("x", Lab.times(0.5, 0.5, 10), t -> t / (8 + t));
    int[] linear = new int[2];
    int[] profile = new int[2];
    int doubted = 0;
    for (int seed = 1; seed <= 200; seed++) {
      Fit fit =
          new Fit(
                  List.of(new Unknown("top", 0.01, 100), new Unknown("half", 0.01, 1000)),
                  List.of(Lab.experiment(problem, Lab.noisy(exact, 0.04, seed))))
              .withNoise(withNoiseLevel ? Map.of("x", 0.04) : Map.of());
      FitResult plain = fit.run();
      count(plain, truth, linear);
      count(fit.withProfiles(true).run(), truth, profile);
      doubted += plain.estimates().get(1).doubtful() ? 1 : 0;
    }

    System.out.printf(
        "Of 200 intervals, linear %s and profile %s hold the truth; %d are doubted%n",
        Arrays.toString(linear), Arrays.toString(profile), doubted);
    assertThat(Arrays.stream(profile)).allSatisfy(hits -> assertThat(hits).isBetween(183, 197));
    assertThat(Arrays.stream(linear)).allSatisfy(hits -> assertThat(hits).isLessThan(180));
    assertThat(doubted).isGreaterThan(180);
  }

  private static void count(FitResult result, double[] truth, int[] hits) {
    for (int i = 0; i < truth.length; i++) {
      Estimate estimate = result.estimates().get(i);
      if (estimate.lower().orElse(Double.NEGATIVE_INFINITY) < truth[i]
          && truth[i] < estimate.upper().orElse(Double.POSITIVE_INFINITY)) {
        hits[i]++;
      }
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void exactDataRaiseNoDoubt(boolean profiles) {
    Problem problem = Lab.model("parameter k = 1  state x = 2  x' = -k * x");

    FitResult result =
        Lab.fit(problem, Lab.exact("x", Lab.times(1, 1, 9), t -> Math.exp(-0.3 * t)), "k", "x")
            .withProfiles(profiles)
            .run();

    assertThat(ends(result.estimates().get(0)))
        .containsExactly(new double[] {0.3, 0.3}, within(1e-8));
    assertThat(result.notes()).singleElement().asString().startsWith("No noise level");
  }
}
