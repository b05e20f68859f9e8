package org.ihdde.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import org.ihdde.solver.Discontinuity;
import org.ihdde.solver.Method;
import org.ihdde.solver.Problem;
import org.ihdde.solver.Sensitivities;
import org.ihdde.solver.SensitivityRequest;
import org.ihdde.solver.Settings;
import org.ihdde.solver.Simulation;
import org.ihdde.solver.Snapshot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What every method with error control must do. */
@ParameterizedClass
@EnumSource(names = "CONSERVATIVE", mode = EnumSource.Mode.EXCLUDE)
class MethodContractTest {
  private final Settings settings;

  MethodContractTest(Method method) {
    settings = Settings.DEFAULT.withMethod(method).withTolerances(1e-6, 1e-8);
  }

  @ParameterizedTest
  @CsvSource({
    "paul-impulses, y, 4.303485743099",
    "logarithmic-lag, y, 40.361728304672816",
    "vanishing-lag, y, 2.302585092994046",
    "neutral-steps, y, 6.125",
    "relays, x1, 0.375421085429",
    "irradiation, y, 99.3154708616",
    "pitfalls/delay-becomes-zero, y, -0.1839397205857",
    "pitfalls/delayed-output, back, 4.303539882125",
    "pitfalls/rounding, y, 12.6",
    "pitfalls/brief-crossing, seen, 1",
    "pitfalls/sliding, x, 0.5"
  })
  void solves(String model, String variable, double expected) {
    assertThat(Problems.finalValue(Problems.named(model), settings, variable))
        .isCloseTo(expected, withinPercentage(0.01));
  }

  @Test
  void solvesANeutralEquationWhoseDelayVanishes() {
    assertThat(Problems.finalValue(Problems.named("neutral-state-lag"), settings.withStop(3), "y"))
        .isCloseTo(Math.sin(3), withinPercentage(0.01));
  }

  @Test
  void reachesASwitchBeyondWhichItsBranchIsUndefined() {
    assertThat(Problems.finalValue(Problems.named("pitfalls/draining-tank"), settings, "level"))
        .isCloseTo(0, within(1e-8));
  }

  @Test
  void meetsTheToleranceBetweenSteps() {
    Problem problem =
        Problems.of("time 0 .. 6  state x = 0  history x = sin(t)  x' = -x(t - pi / 2)");
    Simulation run = Simulation.start(problem, settings);
    for (int i = 0; i <= 600; i++) {
      run.advanceTo(i / 100.0);
      assertThat(run.value(0)).isCloseTo(Math.sin(i / 100.0), within(2e-5));
    }
  }

  @Test
  void takesStepsLongerThanTheDelay() {
    // exp(-t) solves this, for any delay.
    Problem problem =
        Problems.of(
            "time 0 .. 2  state x = 1  history x = exp(-t)  x' = -exp(-1e-6) * x(t - 1e-6)");
    Simulation run = Problems.solve(problem, settings);

    assertThat(run.value(0)).isCloseTo(Math.exp(-2), withinPercentage(1e-3));
    assertThat(run.statistics().steps()).isLessThan(20_000);
  }

  @Test
  void tracksEveryDiscontinuityUpToOrderFive() {
    List<Discontinuity> found = Problems.discontinuities(Problems.named("paul-impulses"), settings);

    assertThat(found)
        .extracting(Discontinuity::order)
        .isEqualTo(
            Problems.table("paul-impulses-discontinuities").stream()
                .map(row -> Integer.valueOf(row[1]))
                .toList());
  }

  @Test
  void stopsWhereThereIsNoWayOn() {
    assertThatThrownBy(() -> Problems.solve(Problems.named("pitfalls/zeno-ball"), settings))
        .hasMessageContaining("at t = 4.06")
        .hasMessageContaining("Zeno");
    assertThatThrownBy(() -> Problems.solve(Problems.named("pitfalls/no-continuation"), settings))
        .hasMessageContaining("at t = 1.033");
  }

  @Test
  void repeatsBitForBitAfterARollback() {
    Problem problem = Problems.named("paul-impulses");
    Simulation run = Simulation.start(problem, settings);
    SplittableRandom random = new SplittableRandom(7);
    while (!run.finished()) {
      Snapshot saved = run.snapshot();
      run.advanceTo(run.time() + random.nextDouble());
      run = Simulation.resume(Simulation.readSnapshot(problem, saved.toBytes()));
      run.advanceTo(run.time() + 0.2 * random.nextDouble());
    }

    assertThat(run.value(0)).isEqualTo(Problems.finalValue(problem, settings, "y"));
  }

  @Test
  void differentiatesInBothModes() {
    // x = (x0 + dose) (1 - (t - 1 - lag)) after the dose has come round, less x0 (1 + lag).
    Problem problem =
        Problems.of(
            """
            time 0 .. 2.5
            parameter lag = 1.25  parameter dose = 2  parameter given = 1  parameter k = 0.5
            state x = 0  state y = 0
            x' = -k * x  y' = x(t - lag)
            at given { x += dose }
            """);
    SensitivityRequest request =
        new SensitivityRequest(List.of("y"), List.of("lag", "dose", "given", "k"));
    double decay = Math.exp(-0.5 * 0.25);
    double[] exact = {-2 * decay, 2 * (1 - decay), -2 * decay, decay - 8 * (1 - decay)};
    for (boolean adjoint : new boolean[] {false, true}) {
      Sensitivities found = Sensitivities.of(problem, settings, request.withAdjoint(adjoint));
      for (int p = 0; p < exact.length; p++) {
        assertThat(found.derivative(0, 0, p)).isCloseTo(exact[p], within(1e-5));
      }
    }
  }
}
