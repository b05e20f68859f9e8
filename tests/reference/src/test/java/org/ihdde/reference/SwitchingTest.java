package org.ihdde.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.ihdde.solver.Discontinuity;
import org.ihdde.solver.Discontinuity.Kind;
import org.ihdde.solver.Problem;
import org.ihdde.solver.Settings;
import org.ihdde.solver.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Close, coinciding and tangential switches and events, on models with exact solutions. */
@Timeout(60)
class SwitchingTest {
  /** Each model runs from 0 to 10 with {@code x' = 1} from 0, and counts in {@code n}. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          159 | when sin(100 * x) > 0.999 { n += 1 }
          159 | when sin(100 * t) > 0.999999 { n += 1 }
          0   | when sin(100 * x) > 1.000001 { n += 1 }
          1   | when abs(x - 6.13) < 1e-9 { n += 1 }
          1   | when exp(-(x - 6.13)^2 * 100) > 0.5 { n += 1 }
          1   | when (x - 5)^3 > 0 { n += 1 }
          1   | when 1 / (x - 5.3) > 0 { n += 1 }
          2   | when atan2(sin(x), cos(x)) < 0 { n += 1 }
          3   | when tan(x) < 0 { n += 1 }
          1   | when x > 3 and log(x - 3) > 1 { n += 1 }
          0   | when x > 3.3 and log(x - 3.3) > 2 { n += 1 }
          1   | when 3 * x > 1 and 1 / (3 * x - 1) < 5 { n += if x < 0.35 then 9 else 1 }
          1   | when x < 3 and log(3 - x) < -2 { n += 1 }
          0   | when x > 0 { n += 1 }
          0   | when x^2 > 0 { n += 1 }
          0   | when 1 - cos(x) > 0 and x < 5 { n += 1 }
          1   | when x >= 10 { n += 1 }
          10  | when x >= 1 { x := 0; n += 1 }
          10  | when x >= 1 { x := 0 }  when x <= 0 { n += 1 }
          100 | when x >= 0.1 { x -= 0.1; n += 1 }
          100 | every 0.1 { n += 1 }
          12  | when x > 5 { n := 10 * n + 2 }  at 5 { n := 10 * n + 1 }
          12  | when 3 * x > 1 { n := 10 * n + 1 }  when x > 1 / 3 { n := 10 * n + 2 }
          21  | when x > 5 + 1e-12 { n := 10 * n + 1 }  when x > 5 { n := 10 * n + 2 }
          1   | when x > 5 { x := 0 }  when x >= 5 and t < 6 { n += 1 }
          9   | when mod(x, 1) < 0.5 and x < 9.9 { n += 1 }
          45  | every 1 from 0.5 { n += floor(x) }
          55  | every 1 { n += floor(x) }
          5   | at 7 { n := x(5) }
          10  | every 1 { n := n(t - 1) + 1 }
          0   | when sin(x)^2 + cos(x)^2 > 1.0000001 { n += 1 }
          1   | state y = 0  y' = max(0, x - 2)^2  when y > 0 { n += 1 }
          """)
  void firesAsOftenAsItShould(double count, String events) {
    Problem problem = Problems.of("time 0 .. 10  state x = 0  x' = 1  discrete n = 0\n" + events);

    assertThat(Problems.finalValue(problem, Settings.DEFAULT, "n")).isCloseTo(count, within(1e-12));
  }

  /**
   * Each model runs from 0 to 3 unless it says otherwise, and has the given {@code x} at the end.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0        | state x = 1  x' = -sign(x)
          0        | state x = 0  x' = if x > 0 then 1 else 0
          3        | state x = 0  x' = if x >= 0 then 1 else 0
          1        | state x = 0  x' = if x < 1 then 1 else 0
          1        | state x = 0  x' = if x <= 1 then 1 else -1
          0.5      | state x = 0  x' = if x <= 1 then 2 - t else 0
          0.75     | state x = 0  x' = if x <= 1 then 3 - 2 * abs(t - 1) else 0
          1.5      | state u = 0  state v = 0  output x = u - v  u' = if u <= 1 then 2 - t else 0  v' = if v >= -1.125 then t - 2.5 else 0
          0        | state x = 0  discrete u = 2  at 2 { u := -1 }  x' = if x > 1 then 0 else u
          1.5      | state x = 0  x' = if x <= 1 then 2 else max(0, t - 2)
          -0.5     | time 0 .. 2  state x = 0.5  state y = 0  x' = y - 0.5  y' = -x - sign(y) / 2
          1        | state u = 0  state y = 1  discrete x = 0  u' = t  y' = -1 - u - sin(y)  when y <= 0 { u := -1; x += 1 }
          2        | state x = 0.5  x' = 1.5 - floor(x)
          -4.5     | state x = 0  state v = 0  x' = v  v' = if x > 0 then 5 else -1
          0.5      | state x = 0  x' = t - 2 * sign(x)
          0.141120008059867 | state x = 1  x' = -3 * sign(x - sin(t))
          1        | state u = 2  state v = 0  output x = u^2 + v^2  let out = sign(u^2 + v^2 - 1)  u' = -v - u * out  v' = u - v * out
          0.25     | state y = 1  y' = 0.25 - sign(y)  output x = sign(y)
          0        | state y = 1  y' = 0.25 - sign(y)  output x = if sign(y) == 0 then 1 else 0
          1        | state y = 1  y' = -sign(y)  state x = 0  x' = sign(y(t - 1)) / 2
          1        | state x = 0.5  x' = if x > 0 and t < 2 then -1 else 1
          0        | state x = 0.5  x' = if x > 0 then -1 - x^1.5 else 0
          0        | state x = 0  x' = abs(sin(t)^2 + cos(t)^2 - 1)
          3        | state x = 0  x' = floor(t)
          1.5      | state x = 0  x' = mod(t, 1)
          8        | state x = 1  x' = x(floor(t))
          2.5      | state x = 1  history x = 0.5  x' = x(-t)
          4        | state x = 1  history x = 7  x' = x(0)
          1.5      | state x = 0  history x = if sin(pi * t) > 0 then 1 else 0  x' = x(t - 3.5)
          20.0855369231877 | state x = 1  x' = x(t - 1e-300)
          6        | state x = 0  discrete d = 0  x' = 1 + x'(t - d) / 2
          """)
  void followsTheExactSolution(double expected, String model) {
    Problem problem = Problems.of((model.startsWith("time") ? "" : "time 0 .. 3\n") + model);

    assertThat(Problems.finalValue(problem, Problems.TIGHT, "x")).isCloseTo(expected, within(1e-9));
    assertThat(Problems.finalValue(problem, Settings.DEFAULT, "x"))
        .isCloseTo(expected, within(1e-4));
  }

  /** Functions that meet a level tangentially and stay there, up to the solver's own error. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1.03776830912 | time 0 .. 3  state x = 0  x' = floor(x(t - 1) - x) - x / 2  every 0.75 { x += 0.7 }
          1.68615770406 | time 0 .. 4  state x = 0  state y = 0  history x = mod(t, 0.5)  x' = abs(x - y) - x / 2  y' = -abs(x(t - 0.5 - x^2 / 4)) - y / 2
          -1            | time 0 .. 3  state y = 0  y' = -t  let low = floor(y)  state x = 0  x' = low(min(t, 1 - t))
          """)
  void staysRightWhereAFunctionHugsItsLevel(double expected, String model) {
    for (double tolerance = 1e-4; tolerance > 1e-11; tolerance /= 10) {
      assertThat(
              Problems.finalValue(
                  Problems.of(model),
                  Settings.DEFAULT.withTolerances(tolerance, Math.min(tolerance, 1e-9)),
                  "x"))
          .isCloseTo(expected, within(100 * tolerance));
    }
  }

  @Test
  void findsEveryCrossingHoweverDistantTheStopTime() {
    Problem problem = Problems.of("time 0 .. 1e25  discrete n = 0  when sin(t) > 0.99 { n += 1 }");
    Simulation run = Simulation.start(problem, Settings.DEFAULT);
    run.advanceTo(100);

    assertThat(run.value(0)).isEqualTo(16);
  }

  @Test
  void locatesWhereSlidingBeginsAndEnds() {
    List<Discontinuity> found =
        Problems.discontinuities(Problems.named("pitfalls/sliding"), Settings.DEFAULT);

    assertThat(found).extracting(Discontinuity::order).containsExactly(1, 1, 2);
    assertThat(found.get(1).time()).isCloseTo(2, within(1e-12));
    assertThat(found.get(2).time()).isCloseTo(4, within(1e-12));
  }

  @Test
  void dryFrictionEndsAtRest() {
    // Each half swing loses twice the friction, until the spring is too weak: 2.1, -1.3, 0.5, 0.3.
    Problem problem =
        Problems.of("time 0 .. 20  state x = 2.1  state v = 0  x' = v  v' = -x - 0.4 * sign(v)");
    Simulation run = Problems.solve(problem, Problems.TIGHT);

    assertThat(run.value(0)).isCloseTo(0.3, within(1e-10));
    assertThat(run.value(1)).isZero();
  }

  @Test
  void reportsAJumpInTheHistoryAsTheParentOfItsChildren() {
    Problem problem =
        Problems.of(
            "time 0 .. 2.5  state x = 1  history x = if t < -0.5 then 0 else 1  x' = x(t - 1)");

    assertThat(Problems.discontinuities(problem, Settings.DEFAULT))
        .extracting(Discontinuity::time, Discontinuity::order, Discontinuity::kind)
        .containsExactly(
            tuple(0.0, 1, Kind.INITIAL),
            tuple(-0.5, 0, Kind.INITIAL),
            tuple(0.5, 1, Kind.PROPAGATED),
            tuple(1.0, 2, Kind.PROPAGATED),
            tuple(1.5, 2, Kind.PROPAGATED),
            tuple(2.0, 3, Kind.PROPAGATED),
            tuple(2.5, 3, Kind.PROPAGATED));
  }

  @Test
  void pausesAtJumpsButNotAtKinks() {
    Problem problem =
        Problems.of(
            """
            time 0 .. 4
            state x = 0  x' = cos(t)
            output kink = abs(x - 0.3) + max(0, x - 0.7)
            output late = x(t - 0.7)
            at 2 { x += 1 }
            """);
    Simulation run = Simulation.start(problem, Settings.DEFAULT);
    List<Double> pauses = new ArrayList<>();
    while (run.advanceToJump(4)) {
      pauses.add(run.time());
      int jumping = problem.indexOf(pauses.size() == 1 ? "x" : "late");
      assertThat(run.value(jumping) - run.valueBefore(jumping)).isCloseTo(1, within(1e-12));
    }

    assertThat(pauses).containsExactly(2.0, 2.7);
  }
}
