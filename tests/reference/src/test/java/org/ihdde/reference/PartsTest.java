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
import org.ihdde.compiler.Compilation;
import org.ihdde.model.InvalidModelException;
import org.ihdde.model.Models;
import org.ihdde.solver.Problem;
import org.ihdde.solver.Simulation;
import org.ihdde.solver.Variable;
import org.ihdde.solver.spi.Equations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A model of parts is the same model written flat. */
class PartsTest {
  /** Each $ is a prefix: none in the part, and the part's name in the flat model. */
  private static final String CELL =
      """
      state $x = START  discrete $n = 0  parameter $k = RATE  INPUT
      function $f(a) = $k * a
      table $curve = [0: 0, 1: $k, 2: 0]
      bound $x <= 1.5
      output $y = $x + $curve($x(t - 0.3))
      $x' = (if $gate.open then 1 else 0.2) - $f($x) + $u(t - 0.25) / 3
      when $x > 0.9 after 0.35 { $x := $x / 2; $n += 1 }
      automaton $gate { mode open { goto shut after 1.1 * $k } mode shut { goto open when $x < 0.6 } }
      """;

  private static final String PART = "model Cell\n" + cell("", "0", "1", "input u = 0");

  @TempDir Path folder;

  private static String cell(String prefix, String start, String rate, String input) {
    return CELL.replace("START", start)
        .replace("RATE", rate)
        .replace("INPUT", input)
        .replace("$", prefix);
  }

