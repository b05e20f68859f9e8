package org.ihdde.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.ihdde.solver.Problem;
import org.ihdde.solver.Sensitivities;
import org.ihdde.solver.SensitivityRequest;
import org.ihdde.solver.Simulation;
import org.ihdde.solver.spi.Equations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Many events that compare one quantity with numbers share a switch, and mean what they did. */
class ThresholdsTest {
  /** Each has x meet the levels k / 32 in another way. */
  private static final List<String> MOTIONS =
      List.of(
          "state x = 0.01  x' = 1.1 * cos(t)",
          "state x = 0.25  x' = 0.25",
          "state x = 0.25  x' = -0.25",
          "state x = 0.5  state v = 0  x' = v  v' = -0.2",
          "state x = 0.5  state v = 0  x' = v  v' = 0.2",
          "state x = 0.5  x' = if t > 1 and t < 3 then -0.125 else 0",
          "state x = 0.5  x' = if t > 1 and t < 3 then 0.125 else 0",
          "state x = 0.5  x' = 0  every 0.9 { x := 0.25 - x * 1.5 }",
          "state x = 0.01  x' = 0.125  at 1 { x := 0.5 }  at 2 { x := 0.25 }  at 3 { x := -0.75 }",
          "state x = 0.01  x' = if 2 * x > 1 then -1 else 1",
          "state x = 0.01  x' = -0.5  when 4 * x < -1 { x := 0.5 }",
          "state x = 0.01  discrete v = 0.5  x' = v  when 2 * x > 1 { v := -0.3 }",
          "state x = 0.01  x' = 0.5  bound x <= 0.5",
          "let x = 0.25 * t - 0.5  state y = 0  y' = 1");

  static Stream<Arguments> cases() {
    return MOTIONS.stream()
        .flatMap(motion -> Stream.of("<", "<=", ">", ">=").map(op -> Arguments.of(motion, op)));
  }

  /** The order of the firings shows in the hash, and their times in the sum. */
  private static Problem model(String motion, String comparison, String more) {
    return Problems.of(
        """
        time 0 .. 5  discrete n = 0  discrete hash = 0  discrete total = 0  discrete on = 1
        %s
        for i in 0 .. 71 {
          when x %s (mod(29 * i, 72) - 36) / 32 %s {
            n += 1  hash := mod(31 * hash + i, 10007)  total += t
          }
        }
        """
            .formatted(motion, comparison, more));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void fireAsTheyDoWithASwitchEach(String motion, String comparison) {
    Problem merged = model(motion, comparison, "");
    Problem separate = model(motion, comparison, "and on == 1");
    Simulation expected = Problems.solve(separate, Problems.TIGHT);

    Simulation first = Simulation.start(merged, Problems.TIGHT);
    first.advanceTo(2);
    Simulation run = Simulation.resume(Simulation.readSnapshot(merged, first.snapshot().toBytes()));
    run.advanceTo(5);

    assertThat(Equations.of(merged).switches()).hasSizeLessThan(8);
    for (String name : List.of("n", "hash", "total")) {
      int variable = merged.indexOf(name);
      assertThat(run.value(variable)).as(name).isCloseTo(expected.value(variable), within(1e-6));
    }
  }

  @Test
  void thousandsFireAtTheirTimes() {
    Problem problem =
        Problems.of(
            """
            time 0 .. 1  state x = 1  x' = x  discrete total = 0  discrete n = 0
            for i in 1 .. 2000 { when x > 1 + i / 2000 { total += t  n += 1 } }
            """);
    double total = 0;
    for (int i = 1; i <= 2000; i++) {
      total += Math.log(1 + i / 2000.0);
    }

    Simulation run = Problems.solve(problem, Problems.TIGHT);

    assertThat(Equations.of(problem).switches()).hasSize(1);
    assertThat(run.value(problem.indexOf("n"))).isEqualTo(2000);
    assertThat(run.value(problem.indexOf("total"))).isCloseTo(total, within(1e-8));
  }

  @Test
  void theirTimesAreDifferentiated() {
    Problem problem =
        Problems.of(
            """
            time 0 .. 1  parameter p = 2  state x = 0  x' = p  discrete total = 0
            for i in 1 .. 100 { when x > i / 100 { total += t } }
            """);
    for (boolean adjoint : new boolean[] {false, true}) {
      SensitivityRequest request =
          new SensitivityRequest(List.of("total"), List.of("p")).withAdjoint(adjoint);

      // The total is 50.5 / p.
      assertThat(Sensitivities.of(problem, Problems.TIGHT, request).derivative(0, 0, 0))
          .isCloseTo(-50.5 / 4, within(1e-9));
    }
  }
}
