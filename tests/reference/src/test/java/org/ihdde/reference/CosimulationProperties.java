package org.ihdde.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ihdde.reference.Problems.TIGHT;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.ihdde.compiler.Tuning;
import org.ihdde.model.Models;
import org.ihdde.solver.Problem;
import org.ihdde.solver.Settings;
import org.ihdde.solver.Signal;
import org.ihdde.solver.Simulation;
import org.ihdde.solver.Snapshot;
import org.ihdde.solver.Variable;
import org.ihdde.solver.spi.Cosimulation;
import org.ihdde.solver.spi.Declaration;

/**
 * What an FMU asks of the solver, against plain runs of the same models. All times are quarters, so
 * that changes often meet events.
 */
class CosimulationProperties {
  private static final Settings TIGHT = Settings.DEFAULT.withRelativeTolerance(1e-10);
  private static final int POINTS = 16;
  private static final double STEP = 0.25;

  /** Each reads K, and may add to y, which integrates, and to n, which counts. */
  private static final List<String> PIECES =
      List.of(
          "every 0.5 { n += K }",
          "at 0, 1, 2.25 { n += 3 * K }",
          "when K > 1 { n += 10 }",
          "when K >= 1 after 0.75 { n += 100 * K }",
          "when t >= 1.5 { n += 7 * K }",
          "when K > 0.5 after 0.5 priority 1 { n += latched(K) }",
          "when K(t - 0.5) > 1 { n += 1000 }",
          "automaton a { mode m { goto p when K > 1 { n += 0.5 } } mode p { goto m after 0.25 + K / 2 } }",
          "state a1 = 1  a1' = -K * a1(t - 0.75)  output o1 = a1",
          "state a2 = 0  a2' = K - 1.25 * sign(a2)  output o2 = a2",
          "state a3 = 0  a3' = K - 1  bound a3 >= 0  output o3 = a3",
          "state a4 = 0  a4' = a4(t - 0.25 - K / 2) + 1  output o4 = a4",
          "let f5 = K * t  state a5 = 0  a5' = f5(t - 1)  output o5 = a5 + f5(t - 0.25)",
          "state a6 = 0  a6' = K + a6'(t - 0.5) / 2  output o6 = a6",
          "state a7 = 1  a7' = -1000 * (a7 - K^2)  output o7 = a7",
          "algebraic z9 = 0  equation z9 + z9^3 == K + a9  state a9 = 0  a9' = -z9(t - 0.5) + z9",
          "algebraic z10 = 0  equation z10 == K + z10(t - 0.75) / 2  every 1 { n += z10 }",
          "state a11 = 1  a11' = -integral(s in t - 1 .. t: K(s) * a11(s) * exp(K * (s - t)))",
          "output o12 = integral(s in t - 0.25 - K / 2 .. t: K(s) + s)",
          "table g = [0: 1, 1: 3, 2: 0]  state a8 = 0  a8' = g(K) + max(K, 1)  output o8 = a8");

  private static String model(Random random, String declaration) {
    StringBuilder text = new StringBuilder("time 0 .. 4  discrete n = 0  " + declaration + "\n");
    PIECES.stream().filter(piece -> random.nextInt(3) == 0).forEach(p -> text.append(p + "\n"));
    return text.append("output o = K").toString();
  }

  private static double[] levels(Random random) {
    return random.ints(POINTS, 0, 5).mapToDouble(halves -> halves / 2.0).toArray();
  }

  /** Returns a plain run whose input jumps to the levels, the first of which it starts with. */
  private static Simulation driven(Problem problem, double[] levels) {
    double[] times = new double[2 * POINTS - 1];
    double[] values = new double[times.length];
    for (int i = 0; i < times.length; i++) {
      int point = (i + 1) / 2;
      times[i] = point * STEP;
      values[i] = levels[i / 2];
    }
    return Simulation.start(problem, TIGHT.withSignal("K", new Signal(times, values)));
  }

  /**
   * Sets a variable at each point, before its events, and goes there through stored states.
   *
   * @param other the same model; if it is compiled otherwise, only the solution passes to it
   */
  private static Simulation joined(
      Problem problem, Problem other, String name, double[] levels, Random random) {
    Cosimulation run = Cosimulation.prepare(problem, TIGHT.withStop(2));
    run.passInstant();
    for (int k = 1; k <= POINTS; k++) {
      while (run.advanceToInstant(k * STEP) && run.time() < k * STEP) {
        run.passInstant();
      }
      if (k * STEP == 2 || random.nextInt(4) == 0) {
        Problem reader = random.nextBoolean() ? problem : other;
        run = Cosimulation.resume(Simulation.readSnapshot(reader, run.snapshot().toBytes()), 4);
      }
      run.setInput(problem.indexOf(name), levels[Math.min(k, POINTS - 1)]);
      run.passInstant();
    }
    return run;
  }

