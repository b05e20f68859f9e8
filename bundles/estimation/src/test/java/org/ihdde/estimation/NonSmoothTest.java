package org.ihdde.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.ihdde.estimation.FitResult.Status;
import org.ihdde.solver.Problem;
import org.ihdde.solver.SolverException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Objectives with kinks, with jumps, and without a value in places. */
class NonSmoothTest {
  private static final String RAMP =
      "parameter slope = 1  state y = 0  y' = if t > on then slope else 0";

  /** A ramp from t = 4 whose value at 4 lies below zero: both neighbouring fits lead to 4. */
  private static final List<Measurement> DIP =
      Lab.exact("y", Lab.times(0, 1, 9), t -> t == 4 ? -1 : t == 5 ? 2.5 : 2 * Math.max(0, t - 4));

  private static final String DOSE =
      "parameter dose = 1  state x = 0  x' = -0.5 * x  at given { x += dose }\n";

  /** The curve after a dose at 4.3, although the measurement at 4 has already seen it. */
  private static final List<Measurement> EARLY =
      Lab.exact("x", Lab.times(0, 1, 10), t -> t < 4 ? 0 : 2 * Math.exp(-0.5 * (t - 4.3)));

  @ParameterizedTest
  @ValueSource(doubles = {2.5, 3, 4, 4.5, 6})
  void mayStartAndEndOnAKink(double guess) {
    Problem problem = Lab.model("parameter on = " + guess + "\n" + RAMP);

    FitResult result = Lab.fit(problem, DIP, "on", "slope").run();

    assertThat(result.status()).isEqualTo(Status.CONVERGED_AT_KINK);
    assertThat(result.message()).contains("converged at a kink");
    assertThat(Lab.values(result)).containsExactly(new double[] {4, 60.5 / 30}, within(1e-4));
    assertThat(result.kappa()).isEmpty();
    assertThat(result.estimates()).allMatch(estimate -> estimate.deviation().isPresent());
  }

  @Test
  void aKinkThatTwoUnknownsMoveUnderAConstraint() {
    Problem problem =
        Lab.model(
            "parameter a = 1  parameter b = 1.5  parameter on = a * b  output twice = b - a^3\n"
                + RAMP);
    Experiment experiment =
        Lab.experiment(problem, DIP)
            .withConstraints(List.of(new Constraint("b == a^3", "twice", OptionalDouble.empty())));

    FitResult result = new Fit(Lab.unknowns("a", "b", "slope"), List.of(experiment)).run();

    assertThat(result.status()).as(result.message()).isEqualTo(Status.CONVERGED_AT_KINK);
    assertThat(Lab.values(result))
        .containsExactly(new double[] {Math.sqrt(2), Math.sqrt(8), 60.5 / 30}, within(1e-4));
  }

  @Test
  void mayStartOnAKinkAndLeaveIt() {
    List<Measurement> data = Lab.exact("y", Lab.times(0, 1, 9), t -> 2 * Math.max(0, t - 4.4));

    FitResult result = Lab.fit(Lab.model("parameter on = 4\n" + RAMP), data, "on", "slope").run();

    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(Lab.values(result)).containsExactly(new double[] {4.4, 2}, within(1e-7));
  }

  @ParameterizedTest
  @ValueSource(strings = {"p", "p + dose / 2"})
  void mayEndBesideAJump(String time) {
    Problem problem =
        Lab.model(
            "parameter p = 3.1  parameter given = " + time + "\n" + DOSE + "output seen = given");
    List<Measurement> data = Lab.both(EARLY, List.of(new Measurement("seen", 0, 4.1)));

    FitResult result =
        Lab.fit(problem, data, "p", "dose").withNoise(Map.of("x", 0.05, "seen", 0.05)).run();

    assertThat(result.status()).as(result.message()).isEqualTo(Status.CONVERGED_AT_KINK);
    assertThat(result.message()).contains("x at t = 4");
    assertThat(result.chiSquare()).isCloseTo(4, within(0.05));
    assertThat(Lab.values(result)[1]).isCloseTo(2 * Math.exp(0.15), within(2e-3));
  }

