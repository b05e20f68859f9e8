package org.ihdde.commands;

import static java.lang.Math.exp;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ihdde.commands.Run.ihdde;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SensitivityTest extends InFolder {
  /** It ends at t = level / speed. */
  private static final String RAMP =
      """
      model Ramp time 0 .. 9
      parameter speed = 2 parameter level = 3
      state x = 0 state clock = 0 output high = x > 1
      x' = speed clock' = 1
      when x >= level { stop }
      """;

  @ParameterizedTest
  @ValueSource(strings = {"--rtol=1e-6", "--adjoint", "--no-error-control"})
  void allowsForAnEndThatMoves(String mode) {
    Csv table = ihdde("sensitivity", model(RAMP), mode).table();
    assertThat(table.header()).containsExactly("time", "variable", "parameter", "value");
    assertThat(table.texts("variable")).containsExactly("x", "x", "clock", "clock");
    assertThat(table.texts("parameter")).containsExactly("speed", "level", "speed", "level");
    assertThat(table.numbers("value"))
        .containsExactly(new double[] {0, 1, -0.75, 0.5}, within(1e-9));
  }

  @Test
  void differentiatesAtFixedTimesAndByStartValues() {
    Csv table = ihdde("sensitivity", model(DECAY), "--wrt", "k,x", "--at", "0.5,2").table();
    assertThat(table.numbers("time")).containsExactly(0.5, 0.5, 2, 2);
    assertThat(table.numbers("value"))
        .containsExactly(
            new double[] {-0.5 * exp(-0.5), exp(-0.5), -4 * exp(-2), 2 * exp(-2)}, within(1e-5));
    assertThat(ihdde("sensitivity", model(DECAY), "--interval", 0.8).table().texts("time"))
        .containsExactly("0", "0.8", "1.6", "2");
  }

  @Test
  void saysWhenTheModelStopsBeforeATime() {
    Run run = ihdde("sensitivity", model(RAMP), "--at", "1,2", "--of", "x", "--wrt", "speed");
    assertThat(run.table().numbers("value")).containsExactly(new double[] {1}, within(1e-9));
    assertThat(run.err()).contains("stopped the run before 1 of the times");
  }

  @Test
  void plotsAJumpThatTheSolutionLacks() {
    Path svg = folder.resolve("out.svg");
    Path model =
        model("model M time 0 .. 2 parameter p: s = 1 state x: m = 0 x' = if t < p then 1 else 0");
    Run run = ihdde("sensitivity", model, "--plot", svg);
    assertThat(run.table().numbers("value")).containsExactly(new double[] {1}, within(1e-9));
    assertThat(svg).content(UTF_8).contains("∂x/∂p (m per s)", "stroke-dasharray");
  }

  @Test
  void keepsTheRowsBeforeAFailure() {
    Path model = model("model M time 0 .. 2 parameter k = 1 state x = 1 x' = k * x^2");
    Run run = ihdde("sensitivity", model, "--at", "0.5,2");
    run.assertFailed("at t = ");
    assertThat(Csv.parse(run.out()).numbers("value")[0]).isCloseTo(2, within(1e-4));
  }

  @Test
  void refusesWhatHasNoDerivative() {
    Path model = model(RAMP);
    ihdde("sensitivity", model, "--wrt", "sped").assertRefused("did you mean `speed`");
    ihdde("sensitivity", model, "--of", "high").assertRefused("true or false");
    ihdde("sensitivity", model("model M time 0 .. 1 state x = 1 x' = x"))
        .assertRefused("no parameter");
  }
}
