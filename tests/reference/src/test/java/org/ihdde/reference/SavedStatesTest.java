package org.ihdde.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.ihdde.solver.Problem;
import org.ihdde.solver.Settings;
import org.ihdde.solver.Signal;
import org.ihdde.solver.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which models a saved state fits, and going on from its solution alone. */
class SavedStatesTest {
  private static final Settings SETTINGS = Settings.DEFAULT.withTolerances(1e-10, 1e-10);
  private static final String MODEL =
      "time 0 .. 4  constant c = 2  parameter k = 1  state x = k  discrete n = 0"
          + "  x' = -k * x(t - 1) / c  every 1 { n += 1 }  at 3 { n := 2 * n }";

  private static byte[] savedAt(Problem problem, double time) {
    Simulation run = Simulation.start(problem, SETTINGS);
    run.advanceTo(time);
    return run.snapshot().toBytes();
  }

  private static Simulation goOn(Problem problem, byte[] bytes) {
    Simulation run = Simulation.resume(Simulation.readSnapshot(problem, bytes));
    run.advanceTo(run.stopTime());
    return run;
  }

  /** Another value of a parameter makes another compiled form, so the working state is dropped. */
  @ParameterizedTest
  @MethodSource("org.ihdde.reference.Combinations#all")
  void theSolutionAloneIsEnoughToGoOn(Combinations.Case each) {
    Problem saving = Problems.of(each.text() + "\nparameter spare = 1");
    Problem reading = Problems.of(each.text() + "\nparameter spare = 2");
    Simulation whole = Problems.solve(saving, SETTINGS);
    for (int fifth = 0; fifth <= 5; fifth++) {
      double time = whole.startTime() + (whole.stopTime() - whole.startTime()) * fifth / 5;
      assertThat(goOn(reading, savedAt(saving, time)).value(reading.indexOf("y")))
          .as("from t = %s", time)
          .isCloseTo(each.exact(), within(1e-8 * (1 + Math.abs(each.exact()))));
    }
  }

  /** The integral is 1 of the declared value, 16 and 16 of u's rows, and 3 + 20 of w. */
  @Test
  void aRunGoesOnThroughThePastThatSignalsGive() {
    String text = "time 0 .. 7  input u = 1  input w = 1  state x = 0  x' = u(t - 5) + w";
    Problem saving = Problems.of(text + "  parameter spare = 1");
    Settings driven =
        SETTINGS
            .withSignal("u", new Signal(new double[] {-4, -2, -2, 4}, new double[] {10, 6, 2, 8}))
            .withSignal("w", new Signal(new double[] {3}, new double[] {5}));
    for (Problem reading : List.of(saving, Problems.of(text + "  parameter spare = 2"))) {
      for (double time = 0; time < 7; time += 0.5) {
        Simulation run = Simulation.start(saving, driven);
        run.advanceTo(time);
        assertThat(goOn(reading, run.snapshot().toBytes()).value(0))
            .as("from t = %s", time)
            .isCloseTo(56, within(1e-9));
      }
    }
  }

  @Test
  void layoutWordsAndValuesOfParametersAreNoPartOfTheModel() {
    Problem saving = Problems.of(MODEL);
    Problem reading =
        Problems.of(
            """
            time 0 .. 9  // longer
            every 1.0 { n += 1 }
            x' = (-k * x(t - 1)) / c
            discrete n = 0 "a count"
            state x: m = k
            at 3 { n := 2 * n }
            parameter k = 5
            constant c = 1 + 1
            estimate k
            """);
    Simulation expected = Problems.solve(saving, SETTINGS);
    Simulation run = goOn(reading, savedAt(saving, 1.7));
    assertThat(run.time()).isEqualTo(4);
    assertThat(run.value(reading.indexOf("k"))).isOne();
    assertThat(run.value(0)).isCloseTo(expected.value(0), within(1e-9));
    assertThat(run.value(1)).isEqualTo(7);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "c = 2>c = 3",
        "x = k>x = 2 * k",
        "t - 1>t - 2",
        "n += 1>n -= 1",
        "every 1 { n += 1 }  at 3 { n := 2 * n }>at 3 { n := 2 * n }  every 1 { n += 1 }"
      })
  void anyOtherChangeMakesAnotherModel(String change) {
    String[] parts = change.split(">", 2);
    Problem other = Problems.of(MODEL.replace(parts[0], parts[1]));
    byte[] bytes = savedAt(Problems.of(MODEL), 1.7);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Simulation.readSnapshot(other, bytes))
        .withMessageContaining("another model");
  }
}
