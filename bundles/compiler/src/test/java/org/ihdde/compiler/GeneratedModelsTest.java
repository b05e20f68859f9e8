package org.ihdde.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.ihdde.model.Model;
import org.ihdde.solver.spi.Kernel;

/** Random models against a tree-walking oracle, and their derivatives against differences. */
class GeneratedModelsTest {
  private static final double[] TIMES = {0.13, 0.57, 0.94, 1.41, 2.23, 3.87};

  @Provide
  Arbitrary<String> models() {
    List<String> fixed = List.of("0.7", "2", "1.3", "p", "q", "pi");
    List<String> present = with(fixed, "t", "x", "y", "x", "y(t - p)", "x(t - 0.4 - y^2)");
    List<String> all =
        with(present, "u", "u(t - 0.3)", "u(-q + t)", "u(t / 2)", "f(x, u)", "f(t, y)", "x(t - 1)");
    return Combinators.combine(
            number(2, with(fixed, "t", "t")),
            number(2, with(fixed, "a", "b", "a")),
            number(3, present),
            number(4, all),
            number(3, all))
        .as(
            (history, f, u, x, y) ->
                String.join(
                    "\n",
                    "parameter p = 0.8 parameter q = p / 2 state x = 0.6 state y = q",
                    "history x = " + history,
                    "function f(a, b) = " + f,
                    "let u = " + u,
                    "x' = " + x,
                    "y' = " + y));
  }

  private static List<String> with(List<String> leaves, String... more) {
    List<String> all = new ArrayList<>(leaves);
    all.addAll(List.of(more));
    return all;
  }

  private static Arbitrary<String> number(int depth, List<String> leaves) {
    if (depth == 0) {
      return Arbitraries.of(leaves);
    }
    Arbitrary<String> inner = number(depth - 1, leaves);
    Arbitrary<String> forms =
        Arbitraries.of(
            ("A + B;A - B;A * B;A * B;A - A * B;A / B;-A;A^2;A^3;A^-2;abs(A)^B;abs(A)^0.5;A;A;"
                    + "sin(A);cos(A);tan(A);asin(sin(A));acos(tanh(A));atan(A);atan2(A, B);sinh(A);"
                    + "cosh(A);exp(A);log(1 + A^2);log10(abs(A));abs(A - B);sign(A);min(A, B);"
                    + "max(A, B);floor(A);ceil(A);mod(A, B);if A > 0 then sqrt(A) else B;"
                    + "if A < B then C else A;if A >= B or not C <= 1 then B else C;"
                    + "if A > 0 and log(A) < B then log(A) else C;if -A > -1 then B else B * C;"
                    + "if (if A > 0 then B > 0 else C > 0) then B else C")
                .split(";"));
    return Combinators.combine(forms, inner, inner, inner)
        .as((form, a, b, c) -> "(" + form.replace("A", a).replace("B", b).replace("C", c) + ")");
  }

  @Property(tries = 250, seed = "1", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void kernelsComputeWhatTheTextSays(@ForAll("models") String text) {
    Model model = Bench.model(text);
    Bench bench = new Bench(Compilation.of(model).problem());
    int compared = 0;
    for (double time : TIMES) {
      Oracle oracle = new Oracle(model);
      double[] expected = oracle.derivatives(time);
      if (!oracle.doubtful) {
        compared++;
        assertThat(bench.at(time).derivatives())
            .as("at %s", time)
            .containsExactly(expected, within(1e-7));
        assertThat(bench.evaluate(bench.equations.switching())).doesNotContain(Double.NaN);
      }
    }
    Assume.that(compared > 0);
  }

  @Property(tries = 150, seed = "2", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void linearizationsAgreeWithDifferences(@ForAll("models") String text) {
    Model model = Bench.model(text);
    Oracle oracle = new Oracle(model);
    oracle.derivatives(TIMES[2]);
    Assume.that(!oracle.doubtful);
    Bench bench = new Bench(Compilation.of(model).problem()).at(TIMES[2]);
    List<Kernel> kernels = new ArrayList<>();
    kernels.add(bench.equations.derivatives());
    kernels.add(bench.equations.switching());
    bench.equations.delays().forEach(delay -> kernels.add(delay.argument()));
    for (Kernel kernel : kernels) {
      for (int slot : kernel.reads()) {
        // A constant that is 0 may be a condition, which has no derivative.
        boolean number = slot >= bench.layout.constant(0) && bench.frame[slot] != 0;
        if (slot < bench.layout.beforeStart(0) || number) {
          compare(kernel, bench.frame, slot);
        }
      }
    }
  }

  private static void compare(Kernel kernel, double[] frame, int slot) {
    double[] exact = Bench.column(kernel, frame, slot);
    double[] coarse = difference(kernel, frame, slot, 1e-6);
    double[] fine = difference(kernel, frame, slot, 5e-7);
    for (int i = 0; i < exact.length; i++) {
      double tolerance = 1e-5 * (1 + Math.abs(fine[i])) + Math.abs(coarse[i] - fine[i]);
      assertThat(exact[i])
          .as("result %d by slot %d", i, slot)
          .isCloseTo(fine[i], within(tolerance));
    }
  }

  private static double[] difference(Kernel kernel, double[] frame, int slot, double step) {
    double[] moved = frame.clone();
    moved[slot] = frame[slot] + step;
    double[] result = Bench.evaluate(kernel, moved);
    moved[slot] = frame[slot] - step;
    double[] below = Bench.evaluate(kernel, moved);
    for (int i = 0; i < result.length; i++) {
      result[i] = (result[i] - below[i]) / (2 * step);
    }
    return result;
  }
}
