package org.ihdde.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ihdde.commands.Run.ihdde;

import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What tells a user whether to trust a result: warnings about the model, and {@code --verify}. */
class TrustTest extends InFolder {
  private static final String SPRING = "state x = 1  state v = 0  x' = v  v' = -x";

  private static int digitsUntil(String time, Run run) {
    Matcher found = Pattern.compile("(\\d+) digits agree until t = " + time).matcher(run.err());
    assertThat(found.find()).as(run.err()).isTrue();
    return Integer.parseInt(found.group(1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"check", "simulate", "simulate --verify", "sweep --vary k=1,2"})
  void aLeakingClampIsShownOnce(String command) {
    Path model =
        model("model M  time 0 .. 3  parameter k = 1  state s = 1  s' = -k\nwhen s < 0 { s := 0 }");
    Run run = ihdde((Object[]) (command + " " + model).split(" "));

    run.assertDone();
    assertThat(run.err()).containsOnlyOnce("model.ihdde:2:1: warning: 'when s < 0' does not hold");
  }

  @Test
  void verifyLeavesTheResultAsItIs() {
    Path model = model(DECAY);
    Run run = ihdde("simulate", model, "--verify");

    assertThat(run.out()).isEqualTo(ihdde("simulate", model).out());
    assertThat(run.err()).startsWith("note: verified by radau at --rtol 1e-9: ");
    assertThat(digitsUntil("2 ", run)).isGreaterThanOrEqualTo(5);
  }

  /** The error of a coarse step grows along the run, so that at the end is near the largest. */
  @ParameterizedTest
  @ValueSource(doubles = {0.5, 0.25, 0.1})
  void theDigitsAreThoseThatAreRight(double step) {
    Run run =
        ihdde("simulate", model("model M  time 0 .. 20 " + SPRING), "--step", step, "--verify");
    Csv table = run.table();
    double error = Math.hypot(table.last("x") - Math.cos(20), table.last("v") + Math.sin(20));

    assertThat((double) digitsUntil("20 ", run))
        .isBetween(-Math.log10(error) - 1, -Math.log10(error) + 0.2);
  }

  @Test
  void chaosGetsAWarningThatSaysUntilWhen() {
    Path lorenz =
        model(
            """
            model Lorenz  time 0 .. 40
            state x = 1  state y = 1  state z = 20
            x' = 10 * (y - x)  y' = x * (28 - z) - y  z' = x * y - 8 / 3 * z
            """);
    Run run = ihdde("simulate", lorenz, "--at", 40, "--verify");

    run.assertDone();
    assertThat(run.err())
        .startsWith("warning: ")
        .containsPattern("1 until t = [12].*and then none");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          radau3 | 10     | time 0 .. 10  state x = 0  x' = -1e6 * (x - sin(t))
          radau  | 0.6931 | time 0 .. 1e9  state x = 1  x' = -x  when x < 0.5 { stop }
          radau  | 10     | time 0 .. 10  state x = 0  output high = x > 0.5  x' = 1  every 1 { x := 0 }
          """)
  void stiffnessStopsAndJumpsAreNoDisagreement(String method, String end, String declarations) {
    Run run = ihdde("simulate", model("model M " + declarations), "--verify");

    assertThat(run.err()).contains("verified by " + method + " ").doesNotContain("warning");
    assertThat(digitsUntil(end, run)).isGreaterThanOrEqualTo(5);
  }

  @Test
  void aRunThatFailsIsVerifiedAsFarAsItCame() {
    Path ball =
        model(
            "model M  time 0 .. 5  state h = 1  state v = 0  h' = v  v' = -2"
                + "  when h < 0 { v := -v / 2 }");

    ihdde("simulate", ball, "--of", "h", "--verify").assertFailed("Zeno", "agree until t = 3");
  }
}
