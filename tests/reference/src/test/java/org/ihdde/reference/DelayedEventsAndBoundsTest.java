package org.ihdde.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.ihdde.reference.Problems.TIGHT;
import static org.ihdde.reference.Problems.finalValue;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ihdde.solver.Method;
import org.ihdde.solver.Problem;
import org.ihdde.solver.Sensitivities;
import org.ihdde.solver.SensitivityRequest;
import org.ihdde.solver.Settings;
import org.ihdde.solver.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code after}, its options and {@code bound}, against closed forms. */
class DelayedEventsAndBoundsTest {
  private static final String START = "time 0 .. 10 parameter p = 1.25 ";

  /** Each has y at the end, and its derivative by p. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          discrete y = 0 when t > p after 2 * p { y := t }                                           | 3.75 | 3
          # The delay is taken when the condition turns true, and the block when it runs.
          state x = 0 x' = 1 discrete y = 0 when x >= p after x { y := x * x }                       | 6.25 | 10
          # Sent at 1, 2 and 3, they arrive in the opposite order.
          discrete n = 0 discrete y = 0 when t > n + 1 and n < 3 { n += 1 } when t > n + 1 and n < 3 after p * (6.5 - 2 * t) { y := 2 * y + t } | 31.375 | 11.5
          discrete n = 0 state y = 0 y' = n when mod(t, 2) >= 1 after 3 * p { n += 1 }               | 9.75 | -9
          discrete y = 0 when t > p after 0 { y := t }                                               | 1.25 | 1
          # Two that are sent together move apart with p.
          discrete a = 0 discrete b = 0 state y = 0 y' = a + 3 * b when t > 1.25 after 1 { a := 1 } when t > p after 2 { b := 1 } | 28 | -3
          # At one instant they fire in the order of the file, among the timed events.
          discrete y = 1 at 3 { y += p } when t > 1 after 2 { y := 2 * y } at 3 { y += 1 }           | 5.5 | 2
          state y = 0 automaton a { mode on { y' = 1 goto off after p } mode off { y' = 0 goto on after 3 } } | 3.75 | 3
          discrete y = 0 automaton a { mode on { goto on after 3 * p { y := t } } }                  | 7.5 | 6
          # Leaving the mode cancels it, and coming back starts it anew.
          discrete y = 0 discrete k = 0 automaton a { mode m { goto z after 4 * p { y := t } goto n when t > 2 and k == 0 } mode n { goto m after 1 { k := 1 } } mode z { } } | 8 | 4
          # Three are on their way at once, each with the value that it has latched.
          state x = 0 x' = p discrete y = 0 when mod(t, 1) >= 0.5 and t < 3 after 4 { y := 2 * y + latched(x) } | 9.375 | 7.5
          state x = 0 x' = 1 discrete y = 0 when x > p after 2 { y := latched(x * x) * x }           | 5.078125 | 9.6875
          discrete a[i in 1 .. 2] = i output y = a[1] + 10 * a[2] at 2 { a[1] := 7 } when t > p after 3 { for i in 1 .. 2 { a[i] := latched(a[3 - i] * t) } } | 15 | 12
          # The second is cancelled at 3.5, before it is due.
          discrete y = 0 when (t > 1 and t < 2.5) or (t > 3 and t < 3.5) after p cancellable { y += t } | 2.25 | 1
          discrete y = 1 when t > p after 3 priority 1 { y += t } when t > p after 3 priority 2 { y := 2 * y } | 6.25 | 1
          state y = 0 bound y <= p y' = 1                                                            | 1.25 | 1
          state y = 0 bound y <= p y' = if t < 9 then 1 else -p                                      | 0 | 0
          state y = 1 bound y >= 0 y' = t - 4 * p                                                    | 12.5 | -20
          state y = 0 bound y <= p y' = 0 at 2 { y += 7 }                                            | 1.25 | 1
          state y = 0 bound y >= 0, y <= 20 y' = p at 2 { y -= 7 }                                   | 10 | 8
          state x = 0 bound x <= p x' = 1 state y = 0 y' = x(t - 1)                                  | 10.46875 | 7.75
          """)
  void hasItsValueItsDerivativeAndItsSavedState(String model, double exact, double slope) {
    Problem problem = Problems.of(START + model + " parameter spare = 1");
    Problem other = Problems.of(START + model + " parameter spare = 2");

    for (Method method : List.of(Method.AUTO, Method.RADAU)) {
      assertThat(finalValue(problem, TIGHT.withMethod(method), "y")).isCloseTo(exact, within(1e-9));
    }
    for (boolean adjoint : List.of(false, true)) {
      Sensitivities slopes =
          Sensitivities.of(
              problem,
              TIGHT,
              new SensitivityRequest(List.of("y"), List.of("p")).withAdjoint(adjoint));
      assertThat(slopes.failure()).isEmpty();
      assertThat(slopes.derivative(0, 0, 0)).isCloseTo(slope, within(1e-8));
    }
    Simulation run = Simulation.start(problem, TIGHT);
    for (double time : new double[] {1.25, 2.1, 3.3, 6}) {
      run.advanceTo(time);
      for (Problem reading : List.of(problem, other)) {
        Simulation resumed =
            Simulation.resume(Simulation.readSnapshot(reading, run.snapshot().toBytes()));
        resumed.advanceTo(10);
        assertThat(resumed.value(reading.indexOf("y")))
            .as("from %s", time)
            .isCloseTo(exact, within(1e-9));
      }
    }
  }

  @Test
  void aHundredThousandCanBeOnTheirWay() {
    Problem problem =
        Problems.of(
            "time 0 .. 200001 discrete n = 0 discrete total = 0 when mod(t, 1) >= 0.5 and t < 100000 after 100000.25 { n += 1; total += t }");

    Simulation run = Problems.solve(problem, Settings.DEFAULT);

    assertThat(run.value(0)).isEqualTo(100_000);
    assertThat(run.value(1)).isCloseTo(1e5 * 150_000.25, within(1e-2));
    // One step to each arrival, and to each of the two switches in a unit of time.
    assertThat(run.statistics().steps()).isLessThan(500_100);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          discrete y = 0 when t > 2 after 1 - t { y := 1 }                        | is -1
          discrete y = 0 at 1 { y := 1 } when y == 1 after 0 { y := 2 } when y == 2 after 0 { y := 1 } | for ever
          automaton a { mode m { goto m after 0 } }                               | for ever
          state y = p bound y <= 1 y' = 0                                         | starts above its bound
          """)
  void whatCannotGoOnSaysWhy(String model, String message) {
    assertThatThrownBy(() -> Problems.solve(Problems.of(START + model), TIGHT))
        .hasMessageContaining(message)
        .hasMessageContaining("test.ihdde:2");
  }

  @Property(tries = 20, seed = "5")
  void aStateIsNeverReportedBeyondItsBounds(@ForAll long seed, @ForAll boolean implicit) {
    Random random = new Random(seed);
    Problem problem =
        Problems.of(
            "time 0 .. 20 state x = 0.3 bound x >= 0.1, x <= 0.7 output y = x x' = "
                + (1 + random.nextDouble())
                + " * sin("
                + (1 + random.nextDouble())
                + " * t) - x(t - 1) / 3");
    Simulation run =
        Simulation.start(
            problem, Settings.DEFAULT.withMethod(implicit ? Method.RADAU : Method.AUTO));
    DoubleSummaryStatistics seen = new DoubleSummaryStatistics();

    for (int i = 0; i <= 4000; i++) {
      run.advanceTo(i / 200.0);
      seen.accept(run.value(0));
      seen.accept(run.value(1));
    }

    assertThat(seen.getMin()).isEqualTo(0.1);
    assertThat(seen.getMax()).isEqualTo(0.7);
  }
}