  private static void assertSameEnd(
      String text, Problem a, Simulation first, Problem b, Simulation second) {
    first.advanceTo(4);
    for (Variable variable : a.variables().stream().filter(Variable::reported).toList()) {
      double expected = first.value(a.indexOf(variable.name()));
      assertThat(second.value(b.indexOf(variable.name())))
          .as("%s in%n%s", variable.name(), text)
          .isCloseTo(expected, within(1e-7 * (1 + Math.abs(expected))));
    }
  }

  @Property(tries = 25, seed = "17", shrinking = ShrinkingMode.OFF)
  void inputsThatJoinInstantsActAsASignalDoes(@ForAll long seed) {
    Random random = new Random(seed);
    double[] levels = levels(random);
    String text = model(random, "input K = " + levels[0]);
    Problem problem = Problems.of(text + "  parameter spare = 1");
    Problem other = Problems.of(text + "  parameter spare = 2");
    assertSameEnd(
        text,
        problem,
        driven(problem, levels),
        problem,
        joined(problem, other, "K", levels, random));
  }

  @Property(tries = 25, seed = "18", shrinking = ShrinkingMode.OFF)
  void aParameterThatFollowsATunedOneActsAsAnInputDoes(@ForAll long seed) {
    Random random = new Random(seed);
    double[] levels = levels(random);
    String text = model(random, "input K = " + levels[0]);
    String tunable =
        text.replaceFirst(
            "input K = (\\S+)", "parameter k = $1  parameter j = 2 * k  let K = j / 2");
    Problem tuned =
        Tuning.of(Models.parse("model M " + tunable, "m.ihdde").model(), Map.of(), Set.of())
            .compile(List.of("k"));
    Problem plain = Problems.of(text);
    assertSameEnd(
        tunable,
        plain,
        driven(plain, levels),
        tuned,
        joined(tuned, tuned, "k" + Declaration.TUNED, levels, random));
  }

  @Property(tries = 40, seed = "19", shrinking = ShrinkingMode.OFF)
  void derivativesAgreeWithDifferences(@ForAll long seed) {
    Random random = new Random(seed);
    String text =
        "time 0 .. 4  input u = 0.3  state x = 0.2  x' = cos(x + t)  output y = " + term(random, 3);
    text += "  algebraic z = 0  equation z + z^3 == u * x + sin(t) + z(t - 0.9) / 4";
    Problem problem = Problems.of(text);
    int y = problem.indexOf("y");
    int u = problem.indexOf("u");
    double h = 1e-5;
    Cosimulation run = Cosimulation.prepare(problem, TIGHT);
    run.advanceTo(1.7 - h);
    double before = run.value(y);
    run.advanceTo(1.7);
    double rate = run.rates()[y];
    double change = run.changes(new int[] {u}, new double[] {1})[y];
    Snapshot there = run.snapshot();
    run.advanceTo(1.7 + h);
    assertThat(rate)
        .as(text)
        .isCloseTo((run.value(y) - before) / (2 * h), within(1e-6 * (1 + Math.abs(rate))));
    double difference = 0;
    for (int side = -1; side <= 1; side += 2) {
      Simulation trial = Simulation.resume(there);
      trial.setInput(u, 0.3 + side * h);
      difference += side * trial.value(y) / (2 * h);
    }
    assertThat(change).as(text).isCloseTo(difference, within(1e-6 * (1 + Math.abs(change))));
  }

  private static String term(Random random, int depth) {
    List<String> forms =
        depth == 0
            ? List.of(
                "u",
                "x",
                "t",
                "x(t - 0.6)",
                "x(t - u - x^2 / 9)",
                "x'(t - 0.5)",
                "z",
                "z(t - 0.4)",
                "x(t - 0.3 - z^2 / 9)",
                "integral(s in t - u .. t: x(s) * cos(u * s * t))",
                "integral(s in t - 1 .. t: z(s) * exp(s - t) + u(s))")
            : List.of(
                "(# + #)",
                "(# - 2 * #)",
                "# * #",
                "# / (2 + sin(#))",
                "-(#)^2",
                "(2 + cos(#))^sin(#)",
                "tan(atan(#) / 2)",
                "asin(tanh(#) / 2)",
                "acos(sin(#) / 2)",
                "atan2(#, 3 + sin(#))",
                "sinh(sin(#))",
                "cosh(sin(#))",
                "exp(sin(#))",
                "log(1 + (#)^2)",
                "log10(1 + (#)^2)",
                "sqrt(1 + (#)^2)",
                "abs(# - 0.123)",
                "min(#, # + 0.1)",
                "(if # > 0.4 then # else #)");
    return Pattern.compile("#")
        .matcher(forms.get(random.nextInt(forms.size())))
        .replaceAll(hole -> term(random, depth - 1));
  }
}
