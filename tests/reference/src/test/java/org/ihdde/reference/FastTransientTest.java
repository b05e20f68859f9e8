package org.ihdde.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.ihdde.solver.Problem;
import org.ihdde.solver.Settings;
import org.ihdde.solver.Simulation;
import org.ihdde.solver.SolverException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A rise from zero that is over within a few roundings of the time is followed, or refused. */
class FastTransientTest {
  private static final Problem PULSED =
      Problems.of(
          """
          time 0 .. 1e6  parameter k = 1  state x = 0
          x' = k * ((if mod(t, 1e5) > 5e4 then 1 else 0) - x)
          """);

  @ParameterizedTest
  @ValueSource(doubles = {1e15, 1e18, 1e20, 1e25, 1e60})
  void whatItLeavesBehindIsRight(double rate) {
    Problem problem =
        Problems.of(
            "time 0 .. 100 parameter k = 1 state x = 0 state y = 0 x' = k * (1 - x) y' = k * (1 - x)^2");

    Simulation run = Problems.solve(problem, Settings.DEFAULT.withValue("k", rate));

    assertThat(run.value(1)).isCloseTo(0.5, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e8, 1e9, 3e9})
  void noLongStepPassesOverIt(double rate) {
    Simulation run = Simulation.start(PULSED, Settings.DEFAULT.withValue("k", rate));
    for (double t = 7e4; t < 1e6; t += 1e5) {
      run.advanceTo(t);
      assertThat(run.value(0)).as("at %s", t).isCloseTo(1, within(1e-6));
    }
  }

  @Test
  void oneThatTheTimeCannotResolveEndsTheRun() {
    assertThatThrownBy(() -> Problems.solve(PULSED, Settings.DEFAULT.withValue("k", 1e11)))
        .isInstanceOf(SolverException.class)
        .hasMessageContaining("changes too fast for any step");
  }
}