  /** With the first guess, some bounces come before a measurement that they should follow. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void carriesJumpsPastMeasurementsOnTheirWrongSide(int seed) {
    Problem ball =
        Lab.model(
            """
            parameter e = 0.893  state h = 5.04  state v = 0
            h' = v  v' = -9.81
            when h < 0 { v := -e * v }
            """);
    List<Measurement> exact =
        Lab.simulated(ball, Map.of("e", 0.9, "h", 5.0), "v", Lab.times(0, 0.05, 160));
    List<Measurement> data = Lab.noisy(exact, 1, seed);
    double atTruth =
        IntStream.range(0, data.size())
            .mapToDouble(i -> Math.pow(data.get(i).value() - exact.get(i).value(), 2))
            .sum();

    FitResult result = Lab.fit(ball, data, "e", "h").withNoise(Map.of("v", 1.0)).run();

    assertThat(result.status()).isNotEqualTo(Status.NOT_CONVERGED);
    assertThat(result.chiSquare()).isLessThan(atTruth);
  }

  @Test
  void aTrialWithoutASolutionShortensTheStep() {
    // The full step from 0.01 goes to 0.19, where x blows up before the last measurement.
    Problem problem = Lab.model("parameter k = 0.01  state x = 1  x' = k * x^2");
    List<Measurement> data = Lab.exact("x", Lab.times(1, 1, 10), t -> 1 / (1 - 0.095 * t));

    assertThat(Lab.values(Lab.fit(problem, data, "k").run())[0]).isCloseTo(0.095, within(1e-8));
  }

  @Test
  void aTrialWithoutAStartValueShortensTheStep() {
    Problem problem = Lab.model("parameter p = 100  state x = sqrt(p)  x' = 0");

    FitResult result = Lab.fit(problem, Lab.exact("x", Lab.times(1, 1, 3), t -> 0.1), "p").run();

    assertThat(Lab.values(result)[0]).isCloseTo(0.01, within(1e-9));
  }

  @Test
  void aFitThatNeedsANegativeDelaySaysWhatStopsIt() {
    Problem problem = Lab.model("parameter tau = 1  state x = 0  x' = 1  output y = x(t - tau)");
    List<Measurement> data = Lab.exact("y", Lab.times(2, 1, 8), t -> t + 0.5);

    FitResult result = Lab.fit(problem, data, "tau").run();

    assertThat(result.status()).isEqualTo(Status.NOT_CONVERGED);
    assertThat(result.message()).contains("cannot be solved", "Bounds");
    assertThat(Lab.values(result)[0]).isCloseTo(0, within(0.01));
  }

  @Test
  void aFirstGuessWithoutASolutionIsAnError() {
    Problem problem = Lab.model("parameter k = 1  state x = 1  x' = k * x^2");
    Fit fit = Lab.fit(problem, List.of(new Measurement("x", 2, 5)), "k");

    assertThatThrownBy(fit::run).isInstanceOf(SolverException.class);
    FitResult rescued = fit.withStarts(8).run();
    assertThat(Lab.values(rescued)[0]).isCloseTo(0.4, within(1e-7));
    assertThat(rescued.notes()).anyMatch(note -> note.contains("at the first guess"));
  }

  @Test
  void aModelThatStopsBeforeTheDataEndIsAnError() {
    Problem problem = Lab.model("parameter k = 1  state x = 0  x' = k  when x > 3 { stop }");

    assertThatThrownBy(Lab.fit(problem, List.of(new Measurement("x", 5, 1)), "k")::run)
        .isInstanceOf(SolverException.class)
        .hasMessageContaining("stopped");
  }

  @Test
  void aLagThatEndsAtZeroHasItsDerivativeFromWithinTheBounds() {
    Problem problem =
        Lab.model("parameter lag = 0.2  state x = 0  discrete on = 0  x' = on  at lag { on := 1 }");
    List<Measurement> early = Lab.exact("x", Lab.times(1, 1, 4), t -> t + 0.1);

    FitResult result =
        new Fit(List.of(new Unknown("lag", 0, 1)), List.of(Lab.experiment(problem, early)))
            .withNoise(Map.of("x", 0.2))
            .run();

    assertThat(Lab.values(result)).containsExactly(0);
    assertThat(Lab.deviations(result)[0]).isCloseTo(0.1, within(1e-6));
  }
}
