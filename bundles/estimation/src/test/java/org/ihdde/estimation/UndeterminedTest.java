package org.ihdde.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.ihdde.estimation.FitResult.Combination;
import org.ihdde.estimation.FitResult.Estimate;
import org.ihdde.estimation.FitResult.Status;
import org.ihdde.solver.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UndeterminedTest {
  private static final List<Measurement> DECAY =
      Lab.noisy(Lab.exact("x", Lab.times(0, 0.25, 41), t -> 2 * Math.exp(-0.6 * t)), 0.01, 1);

  /** Equal first guesses make the gradients of a sum and a product parallel. */
  private static Problem decay(String rate) {
    return Lab.model("parameter a = 1  parameter b = 1  state x = 1  x' = -(" + rate + ") * x");
  }

  @ParameterizedTest
  @CsvSource({
    "a * b, a / b",
    "a / b, a * b",
    "a + b, a - b",
    "a * b^2, a / b^0.5",
    "a - 0.25 * b, a + 4 * b"
  })
  void onlyTheCombinationIsDetermined(String rate, String free) {
    FitResult plain = Lab.fit(decay("a"), DECAY, "a", "x").run();

    FitResult result = Lab.fit(decay(rate), DECAY, "a", "b", "x").run();

    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.estimates())
        .extracting(Estimate::determined)
        .containsExactly(false, false, true);
    assertThat(result.estimates().get(0).deviation()).isEmpty();
    assertThat(result.estimates().get(0).lower()).isEmpty();
    assertThat(result.correlation(0, 2)).isEmpty();
    assertThat(result.combinations())
        .extracting(Combination::formula, Combination::determined)
        .containsExactly(tuple(rate, true), tuple(free, false));
    Combination determined = result.combinations().get(0);
    assertThat(determined.value()).isCloseTo(Lab.values(plain)[0], within(1e-5));
    assertThat(determined.deviation().orElseThrow())
        .isCloseTo(Lab.deviations(plain)[0], withinPercentage(0.01));
    assertThat(result.estimates().get(2).deviation().orElseThrow())
        .isCloseTo(Lab.deviations(plain)[1], withinPercentage(0.01));
    assertThat(result.kappa().orElseThrow()).isCloseTo(plain.kappa().orElseThrow(), within(0.002));
    assertThat(result.degreesOfFreedom()).isEqualTo(39);
    assertThat(result.notes()).anyMatch(note -> note.contains("do not determine a and b"));
  }

  @Test
  void anyOtherCombinationIsGivenByItsLinearPart() {
    FitResult result = Lab.fit(decay("a^2 + b^3"), DECAY, "a", "b", "x").run();

    assertThat(result.notes()).anyMatch(note -> note.startsWith("Near the estimates"));
  }

  @Test
  void anUnknownWithoutEffectKeepsItsGuess() {
    FitResult result = Lab.fit(decay("a"), DECAY, "a", "b", "x").run();

    assertThat(result.estimates())
        .extracting(Estimate::determined)
        .containsExactly(true, false, true);
    assertThat(Lab.values(result)[1]).isEqualTo(1);
    assertThat(result.combinations()).extracting(Combination::formula).containsExactly("b");
  }

  @Test
  void noUnknownMayHaveAnEffect() {
    FitResult result = Lab.fit(decay("a"), DECAY, "b").run();

    assertThat(result.estimates().get(0).determined()).isFalse();
    assertThat(result.notes()).anyMatch(note -> note.contains("no effect"));
  }

  @Test
  void moreUnknownsThanMeasurements() {
    FitResult result = Lab.fit(decay("a"), DECAY.subList(4, 5), "a", "x").run();

    assertThat(result.estimates()).noneMatch(Estimate::determined);
    assertThat(result.residuals(0).get(0).fitted()).isCloseTo(DECAY.get(4).value(), within(1e-8));
  }

  @Test
  void aSaturationThatTheDataNeverReachLeavesARatio() {
    Problem problem =
        Lab.model("parameter top = 5  parameter half = 5  output y = top * t / (half + t)");
    List<Measurement> data = Lab.exact("y", Lab.times(1, 1, 10), t -> 2 * t + 0.01 * t * t);
    List<Unknown> positive =
        List.of(new Unknown("top"), new Unknown("half", 0, Double.POSITIVE_INFINITY));

    FitResult result = new Fit(positive, List.of(Lab.experiment(problem, data))).run();

    assertThat(result.estimates()).as(result.message()).noneMatch(Estimate::determined);
    assertThat(result.combinations().get(0).formula()).isEqualTo("top / half");
    assertThat(result.combinations().get(0).value()).isCloseTo(2 + 0.01 * 3025 / 385, within(1e-3));
  }
}
