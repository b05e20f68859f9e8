package org.ihdde.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.ihdde.model.ModelProblem;
import org.ihdde.model.Models;
import org.ihdde.solver.Settings;
import org.ihdde.solver.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Text that is legal but cannot be meant gets a warning, and a sound model gets none. */
class WarningsTest {
  private static final String HEAD =
      "model M  time 0 .. 10  parameter cap = 2  parameter k = 0.5  discrete n = 0\n";

  private static Compilation compile(String declarations) {
    return Compilation.of(Models.parse(HEAD + declarations, "m.ihdde").model());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "state s = 1  s' = -1 + 0.2 * sin(t)  when s < 0 { s := 0 }",
        "state s = 1  s' = sin(t)  when 0 >= s { s := 0; n += 1 }",
        "state s = 1  s' = 3 - s  when s > cap { s := cap }",
        "state s = 1  s' = -k  when not (s >= -cap) { s := -cap }",
        "state s = 1  s' = -1  when s < 0 { s := max(s, 0) }",
        "state s = 1  input u = 0  s' = u  when s < 0 or s > cap { s := min(max(s, 0), cap) }",
        "state s = 1  s' = 1  let level = s / k  let full = level >= cap  when full { s := cap * k }",
        "state s = 1  s' = -0.1 - sqrt(max(s, 0))  when s < 0 { s := 0 }",
        "state s = 1  s' = -s(t - 1)  when s < 0 { s := 0 }  when s < -5 { stop }",
        "state s = 1  state y = 0  s' = -1  y' = 1  when s < y { s := y }",
        "state s[i in 1 .. 5] = i  for i in 1 .. 5 { s[i]' = -1  when s[i] < 0 { s[i] := 0 } }",
        "state s = 1  s' = -1  automaton a { mode m { goto e when s <= 0 { s := 0 } }  mode e { } }",
        "state s = 1  automaton a { mode m { s' = -1  goto e when t > 5 }  mode e { s' = 1 } }"
            + "  when a.m and s < 0 { s := 0 }",
        "state s = 1  automaton a { mode m { s' = -1  goto m when s < 0 { s := 0 } }"
            + "  mode e { s' = 1 } }",
        "state s = 1  state v = 0  s' = v  v' = -9.81 - k * v  when s < 0 { s := 0; v := 0 }"
      })
  void aClampThatLeaksGetsOneWarning(String declarations) {
    assertThat(compile(declarations).warnings())
        .singleElement()
        .extracting(ModelProblem::message)
        .asString()
        .contains("does not hold 's", "limit the derivative");
  }

  @Test
  void theRemedyForAClampIsABoundWhichGetsNoWarning() {
    assertThat(compile("state s = 1  s' = -1  when s < 0 { s := 0 }").warnings())
        .singleElement()
        .asString()
        .contains("'bound s >= ...'");
    assertThat(
            compile("state s = 1  s' = -1  bound s >= 0  when s <= 0 { s := 0; n += 1 }")
                .warnings())
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "when v >= 1 { v := 0 }  when v(t - k) >= 1 { n += 1 }",
        "when v > 1 { v -= 1 }  when 2 * v(t - k) > 2.4 { n += 1 }",
        "let spike = v >= cap * k  when spike { v := 0 }  when spike(t - 1) { n += 1 }",
        "when v >= 1 { v := 0 }  state g = 0  g' = if v(t - k) < 1 then -g else 1",
        "when v >= 1 { v := 0 }  history v = sin(t) / 2  when v(t - k) >= 1 { n += 1 }",
        "state top = 1  top' = 1 - top  let spike = v >= top  when spike { v := 0; top += 0.1 }"
            + "  when spike(t - k) { n += 1 }",
        "state w[i in 1 .. 3] = 0  for i in 1 .. 3 { w[i]' = i  when w[i] >= 1 { w[i] := 0 }"
            + "  when w[mod(i, 3) + 1](t - k) >= 1 { w[i] += 0.1 } }",
        "state w = 0  automaton a { mode on { w' = 1  goto off when w >= 1 { w := 0 } }"
            + "  mode off { w' = -w  goto on when t > 5 } }  when w(t - k) >= 1 { n += 1 }",
        "discrete hit = 0  when v > 1 { hit := 1 }  when hit == 1 { hit := 0; v := 0 }"
            + "  when hit(t - k) == 1 { n += 1 }",
        "automaton a { mode m { goto fire when v > 1 }  mode fire { goto m when true { v := 0 } } }"
            + "  let firing = a.fire  when firing(t - k) { n += 1 }"
      })
  void aDelayedTestOfWhatIsAlwaysReplacedGetsOneWarning(String declarations) {
    assertThat(compile("state v = 0  v' = 1.5 - v  " + declarations).warnings())
        .singleElement()
        .extracting(ModelProblem::message)
        .asString()
        .contains("never changes", "after lag");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "state h = 1  state v = 0  h' = v  v' = -9.81  when h < 0 { h := 0; v := -k * v }",
        "state h = 1  state v = 0  h' = v  v' = -9.81  when h < 0 { h := 0 }  when h <= 0 { v := -v }",
        "state h = 1  state v = 9  h' = v  v' = -h  when h > cap { h := cap; v := 0 }",
        "state s = 1  s' = -1  when s < 0 { s := 0; stop }",
        "state s = 1  s' = -1  when s < 0 { s := cap }",
        "state s = 1  s' = n - 1  when s < 0 { s := 0; n := 1 }",
        "state s = 1  s' = -1  when s < k and t > 3 { s := k }",
        "state s = 1  s' = -k * s / (cap + s)  when s < 0 { s := 0 }",
        "state s = 1  s' = s * (1 - s / cap)  when s > cap { s := cap }",
        "state s = 1  state r = 0  s' = -s  r' = k * s - r  when s < 0 { s := 0 }  when r < 0 { r := 0 }",
        "state s = 1  s' = if s > 0 then -1 else 0  when s <= 0 { s := 0 }",
        "state s = 1  s' = if s >= 0 then -1 else 0  when s < 0 { s := 0 }",
        "state s = 1  s' = if s <= 0 then max(cos(t), 0) else cos(t)  when s < 0 { s := 0 }",
        "state s = 1  automaton a { mode m { s' = -1  goto e when s <= 0 { s := 0 } }  mode e { s' = 0 } }",
        "state s = 1  discrete off = 0  s' = off - 1  when s < 0 { s := 0; n := 1 }  when n == 1 { off := 1 }",
        "state v = 0  v' = 1  when v >= 1 { v := 0 }  when v(t - k) >= 0.9 { n += 1 }",
        "state v = 0  v' = 1  when v >= 1 { v := 0 }  when v(t - k) <= 0 { n += 1 }",
        "state v = 0  v' = 1  when v >= 1 and t < 3 { v := 0 }  when v(t - k) >= 1 { n += 1 }",
        "state v = 2  v' = -1  when v >= 1 { v := 0 }  when v(t - k) <= 1 { n += 1 }",
        "state v = 0  v' = 1  when v >= 1 { v += 1 }  when v(t - k) >= 1 { n += 1 }",
        "state v = 0  v' = 1  when v(t - k) >= 1 { v := 0 }",
        "state v = 0  v' = 1  automaton a { mode m { goto e when v >= 1 { v := 0 } }  mode e { } }"
            + "  when v(t - k) >= 1 { n += 1 }",
        "discrete hit = 0  at 1 { hit := 1 }  when hit(t - k) == 1 { hit := 0; n += 1 }"
      })
  void aSoundModelGetsNone(String declarations) {
    assertThat(compile(declarations).warnings()).isEmpty();
  }

  @Test
  void noExampleGetsOne() throws IOException {
    try (Stream<Path> files = Files.list(Path.of(System.getProperty("ihdde.root"), "examples"))) {
      List<Path> models = files.filter(file -> file.toString().endsWith(".ihdde")).toList();
      assertThat(models).isNotEmpty();
      for (Path file : models) {
        assertThat(Compilation.of(Models.load(file).model()).warnings()).as("%s", file).isEmpty();
      }
    }
  }

  /** Three rest on their bound until t = 5. Of the spikes at j ln 3, eight arrive by t = 10. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          12.5    | state x = 1  let rate = t - 5  x' = if x <= 0 then max(rate, 0) else rate
          -10.5   | state x = 1  let rate = 5 - t  x' = if x >= cap then min(rate, 0) else rate
          20.8333 | state x = 1  state v = 0  let rate = t - 5  x' = v  v' = if x <= 0 then max(rate, 0) else rate  when x < 0 { x := 0; v := 0 }
          8       | state v = 0  discrete x = 0  v' = 1.5 - v  when v >= 1 { v := 0; n += 1 }  when n(t - k) > x { x += 1 }
          """)
  void theSuggestedFormsWork(double end, String declarations) {
    Compilation compilation = compile(declarations);
    Simulation run = Simulation.start(compilation.problem(), Settings.DEFAULT);
    run.advanceTo(10);

    assertThat(compilation.warnings()).isEmpty();
    assertThat(run.value(compilation.problem().indexOf("x"))).isCloseTo(end, within(1e-4));
  }

  @Test
  void aWarningMarksItsText() {
    String text = "state s = 1  s' = -1\nwhen s < 0 { s := 0 }";
    ModelProblem warning = compile(text).warnings().get(0);

    assertThat(warning.toString()).startsWith("m.ihdde:3:1: warning: 'when s < 0'");
    assertThat((HEAD + text).substring(warning.position().offset())).startsWith("when s < 0");
    assertThat(warning.position().length()).isPositive();
  }
}
