package org.ihdde.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import java.util.concurrent.CancellationException;
import org.ihdde.solver.Problem;
import org.ihdde.solver.Settings;
import org.ihdde.solver.Simulation;
import org.ihdde.solver.SolverException;
import org.ihdde.solver.SolverException.Reason;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where there is no unique way on, the run ends with the time and the source text responsible. */
@Timeout(60)
class FailureTest {
  private static SolverException failure(Problem problem, Settings settings) {
    SolverException failure =
        catchThrowableOfType(SolverException.class, () -> Problems.solve(problem, settings));
    assertThat(failure).as("a failure").isNotNull();
    return failure;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          STEP_TOO_SMALL   | 1   | 1e-4 | x' = x^2      | state x = 1  x' = x^2
          STEP_TOO_SMALL   | 1.5707963 | 1e-4 | x' = 1 + x^2 | state x = 0  x' = 1 + x^2
          STEP_TOO_SMALL   | 0.5 | 1e-4 | x' = -1 / x   | state x = 1  x' = -1 / x
          STEP_TOO_SMALL   | 0.7 | 2e-2 | x' = 1000 * x | state x = 1  x' = 1000 * x
          NOT_FINITE       | 1   | 1e-6 | y' = sqrt(x)  | state x = 1  state y = 0  x' = -1  y' = sqrt(x)
          NOT_FINITE       | 0   | 0    | x' = log(x)   | state x = -1  x' = log(x)
          NOT_FINITE       | 1   | 1e-6 | y' = sqrt     | state x = 1e6  state y = 0  x' = 1  y' = sqrt(1000001 - x)
          NOT_FINITE       | 1   | 1e-9 | sqrt(x) > 2   | state x = 1  x' = -1  when sqrt(x) > 2 { stop }
          NOT_FINITE       | 1   | 0    | when log(n)   | discrete n = 1  at 1 { n := -1 }  when log(n) > 1 { stop }
          NOT_FINITE       | 2   | 0    | at 2          | state x = 1  x' = -1  at 2 { x := log(x) }
          NOT_FINITE       | 1   | 1e-6 | x(t - sqrt    | state x = 1  x' = x(t - sqrt(1 - t))
          BAD_ARGUMENT     | 1   | 1e-3 | x(t - d)      | state x = 1  state d = 1  d' = -1  x' = x(t - d)
          BAD_ARGUMENT     | 1   | 0    | x(t - lag)    | discrete lag = 1  at 1 { lag := -1 }  state x = 1  x' = x(t - lag)
          BAD_ARGUMENT     | 2   | 1e-9 | x(t / 2)      | memory 1  state x = 1  x' = -x(t / 2)
          NOT_UNIQUE       | 0   | 0    | sign(x)       | state x = 0  x' = sign(x)
          NOT_UNIQUE       | 1   | 0    | sign(x)       | state x = 1  x' = sign(x)  at 1 { x := 0 }
          NOT_UNIQUE       | 2   | 1e-9 | sign(y)       | state x = 1  state y = 2  x' = -sign(x)  y' = -sign(y)  state z = 0  z' = sign(x) * sign(y)
          TRAPPED_ARGUMENT | 1   | 1e-9 | t < -1        | state x = 0  let u = if t < -1 then 0 else 2  x' = u(t - 2 - x)
          TRAPPED_ARGUMENT | 2   | 1e-9 | n(t - 1 - x)  | state x = 0  discrete n = 0  at 1 { n := 2 }  x' = n(t - 1 - x)
          EVENT_LOOP       | 1   | 1e-9 | goto          | state x = 0  automaton a { mode up { x' = 1  goto down when x >= 1 }  mode down { x' = -1  goto up when x < 1 } }
          EVENT_LOOP       | 1   | 0    | when n        | discrete n = 0  at 1 { n := 1 }  when n == 1 { n := 2 }  when n == 2 { n := 1 }
          ZENO             | 2   | 1e-6 | when t > next | discrete next = 1  discrete gap = 0.5  when t > next { next += gap; gap := gap / 2 }
          ZENO             | 1   | 1e-3 | sin           | state x = 0  x' = sign(sin(1 / (1 - t)))
          ZENO             | 3.5355339 | 1e-6 | sign    | state x = 1  state v = 0  x' = v  v' = -2.5 * sign(x) - 1.5 * sign(v)
          """)
  void namesTimeAndCause(Reason reason, double time, double margin, String text, String model) {
    SolverException failure = failure(Problems.of("time 0 .. 5\n" + model), Settings.DEFAULT);

    assertThat(failure).hasMessageContaining(text).hasMessageContaining("test.ihdde:3:");
    assertThat(failure.reason()).as(failure.getMessage()).isEqualTo(reason);
    assertThat(failure.time()).isCloseTo(time, within(margin));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-3, 1e-6, 1e-12})
  void stopsTheReferenceProblemsThatHaveNoContinuation(double tolerance) {
    Settings settings = Settings.DEFAULT.withTolerances(tolerance, tolerance / 100);
    SolverException zeno = failure(Problems.named("pitfalls/zeno-ball"), settings);
    SolverException trapped = failure(Problems.named("pitfalls/no-continuation"), settings);

    assertThat(zeno).hasMessageContaining("Zeno").hasMessageContaining("h < 0");
    assertThat(zeno.time()).isCloseTo(4.0637127688716, within(1e-5));
    assertThat(trapped.reason()).isEqualTo(Reason.TRAPPED_ARGUMENT);
    assertThat(trapped.time()).isCloseTo(125.0 / 121, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "1e-9, 0", "1e-3, 0", "0.5, 1", "0.01, 1000", "0.99, 0", "0.99, 3"})
  void neverLetsABallFallThroughTheFloor(double restitution, double floor) {
    Problem ball =
        Problems.of(
            """
            time 0 .. 300
            parameter e = 1  parameter level = 0
            state h = level + 1  state v = 0
            h' = v  v' = -2
            when h < level { v := -e * v }
            """);
    Simulation run =
        Simulation.start(
            ball, Settings.DEFAULT.withValue("e", restitution).withValue("level", floor));
    SolverException zeno = catchThrowableOfType(SolverException.class, () -> run.advanceTo(300));

    assertThat(zeno).hasMessageContaining("Zeno");
    assertThat(zeno.time()).isCloseTo((1 + restitution) / (1 - restitution), within(2e-3));
    assertThat(run.time()).isEqualTo(zeno.time());
    assertThat(run.value(0)).isCloseTo(floor, within(1e-9));
    assertThatThrownBy(() -> run.advanceTo(300)).isSameAs(zeno);
  }

  /** Putting the ball back on the floor gives it a rounding error's worth of energy each time. */
  @ParameterizedTest
  @CsvSource({"0.5, 0", "0.99, 0", "0.99, 3", "0.999, 0"})
  void recognizesTheZenoPointOfABallThatIsPutBack(double restitution, double floor) {
    String text =
        "time 0 .. 3000  state h = %s + 1  state v = 0  h' = v  v' = -2  when h < %s { h := %s; v := -%s * v }";
    SolverException zeno =
        failure(Problems.of(text.formatted(floor, floor, floor, restitution)), Settings.DEFAULT);

    assertThat(zeno.reason()).isEqualTo(Reason.ZENO);
    assertThat(zeno.time()).isCloseTo((1 + restitution) / (1 - restitution), within(2e-3));
  }

  @Test
  void refusesAConstantDelayThatIsSetNegative() {
    SolverException failure =
        failure(Problems.named("mackey-glass"), Settings.DEFAULT.withValue("tau", -1));

    assertThat(failure).hasMessageContaining("future").hasMessageContaining("y(t - tau)");
  }

  @Test
  void namesAnOutputThatIsNoNumber() {
    Problem problem = Problems.of("time 0 .. 2  state x = 1  x' = -1  output y = sqrt(x)");
    Simulation run = Problems.solve(problem, Settings.DEFAULT);

    assertThatThrownBy(() -> run.value(problem.indexOf("y")))
        .hasMessageContaining("at t = 2.0: the output `y` is NaN");
  }

  @Test
  void endsAtTheLimitOnStepsAndWhenCancelled() {
    Problem problem = Problems.named("mackey-glass");

    assertThat(failure(problem, Settings.DEFAULT.withStepLimit(100)).reason())
        .isEqualTo(Reason.TOO_MANY_STEPS);
    assertThatThrownBy(
            () -> Problems.solve(problem, Settings.DEFAULT.withMonitor(done -> done < 0.5)))
        .isInstanceOf(CancellationException.class);
  }

  @ParameterizedTest
  @CsvSource({
    "period, 0, is not positive",
    "period, 1e-20, is too short",
    "end, -1, cannot go from",
    "root, -1, `rate` is NaN",
    "y, 1, no value to set",
    "z, 1, no parameter or variable `z`"
  })
  void refusesSettingsThatMakeNoSense(String name, double value, String message) {
    Problem problem =
        Problems.of(
            """
            time 0 .. end
            parameter end = 1  parameter period = 1  parameter root = 1  parameter rate = sqrt(root)
            state x = 0  x' = rate  output y = x  every period { x := 0 }
            """);

    assertThatIllegalArgumentException()
        .isThrownBy(() -> Simulation.start(problem, Settings.DEFAULT.withValue(name, value)))
        .withMessageContaining(message);
  }
}
