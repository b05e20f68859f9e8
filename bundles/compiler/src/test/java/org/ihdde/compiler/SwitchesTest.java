package org.ihdde.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.ihdde.solver.spi.Kernel.DORMANT;

import java.util.List;
import org.ihdde.solver.spi.Switch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SwitchesTest {
  private static Bench bench(String slope) {
    return Bench.of(
        "parameter p = 2 state x = 1 state y = 2 discrete n = 1 input u = 0 y' = 0 x' = " + slope);
  }

  private static List<Switch> switches(String slope) {
    return bench(slope).equations.switches();
  }

  private static double[] functions(Bench bench) {
    return bench.evaluate(bench.equations.switching());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "if x > 0 or 0 >= x or -x < 0 then sign(x) + abs(-x) else max(0, x) + min(x, 0)",
        "if x > y or y <= x or x - y > 0 or 0 < y - x then abs(y - x) else max(x, y) + min(y, x)",
        "if x > -1 or -1 > x or -x < 1 then abs(x + 1) + sign(1 + x) else max(x, -1)",
        "if x > -y or y < -x or x + y < 0 then abs(y + x) else 0",
        "if p < x or x - p > 0 then abs(p - x) else 0",
        "mod(t, p) + floor(t / p)"
      })
  void allWaysToWriteASurfaceShareOneSwitch(String slope) {
    assertThat(switches(slope)).hasSize(1);
  }

  @Test
  void whatChangesOnlyAtEventsNeedsNoSwitch() {
    Bench bench =
        bench("if n(t - 1) > 0 and p < 3 then abs(n - p) + floor(p / 4) + min(n, p) else 0");
    assertThat(bench.equations.switches()).isEmpty();
    assertThat(bench.settle().derivatives()[0]).isEqualTo(2);
    assertThat(switches("abs(floor(x)) + (if sign(y) == 1 then 1 else 0)")).hasSize(2);
    assertThat(switches("abs(u)")).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "if log(p) > 0 then 1 else 2",
        "if not sqrt(n) < 3 then 1 else 2",
        "if n < 5 and n^0.5 != 3 then 1 else 2",
        "if (n + 1) / (p + 1) > 0.1 or x > 0 then 1 else 2"
      })
  void aComparisonWithoutValueDecidesNothing(String slope) {
    Bench bench = bench(slope).settle();
    assertThat(bench.derivatives()[0]).isIn(1.0, 2.0);
    assertThat(bench.define("p", -1).set("n", -1).derivatives()[0]).isNaN();
  }

  @Test
  void aComparisonThatIsNotNeededMayLackAValue() {
    Bench bench = bench("if (p > 0 and log(p) > 0) or n < 0 or sqrt(n) > 1 then 1 else 2");
    assertThat(bench.define("p", -1).set("n", -1).derivatives()[0]).isEqualTo(1);
  }

  @Test
  void traitsFollowTheUses() {
    assertThat(
            switches(
                "abs(x) + max(y, 0) + sign(y) + floor(n * t + p) + abs(abs(t - 1) - 1) + sign(t * t - 1)"))
        .extracting(each -> each.origin().text(), Switch::whole, Switch::kink, Switch::affineInTime)
        .containsExactly(
            tuple("abs(x)", false, true, false),
            tuple("max(y, 0)", false, false, false),
            tuple("floor(n * t + p)", true, false, true),
            tuple("abs(t - 1)", false, true, true),
            tuple("abs(abs(t - 1) - 1)", false, true, true),
            tuple("sign(t * t - 1)", false, false, false));
  }

  @Test
  void comparisonsOnTheSurfaceAreExact() {
    Bench bench =
        bench(
            "(if x >= 1 then 1 else 0) + (if x > 1 then 10 else 0) + (if x <= 1 then 100 else 0)");
    assertThat(bench.settle().derivatives()[0]).isEqualTo(101);
  }

  @Test
  void aSwitchInAnArmNotTakenIsDormant() {
    Bench bench = bench("if x > 0 and log(x) > 1 then abs(y - 5) else 0");
    assertThat(functions(bench.set("x", -1))).containsExactly(-1, DORMANT, DORMANT);
    assertThat(functions(bench.set("x", 1))).containsExactly(1, -1, DORMANT);
    assertThat(functions(bench.set("x", 3))).containsExactly(3, Math.log(3) - 1, -3);
  }

  @Test
  void switchesThatGuardEachOtherSettle() {
    Bench bench = bench("if (if n > 0 then x > 0 and y > 0 else y > 0 and x > 0) then 1 else 0");
    bench.set("x", -1).set("y", -2);
    assertThat(functions(bench)).containsExactly(-1, DORMANT);
    assertThat(functions(bench.set("n", 0))).containsExactly(DORMANT, -2);
  }

  @Test
  void oneUnconditionalUseMakesASwitchAlwaysLive() {
    Bench bench =
        bench("(if n > 0 then abs(x) else 0) + sign(x) + (if p > 0 then abs(y) else 2 * abs(y))");
    assertThat(bench.equations.switching().reads()).containsExactly(0, 1);
    assertThat(bench.equations.switching().reads(1)).containsExactly(1);
  }

  @Test
  void modesAndActionsHaveTheirOwnSwitches() {
    Bench bench =
        Bench.of(
            """
            state x = 1
            automaton a {
              mode one { x' = abs(x - 2)  goto two when x > 3 { x := abs(x - 4) } }
              mode two { x' = 0           goto one when x < 5 }
            }
            """);
    assertThat(functions(bench.settle())).containsExactly(-1, -2, DORMANT, DORMANT);
    assertThat(functions(bench.set("a", 1))).containsExactly(DORMANT, DORMANT, DORMANT, -4);
    bench.frame[bench.layout.firing()] = 0;
    assertThat(functions(bench.settle())).containsExactly(DORMANT, DORMANT, -3, -4);
  }

  @Test
  void unusedDefinitionsLeaveNothingBehind() {
    Bench bench =
        Bench.of("state x = 1 let unused = abs(x(t - 1)) x' = if 1 > 2 then sign(x) else 1");
    assertThat(bench.equations.switches()).isEmpty();
    assertThat(bench.equations.delays()).isEmpty();
  }
}
