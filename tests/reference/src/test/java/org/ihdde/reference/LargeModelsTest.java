package org.ihdde.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.ihdde.solver.Problem;
import org.ihdde.solver.Settings;
import org.ihdde.solver.Simulation;
import org.junit.jupiter.api.Test;

/** Models with arrays, large enough that their code spans many methods and classes. */
class LargeModelsTest {
  private static final Settings SETTINGS = Settings.DEFAULT.withTolerances(1e-9, 1e-11);

  @Test
  void aWaveTravelsRoundARing() {
    // x[i] = sin(t + 2 pi i / N) solves this. No switch is crossed, but each is watched.
    int size = 3000;
    Problem ring =
        Problems.of(
            """
            time 0 .. 4   constant N = 3000   parameter shift = 2 * pi / N
            state x[i in 1 .. N] = sin(i * shift)
            for i in 1 .. N {
              history x[i] = sin(t + i * shift)
              x[i]' = -min(2, x[mod(i, N) + 1](t - pi / 2 - shift))
            }
            """);
    Simulation run = Problems.solve(ring, SETTINGS);
    for (int i = 1; i <= size; i++) {
      assertThat(run.value(ring.indexOf("x[" + i + "]")))
          .isCloseTo(Math.sin(4 + 2 * Math.PI * i / size), within(1e-7));
    }
  }

  @Test
  void eachOfManyEventsAndDelaysKeepsItsOwnTime() {
    int size = 500;
    Problem line =
        Problems.of(
            """
            time 0 .. 3   constant N = 500   state x = 0   x' = 1   discrete seen[i in 1 .. N] = 0
            for i in 1 .. N { when x(t - i / N) > 1 { seen[i] := t } }
            """);
    Simulation run = Problems.solve(line, SETTINGS);
    for (int i = 1; i <= size; i++) {
      assertThat(run.value(line.indexOf("seen[" + i + "]")))
          .isCloseTo(1 + (double) i / size, within(1e-9));
    }
  }

  @Test
  void equalOscillatorsLockAtTheFrequencyThatTheoryGives() {
    double frequency = 1.5;
    for (int i = 0; i < 100; i++) {
      frequency = 1.5 - 0.6 * Math.sin(0.3 * frequency);
    }
    Problem network = Problems.named("oscillators");
    Settings equal = SETTINGS.withValue("spread", 0);
    double early = Problems.finalValue(network, equal.withStop(200), "phase[1]");
    double late = Problems.finalValue(network, equal.withStop(210), "phase[1]");
    assertThat((late - early) / 10).isCloseTo(frequency, within(1e-6));
    assertThat(Problems.finalValue(network, SETTINGS.withValue("tau", 2), "synchrony"))
        .isLessThan(0.1);
  }

  @Test
  void onlySlowDriversMakeAJam() {
    Problem traffic = Problems.named("traffic");
    Settings halfway = Settings.DEFAULT.withStop(54);
    assertThat(Problems.finalValue(traffic, halfway, "slowest")).isLessThan(12);
    assertThat(Problems.finalValue(traffic, halfway.withValue("reaction", 0.2), "slowest"))
        .isGreaterThan(19);
  }

  @Test
  void automataThatSwitchTogetherDoNotMultiplyTheEvaluations() {
    StringBuilder model = new StringBuilder("time 0 .. 3 ");
    for (int i = 1; i <= 200; i++) {
      model.append(
          "state x# = 0 automaton a# { mode m { x#' = # goto n when t >= 1 } mode n { x#' = 0 } } "
              .replace("#", Integer.toString(i)));
    }

    Simulation run = Problems.solve(Problems.of(model.toString()), Settings.DEFAULT);

    assertThat(run.value(199)).isCloseTo(200, within(1e-10));
    assertThat(run.statistics().evaluations()).isLessThan(200);
  }
}