  private Problem compile(String part, String whole) throws IOException {
    Files.writeString(folder.resolve("part.ihdde"), part);
    String text = "model Whole import \"part.ihdde\"\n" + whole;
    return Compilation.of(Models.parse(text, folder.resolve("whole.ihdde").toString()).model())
        .problem();
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
  void aRandomNetworkEqualsItsFlatForm(long seed) throws IOException {
    Random random = new Random(seed);
    int count = 2 + random.nextInt(3);
    StringBuilder parts = new StringBuilder("time 0 .. 6 parameter g = 0.4\n");
    StringBuilder flat = new StringBuilder(parts);
    for (int i = 0; i < count; i++) {
      String start = Double.toString(random.nextDouble());
      String rate = "g + " + random.nextDouble();
      String source = "c" + random.nextInt(count) + "@";
      String input =
          List.of(
                  source + "y(t - g)",
                  "sin(t) * " + source + "x",
                  "if " + source + "gate.shut then 1 else " + source + "n / 4")
              .get(random.nextInt(3));
      parts.append(
          "part c%s = Cell { x := %s k := %s u := %s }\n"
              .formatted(i, start, rate, input.replace('@', '.')));
      flat.append(cell("c" + i + "_", start, rate, "let $u = " + input.replace('@', '_')));
    }
    Problem composed = compile(PART, parts.toString());
    Problem written = Problems.of(flat.toString());

    Simulation actual = Problems.solve(composed, TIGHT);
    Simulation expected = Problems.solve(written, TIGHT);

    assertThat(composed.variables().stream().map(each -> each.name().replaceFirst("\\.", "_")))
        .containsExactlyElementsOf(written.variables().stream().map(Variable::name).toList());
    for (int i = 0; i < written.variables().size(); i++) {
      assertThat(actual.value(i)).isCloseTo(expected.value(i), within(1e-10));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          part p = Row { N := 3  w := [1, 2, 4] } output y = p.total                     | 7
          part p = Row { w := 5  w[1] := 1 } output y = p.total                          | 6
          part p = Row { for j in 1 .. 2 { u[j] := j * t } } output y = p.x              | 6
          part p[i in 1 .. 2] = Row { N := i  w := i } output y = p[1].total + p[2].total | 5
          part p[i in 1 .. 2, j in i .. 2] = Row { x := 10 * i + j } output y = p[2, 2].x - p[1, 2].x | 10
          part p = Row at 1 { p.x += 3 } output y = p.x                                  | 3
          part p = Row history p.x = 8 output y = p.x(t - 3)                             | 8
          part p = Row output y = p.x(t - 3)                                             | -1
          part p = Row { u := t } output y = p.u[1](t - 3)                               | -1
          part p = Row { u := 1 } bound p.x <= 3 output y = p.x                          | 3
          part p = Row part q = Row { w := p.total } output y = q.total                  | 6
          """)
  void bindingsReachArraysAndThePast(String whole, double exact) throws IOException {
    String row =
        """
        model Row  time 5 .. 6
        constant N = 2
        parameter w[i in 1 .. N] = [1, 2]
        input u[i in 1 .. N] = 0
        state x = 0  history x = t
        let total = sum(i in 1 .. N: w[i])
        x' = sum(i in 1 .. N: u[i])
        estimate x
        """;

    assertThat(finalValue(compile(row, "time 0 .. 2 " + whole), TIGHT, "y"))
        .isCloseTo(exact, within(1e-9));
  }

  @Test
  void anOuterBindingGoesFirstAtAnyDepth() throws IOException {
    Files.writeString(
        folder.resolve("room.ihdde"),
        "model Room parameter k = 1 input u = 7 state T = 0 T' = k + u");
    String floor = "model Floor import \"room.ihdde\" part room[i in 1 .. 2] = Room { k := i }";

    Problem problem =
        compile(floor, "time 0 .. 1 part ground = Floor { room[1].k := 5  room[2].u := 10 }");

    assertThat(finalValue(problem, TIGHT, "ground.room[1].T")).isCloseTo(12, within(1e-9));
    assertThat(finalValue(problem, TIGHT, "ground.room[2].T")).isCloseTo(12, within(1e-9));
    assertThat(finalValue(problem, TIGHT.withValue("ground.room[1].u", 0), "ground.room[1].T"))
        .isCloseTo(5, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          part a = Gain { u := b.y } part b = Gain { u := a.y }         | is circular: a.y -> a.u -> b.y -> b.u -> a.y
          part a = Gain { u := a.y(t - 1) + a.y(t - 2) }                | the binding of 'a.u' is circular
          part a = Gain { k := a.k }                                    | the binding of 'a.k' is circular
          part a[i in 1 .. a[1].N] = Gain                               | the size of 'a' depends on itself
          part a = Gain { N := a.c[1] }                                 | part.ihdde:1:27: error: the size of 'a.c' depends on itself
          part a = Gain { k := 1 k := 2 }                               | 'a.k' is bound twice
          part a[i in 1 .. 2] = Gain { u := a[i + 1].y }                | there is no 'a[3]': 'a' has the elements 1 .. 2 (i = 2)
          part a[i in 1 .. 2] = Gain { N := 2 - i }                     | part.ihdde:2:16: error: there is no 'a[2].c[1]': 'a[2].c' has no elements (in the part a[2])
          part a[i in 1 .. 1e9] = Gain                                  | too large
          """)
  void aFaultHasItsPlace(String whole, String message) {
    String gain =
        "model Gain constant N = 1 constant c[i in 1 .. N] = 1 parameter k = 1 input u = 0\noutput y = k * c[1] * u";

    assertThatThrownBy(() -> compile(gain, "time 0 .. 1 " + whole))
        .isInstanceOf(InvalidModelException.class)
        .hasMessageContaining(".ihdde:")
        .hasMessageContaining(message);
  }

  /** In a ring of equal cells x' = -x(t - 1), which is -1/6 at 3. */
  @Test
  void aThousandPartsGrowTheEquationsInProportion() throws IOException {
    Problem problem =
        compile(
            "model Cell input u = 0 state x = 1 x' = -u",
            "time 0 .. 3 constant N = 1000 part cell[i in 1 .. N] = Cell { u := cell[mod(i, N) + 1].x(t - 1) }");

    assertThat(finalValue(problem, TIGHT, "cell[1000].x")).isCloseTo(-1.0 / 6, within(1e-10));
    assertThat(Equations.of(problem).delays()).hasSize(1);
    assertThat(Equations.of(problem).derivatives().formulas().size()).isLessThan(3 * 1000);
  }

  @Test
  void aSavedStateKnowsItsPartsButNotTheirParameters() throws IOException {
    String whole = "time 0 .. 2 part c = Cell { k := 1 }";
    Simulation run = Simulation.start(compile(PART, whole), TIGHT);
    run.advanceTo(1);
    byte[] saved = run.snapshot().toBytes();
    Problem other = compile(PART.replace("0.2)", "0.3)"), whole);

    assertThat(
            Simulation.readSnapshot(
                    compile("// new\n" + PART, whole.replace("k := 1", "k := 2")), saved)
                .time())
        .isEqualTo(1);
    assertThatThrownBy(() -> Simulation.readSnapshot(other, saved))
        .hasMessageContaining("another model");
  }
}
