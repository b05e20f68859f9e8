package org.ihdde.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ihdde.solver.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LikelihoodTest {
  private static final double[] VALUES = {2, 4, 5, 4, 5};
  private static final List<Measurement> FIVE =
      Lab.exact("y", Lab.times(1, 1, 5), t -> VALUES[(int) t - 1]);

  /** The line leaves a sum of squares of 2.4, so the likeliest variance is 0.48. */
  private static final double OF_THE_LINE = -2.5 * (Math.log(2 * Math.PI * 0.48) + 1);

  private static final Problem LINE =
      Lab.model(
          "parameter a = 0  parameter b = 0  parameter s = 20  output y = a + b * t  output sd = s");

  @Test
  void theLikelihoodOfStatedAndOfEstimatedNoise() {
    FitResult stated = Lab.fit(LINE, FIVE, "a", "b").withNoise(Map.of("y", 2.0)).run();
    FitResult estimated = Lab.fit(LINE, FIVE, "a", "b").run();

    assertThat(stated.logLikelihood()).isCloseTo(-2.5 * Math.log(8 * Math.PI) - 0.3, within(1e-9));
    assertThat(stated.aic()).isCloseTo(4 - 2 * stated.logLikelihood(), within(1e-9));
    assertThat(estimated.logLikelihood()).isCloseTo(OF_THE_LINE, within(1e-9));
    assertThat(estimated.aic()).isCloseTo(6 - 2 * OF_THE_LINE, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aNoiseParameterGivesWhatAnEstimatedLevelGives(boolean profiles) {
    FitResult result =
        Lab.fit(LINE, FIVE, "a", "b", "s")
            .withNoiseFormulas(Map.of("y", "sd"))
            .withProfiles(profiles)
            .run();

    assertThat(Lab.values(result))
        .containsExactly(new double[] {2.2, 0.6, Math.sqrt(0.48)}, within(1e-3));
    assertThat(Lab.deviations(result)[2]).isCloseTo(Math.sqrt(0.48 / 10), within(1e-3));
    assertThat(result.logLikelihood()).isCloseTo(OF_THE_LINE, within(1e-6));
    assertThat(result.aic()).isCloseTo(6 - 2 * OF_THE_LINE, within(1e-5));
    assertThat(result.estimates().get(1).lower().orElseThrow())
        .isCloseTo(0.6 - 3.182446 * Math.sqrt(0.08), within(5e-3));
    assertThat(result.degreesOfFreedom()).isEqualTo(3);
    assertThat(result.chiSquareProbability()).isEmpty();
  }

  /** With a deviation of c m, the likeliest m solves c^2 m^2 + mean(y) m = mean(y^2). */
  @Property(tries = 10, seed = "1")
  void noiseThatGrowsWithTheValueIsNotMerelyAWeight(
      @ForAll @IntRange(min = 1, max = 10) int tenths) {
    double c = tenths / 10.0;
    Problem problem = Lab.model("parameter m = 1  output y = m  output sd = " + c + " * y");

    FitResult result = Lab.fit(problem, FIVE, "m").withNoiseFormulas(Map.of("y", "sd")).run();

    double m = (Math.sqrt(16 + 4 * c * c * 17.2) - 4) / (2 * c * c);
    assertThat(Lab.values(result)[0]).isCloseTo(m, withinPercentage(0.05));
    assertThat(Lab.deviations(result)[0])
        .isCloseTo(m / Math.sqrt(5 / (c * c) + 10), withinPercentage(0.1));
    assertThat(result.residuals(0).get(0).deviation()).isCloseTo(c * m, withinPercentage(0.05));
  }

  @Test
  void logNormalNoiseGivesTheGeometricMean() {
    Problem problem = Lab.model("parameter m = 100  output y = m");
    double mean = Math.log(800) / 5;
    double squares = Arrays.stream(VALUES).map(y -> Math.pow(Math.log(y) - mean, 2)).sum();
    Fit fit = Lab.fit(problem, FIVE, "m").withLogNormal(List.of("y"));

    FitResult stated = fit.withNoise(Map.of("y", 0.2)).run();

    assertThat(Lab.values(stated)[0]).isCloseTo(Math.exp(mean), within(1e-4));
    assertThat(stated.logLikelihood())
        .isCloseTo(
            -2.5 * Math.log(2 * Math.PI * 0.04) - squares / 0.08 - Math.log(800), within(1e-6));
    assertThat(stated.residuals(0).get(0).standardized())
        .isCloseTo((Math.log(2) - mean) / 0.2, within(1e-3));
    assertThat(fit.run().noise().get(0).deviation())
        .isCloseTo(Math.sqrt(squares / 4), within(1e-6));
  }

  @Test
  void bothPartsOfCombinedNoiseAreFound() {
    Problem problem =
        Lab.model(
            "parameter k = 1  parameter a = 1  parameter b = 1  state x = 50  x' = -k * x  output sd = a + b * x");
    Random random = new Random(1);
    List<Measurement> data =
        Lab.exact(
            "x",
            Lab.times(0, 0.025, 400),
            t -> {
              double x = 100 * Math.exp(-0.7 * t);
              return x + (0.3 + 0.1 * x) * random.nextGaussian();
            });

    FitResult result =
        Lab.fit(problem, data, "k", "x", "a", "b").withNoiseFormulas(Map.of("x", "sd")).run();

    double[] truth = {0.7, 100, 0.3, 0.1};
    for (int i = 0; i < truth.length; i++) {
      assertThat(Lab.values(result)[i]).isCloseTo(truth[i], within(3 * Lab.deviations(result)[i]));
      assertThat(Lab.deviations(result)[i]).isLessThan(0.12 * truth[i]);
    }
    assertThat(result.notes()).isEmpty();
  }

  /** Each variable alone has its own mean, and the estimated levels decide between them. */
  @Test
  void minimaAreRankedByLikelihoodAndLevelsAreTheLikeliest() {
    Problem problem = Lab.model("parameter m = 9  output y = m  output z = m");
    List<Measurement> data =
        Lab.both(
            Lab.exact("y", Lab.times(1, 1, 8), t -> t % 2 - 0.5),
            Lab.exact("z", Lab.times(1, 1, 8), t -> 10 + 2 * (t % 2) - 1));

    FitResult result =
        new Fit(List.of(new Unknown("m", -5, 15)), List.of(Lab.experiment(problem, data))).run();

    double m = Lab.values(result)[0];
    assertThat(m / (m * m + 0.25) + (m - 10) / (Math.pow(m - 10, 2) + 1))
        .isCloseTo(0, within(1e-3));
    assertThat(result.logLikelihood())
        .isCloseTo(
            -8 * Math.log(2 * Math.PI * Math.E)
                - 4 * Math.log((m * m + 0.25) * (Math.pow(m - 10, 2) + 1)),
            within(1e-6));
    assertThat(m).isCloseTo(0, within(0.1));
  }

  @Test
  void refusesWhatHasNoLogarithmAndNoiseThatVanishes() {
    Problem problem = Lab.model("parameter m = 1  output y = m * t  output sd = y");

    assertThatThrownBy(
            Lab.fit(problem, List.of(new Measurement("y", 1, 0)), "m").withLogNormal(List.of("y"))
                ::run)
        .hasMessage("log-normal noise needs positive measurements, but y at t = 1 is 0");
    Fit atZero = Lab.fit(problem, Lab.both(List.of(new Measurement("y", 0, 1)), FIVE), "m");
    assertThatThrownBy(atZero.withLogNormal(List.of("y"))::run)
        .hasMessageContaining("needs a positive value of `y`, not 0");
    assertThatThrownBy(atZero.withNoiseFormulas(Map.of("y", "sd"))::run)
        .hasMessageContaining("the noise of `y` must be positive, not 0");
  }
}
