package org.ihdde.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.tuple;
import static org.ihdde.compiler.Summary.Dependence.CONSTANT;
import static org.ihdde.compiler.Summary.Dependence.STATE;
import static org.ihdde.compiler.Summary.Dependence.TIME;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.ihdde.compiler.flat.FlatModel;
import org.ihdde.compiler.flat.Flattener;
import org.ihdde.compiler.flat.Op;
import org.ihdde.solver.Origin;
import org.ihdde.solver.Variable;
import org.ihdde.solver.Variable.Kind;
import org.ihdde.solver.spi.Event;
import org.junit.jupiter.api.Test;

class DeclarationsTest {
  private static final String CHAIN =
      """
      constant N = 3
      parameter w[i in 1 .. 3] = [40, 25, 18]
      state x[i in 1 .. N] = i^2
      for i in 1 .. N { x[i]' = w[mod(i, 3) + 1] + (if i > 1 then x[i - 1] else sum(j in 1 .. N: x[j])) }
      output top = max(i in 1 .. N: x[i] * (-1)^i)
      """;

  @Test
  void variablesStandInTheSolversOrder() {
    Bench bench =
        Bench.of(
            """
            parameter q = 2 * p   output on = x > 0   input u: V = 1 "drive"   constant c = 2
            automaton a { mode up {} }   discrete n = c   conserved e = x   disturbance w in 1 .. 2
            parameter p in 1 .. 2   state x = q   x' = w
            """);
    assertThat(bench.problem.variables())
        .extracting(Variable::name, Variable::kind, Variable::calculated, Variable::logical)
        .containsExactly(
            tuple("x", Kind.STATE, true, false),
            tuple("n", Kind.DISCRETE, false, false),
            tuple("a", Kind.AUTOMATON, false, false),
            tuple("u", Kind.INPUT, false, false),
            tuple("on", Kind.OUTPUT, false, true),
            tuple("e", Kind.OUTPUT, false, false),
            tuple("q", Kind.PARAMETER, true, false),
            tuple("p", Kind.PARAMETER, false, false));
    assertThat(bench.problem.variables().get(3))
        .extracting(Variable::unit, Variable::description)
        .containsExactly("V", "drive");
    assertThat(bench.equations.conserved()).containsExactly(5);
    assertThat(bench.derivatives()).containsExactly(1.5);
    assertThat(bench.frame).startsWith(3, 2, 0, 1);
  }

  @Test
  void aParameterFollowsOthersUnlessItIsSet() {
    Bench bench = Bench.of("parameter q = 2 * p parameter p = 1 state x = q^2 x' = 0");
    assertThat(bench.define("p", 3).frame[0]).isEqualTo(36);
    assertThat(Bench.column(bench.equations.setup(), bench.settings, 4)).startsWith(24, 2, 1);
    assertThat(bench.define("q", 5).frame[0]).isEqualTo(25);
    assertThat(Bench.column(bench.equations.setup(), bench.settings, 4)).startsWith(0, 0, 1);
    assertThat(Bench.column(bench.equations.setup(), bench.settings, 2)).startsWith(10, 1, 0);
  }

  @Test
  void arraysAreExpanded() {
    Bench bench = Bench.of(CHAIN).settle();
    assertThat(bench.problem.variables())
        .extracting(Variable::name)
        .containsExactly("x[1]", "x[2]", "x[3]", "top", "w[1]", "w[2]", "w[3]");
    assertThat(bench.derivatives()).containsExactly(25 + 14, 18 + 1, 40 + 4);
    assertThat(bench.evaluate(bench.equations.outputs())).containsExactly(4);
    assertThat(bench.equations.declarations().get(1).origin().text()).endsWith("(i = 2)");
  }

