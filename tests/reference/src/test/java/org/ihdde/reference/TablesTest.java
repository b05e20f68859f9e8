package org.ihdde.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.ihdde.reference.Problems.TIGHT;
import static org.ihdde.reference.Problems.finalValue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ihdde.compiler.Compilation;
import org.ihdde.model.Interpolation;
import org.ihdde.model.Models;
import org.ihdde.solver.Method;
import org.ihdde.solver.Problem;
import org.ihdde.solver.Sensitivities;
import org.ihdde.solver.SensitivityRequest;
import org.ihdde.solver.Settings;
import org.ihdde.solver.Simulation;
import org.ihdde.solver.spi.Equations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Short tables are comparisons and long ones are looked up; both must mean the same. */
class TablesTest {
  /** Points far off that make a table long, and leave the rest of it as it is. */
  private static final String PADDING =
      IntStream.range(100, 140).mapToObj(x -> ", " + x + ": 0").collect(Collectors.joining());

  @TempDir Path folder;

  private Problem withFile(String contents, String declarations) throws IOException {
    Files.writeString(folder.resolve("data.csv"), contents);
    return Compilation.of(
            Models.parse("model M " + declarations, folder.resolve("m.ihdde").toString()).model())
        .problem();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          # The ends are kept, and a repeated point is a jump.
          table f = [1: 2, 3: 4, 3: 1, 4: 0PAD]     | state y = 0 y' = f(t)                           | 8.5
          table held f = [1: 2, 3: 4, 4: 0PAD]      | state y = 0 y' = f(t)                           | 10
          table held f = [1: 2, 5: 4PAD]            | output y = f(t)                                 | 4
          table f = [1: 2, 3: 4, 3: 1, 4: 0PAD]     | discrete y = 0 at 3 { y := f(t) }               | 1
          table f = [1: 2, 3: 4, 4: 0PAD]           | discrete n = 0 every 1 { n += 1 } state y = 0 y' = f(n) | 11
          table f = [1: 2, 3: 4, 4: 0PAD]           | parameter p = 2 state y = f(p) y' = f(p) + f(3) | 38
          # y = t up to 1, then e^(t - 1) up to 2, and then it gains 2.
          table f = [1: 1, 2: 2, 99: 2PAD]          | state y = 0 y' = f(y)                           | 8.61370563888011
          table f = [1: 1, 2: 2, 99: 2PAD]          | state y = 4 y' = -f(y)                          | -2.306852819440055
          # It slides along the jump.
          table held f = [0: 1, 2: -1, 99: -1PAD]   | state y = 0 y' = f(y)                           | 2
          table f = [-5: 0, -2: 3, -2: 1, 0: 1PAD]  | state x = 0 x' = 0 history x = f(t) state y = 0 y' = x(t - 5) | 6.5
          table held f = [0: 0, 1: 3, 2: 0PAD]      | let u = f(t) state y = 0 y' = u(t - 3.5)        | 1.5
          # A peak far narrower than any step.
          table f = [2: 0, 2.000001: 1e6, 2.000002: 0PAD] | state y = 0 y' = f(t)                     | 1
          table f = [2: 0, 2.000001: 1e6, 2.000002: 0PAD] | state x = 0 x' = 1 state y = 0 y' = f(x)  | 1
          table held f = [0: 0, 1: 1, 2: 0, 3: 1PAD] | discrete y = 0 when f(t) == 1 { y += t }       | 4
          # Each piece adds h (y0 + y1) / 2 + h^2 (d0 - d1) / 12, with the slopes 0, 3/2, 0 and 0.
          table smooth f = [0: 0, 1: 1, 2: 4, 5: 4, 9: 4PAD] | state y = 0 y' = f(t)                  | 15
          table smooth f = [0: 0, 1: 1, 2: 4, 5: 4, 9: 4PAD] | output y = f(t / 10)                   | 0.3125
          """)
  void meansTheSameShortAndLong(String table, String use, double exact) {
    for (String padding : List.of("", PADDING)) {
      Problem problem = Problems.of("time 0 .. 5 " + table.replace("PAD", padding) + " " + use);
      for (Method method : List.of(Method.AUTO, Method.RADAU)) {
        assertThat(finalValue(problem, TIGHT.withMethod(method), "y"))
            .as("%s, %s", method, padding.isEmpty() ? "short" : "long")
            .isCloseTo(exact, within(1e-8));
      }
    }
  }

  /** An oscillator with a random spring, through all its pieces in both directions. */
  @Property(tries = 12, seed = "4")
  void aLongTableHasTheValuesAndDerivativesOfItsComparisons(
      @ForAll long seed, @ForAll Interpolation kind) {
    Random random = new Random(seed);
    StringJoiner points = new StringJoiner(", ");
    for (int i = -20; i <= 20; i++) {
      points.add((i + random.nextInt(9) / 10.0) / 8 + ": " + (i + random.nextDouble()) / 8);
    }
    String model =
        "time 0 .. 7 parameter k = 1 parameter zero = 0 state x = 2.01 state v = 0 x' = v v' = -k * f(x) table "
            + (kind == Interpolation.LINEAR ? "" : kind)
            + " f = ["
            + points;
    SensitivityRequest request = new SensitivityRequest(List.of("x"), List.of("k"));

    Sensitivities compared = Sensitivities.of(Problems.of(model + " + zero]"), TIGHT, request);
    for (boolean adjoint : List.of(false, true)) {
      Sensitivities lookedUp =
          Sensitivities.of(Problems.of(model + "]"), TIGHT, request.withAdjoint(adjoint));
      assertThat(lookedUp.failure()).isEmpty();
      assertThat(lookedUp.value(0, 0)).isCloseTo(compared.value(0, 0), within(1e-8));
      assertThat(lookedUp.derivative(0, 0, 0))
          .isCloseTo(compared.derivative(0, 0, 0), within(1e-7));
    }
  }

  /** A parameter in one value turns the long table into comparisons, which must change nothing. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "state y = 0.3 y' = -2 * f(y(t - 0.7))",
        "state y = 1.5 state v = 0 y' = v v' = -y - 0.3 * f(v)",
        "state y = 1 y' = -y(t - 1 - f(y) / 15)",
        "state y = 0 y' = f(f(t - 2) + y)",
        "state y = 1 bound y >= 0.25 y' = 0.6 * sin(3 * t) - f(y)",
        "state y = 0 state x = 1.2 x' = -0.7 y' = 0 when f(x) < 0 { y += t } when f(x) > 3 { y += 9 }",
        "state y = 0 automaton m { mode a { y' = 1 + f(y) / 4 goto b after 1 } mode b { y' = -1 goto a when f(y) < 0 } }",
        "state x = 0 x' = if x <= 0.5 then 1 else 0 state y = 0 y' = f(x) + (if f(x) > 0.2 then 1 else 0)",
        "state x = 0.5 let u = sign(x) x' = 0.4 * sin(t) - u state y = 0 y' = if f(u + t / 4) > 0.3 then f(u) else 2"
      })
  void aLongTableMeansItsComparisonsEverywhere(String use) {
    for (String kind : List.of("", "held", "smooth")) {
      String points =
          IntStream.rangeClosed(-20, 20)
              .mapToObj(i -> i / 8.0 + ": " + (i + 0.5 + 0.4 * Math.sin(i)) / 8)
              .collect(Collectors.joining(", "));
      String model = "time 0 .. 4 parameter zero = 0 " + use + " table " + kind + " f = [" + points;

      assertThat(finalValue(Problems.of(model + "]"), TIGHT, "y"))
          .as(kind)
          .isCloseTo(finalValue(Problems.of(model + " + zero]"), TIGHT, "y"), within(1e-8));
    }
  }

  /** The area is 5 h - h a / 2. */
  @Test
  void pointsAndValuesMayBeParameters() {
    Problem problem =
        Problems.of(
            "time 0 .. 5 parameter a = 2 parameter h = 3 table f = [0: 0, a: h] state y = 0 y' = f(t)");

    Sensitivities slopes =
        Sensitivities.of(problem, TIGHT, new SensitivityRequest(List.of("y"), List.of("a", "h")));

    assertThat(slopes.derivative(0, 0, 0)).isCloseTo(-1.5, within(1e-9));
    assertThat(slopes.derivative(0, 0, 1)).isCloseTo(4, within(1e-9));
    assertThatThrownBy(() -> Simulation.start(problem, TIGHT.withValue("a", -1)))
        .hasMessageContaining("ascending order, but a follows 0");
  }

  /** The grid holds x y + x, which is bilinear. Both arguments stop at the last point. */
  @ParameterizedTest
  @ValueSource(ints = {2, 40})
  void aGridIsBilinear(int pieces) throws IOException {
    StringBuilder grid = new StringBuilder("speed/torque");
    for (int row = -1; row <= pieces; row++) {
      double x = 4.0 * row / pieces;
      grid.append(row < 0 ? "" : "\n" + x);
      for (int column = 0; column <= pieces; column++) {
        double y = 6.0 * column / pieces;
        grid.append(',').append(row < 0 ? y : x * y + x);
      }
    }

    Problem problem =
        withFile(
            grid.toString(),
            "time 0 .. 5 table f = \"data.csv\" state x = 0 x' = 1 state y = 0 y' = f(x, 2 * t)");

    assertThat(finalValue(problem, TIGHT, "y")).isCloseTo(22.5 + 24.5 + 28, within(1e-9));
  }

  @Test
  void aHundredThousandPointsTakeOneStepEachAndOneSwitch() throws IOException {
    int points = 100_000;
    String zigzag =
        IntStream.rangeClosed(0, points)
            .mapToObj(i -> i + "," + i % 2)
            .collect(Collectors.joining("\n"));
    Problem problem =
        withFile(zigzag, "time 0 .. " + points + " table f = \"data.csv\" state y = 0 y' = f(t)");

    Simulation run = Problems.solve(problem, Settings.DEFAULT);

    assertThat(run.value(0)).isCloseTo(points / 2.0, within(1e-4));
    assertThat(run.statistics().steps()).isLessThan(points + 100);
    assertThat(Equations.of(problem).layout().size()).isLessThan(20);
    assertThat(Equations.of(problem).derivatives().formulas().size()).isLessThan(20);
  }

  /** The history is the table's line s, whose integral over the two units before s0 is 2 s0 - 2. */
  @Test
  void aLongHistoryIsNotCompiledAndSuitsAnyStart() throws IOException {
    String line =
        IntStream.range(0, 1000).mapToObj(i -> i + "," + i).collect(Collectors.joining("\n"));
    Problem problem =
        withFile(
            line,
            "time 5 .. 7 table f = \"data.csv\" state x = 5 x' = 0 history x = f(t) state y = 0 y' = x(t - 2)");

    assertThat(finalValue(problem, TIGHT, "y")).isCloseTo(8, within(1e-9));
    assertThat(finalValue(problem, TIGHT.withStart(20.5).withStop(23.5), "y"))
        .isCloseTo(39 + 5, within(1e-9));
    assertThat(Equations.of(problem).setup().formulas().size()).isLessThan(100);
  }

  @Test
  void aSavedStateKnowsTheNumbersOfItsTable() throws IOException {
    String model = "time 0 .. 99 table f = \"data.csv\" state y = 0 y' = f(t) parameter spare = ";
    String ramp =
        IntStream.range(0, 100).mapToObj(i -> i + ";" + i + ",5").collect(Collectors.joining("\n"));
    Simulation run = Simulation.start(withFile(ramp, model + 1), TIGHT);
    run.advanceTo(40.25);
    byte[] saved = run.snapshot().toBytes();

    Simulation resumed =
        Simulation.resume(Simulation.readSnapshot(withFile("t;f\n" + ramp, model + 2), saved));
    resumed.advanceTo(99);

    assertThat(resumed.value(0)).isCloseTo(99 * 50, within(1e-8));
    Problem other = withFile(ramp + "1", model + 1);
    assertThatThrownBy(() -> Simulation.readSnapshot(other, saved))
        .hasMessageContaining("another model");
  }
}