  @Test
  void aConstantCanBeSetAtCompilation() {
    assertThat(Bench.of(CHAIN, Map.of("N", 5.0)).derivatives()).containsExactly(80, 19, 44, 34, 34);
    assertThat(Compilation.isConstant(Bench.model(CHAIN), "N")).isTrue();
    assertThat(Compilation.isConstant(Bench.model(CHAIN), "w[1]")).isFalse();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Bench.of(CHAIN, Map.of("M", 5.0)))
        .withMessageContaining("no constant 'M'");
  }

  @Test
  void indicesMayBeComputedWithAnyFunction() {
    Bench bench =
        Bench.of(
            """
            constant side = floor(sqrt(10))
            state x[i in 0 .. side - 1] = i
            for i in 0 .. side - 1 { x[i]' = if i < 5 / 3 then x[i / 3 * 3 + 1] else x[ceil(log(i))] }
            """);
    assertThat(bench.derivatives()).containsExactly(1, 2, 1);
  }

  @Test
  void eventsAndTransitionsStandInFileOrder() {
    Bench bench =
        Bench.of(
            """
            state x = 4  discrete n = 1  x' = 0
            when x > 1 { x -= n  n := x  stop }
            automaton a { mode one { goto two when x > 2  goto one when x > 3 }  mode two {} }
            for i in 1 .. 2 { at i, 5 { x += i } }
            every 3 {}
            """);
    List<Event> events = bench.settle().equations.events();
    assertThat(events)
        .extracting(event -> event.origin().text(), Event::targets, Event::stops)
        .containsExactly(
            tuple("when x > 1", List.of(0, 1), true),
            tuple("goto two when x > 2", List.of(2), false),
            tuple("goto one when x > 3", List.of(2), false),
            tuple("at i, 5 (i = 1)", List.of(0), false),
            tuple("at i, 5 (i = 2)", List.of(0), false),
            tuple("every 3", List.of(), false));
    assertThat(bench.evaluate(events.get(0).action())).containsExactly(3, 4);
    assertThat(bench.evaluate(events.get(4).action())).containsExactly(6);
    assertThat(bench.evaluate(bench.equations.conditions())).containsExactly(1, 1, 0);
    assertThat(bench.set("a", 1).evaluate(bench.equations.conditions())).containsExactly(1, 0, 0);
  }

  @Test
  void theSummaryClassifies() {
    Summary summary =
        Compilation.of(
                Bench.model(
                    """
                    state x = 1  input u = 1
                    x' = x'(t - 1) + x(t / 2) + x(t - u) + x(t - (if x > 0 then 2 else 3)) + sign(t - 1)
                    at 1 { x += 1 }
                    """))
            .summary();
    assertThat(summary.problemClass())
        .isEqualTo("impulsive hybrid neutral delay differential equation");
    assertThat(summary.delays(CONSTANT))
        .containsExactly(new Origin("x'(t - 1)", "test.ihdde", 3, 6));
    assertThat(summary.delays(TIME))
        .extracting(Origin::text)
        .containsExactly("x(t / 2)", "x(t - u)");
    assertThat(summary.delays(STATE)).hasSize(1);
    assertThat(summary.switches(TIME)).extracting(Origin::text).containsExactly("sign(t - 1)");
    assertThat(summary.switches(STATE)).extracting(Origin::text).containsExactly("x > 0");
    assertThat(summary.timedEvents()).hasSize(1);
    assertThat(Compilation.of(Bench.model("state x = 1 x' = x")).summary().problemClass())
        .isEqualTo("ordinary differential equation");
  }

  @Test
  void theFlatModelIsExact() {
    FlatModel flat =
        Flattener.flatten(
            Bench.model(
                "state x in 0.1 .. 0.1 + 0.2 state y = 1 / 3 x' = pi y' = if sin(pi) > 0 then 1 else 0"),
            Map.of());
    assertThat(flat.variables().get(0).range().upper().decimal()).isEqualTo(new BigDecimal("0.3"));
    assertThat(flat.variables().get(1).value().op()).isEqualTo(Op.DIVIDE);
    assertThat(flat.derivatives())
        .extracting(each -> each.value().op())
        .containsExactly(Op.PI, Op.IF);
  }

  @Test
  void theFingerprintFollowsTheMeaning() {
    String print =
        Bench.of("parameter k = 2 state x = 1 x' = -k * x(t - 1) + t").equations.fingerprint();
    assertThat(print).isEqualTo("d4bed49d89ed2b90f7e947e80ae7c2a5");
    assertThat(fingerprint("state x = 1 x' = abs(x) + abs(t)"))
        .as("the order of the switches")
        .isNotEqualTo(fingerprint("state x = 1 x' = abs(t) + abs(x)"));
    assertThat(fingerprint("x' = t + -k*x(-1.0 + t) state x = 1 \"size\" parameter k = 2"))
        .isEqualTo(print);
    assertThat(fingerprint("parameter k = 2 state x = 1 x' = -k * x(t - 1) - t"))
        .isNotEqualTo(print);
    assertThat(fingerprint("parameter k = 3 state x = 1 x' = -k * x(t - 1) + t"))
        .isNotEqualTo(print);
  }

  private static String fingerprint(String declarations) {
    return Bench.of(declarations).equations.fingerprint();
  }
}
