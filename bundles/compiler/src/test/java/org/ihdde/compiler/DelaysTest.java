package org.ihdde.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.ihdde.solver.spi.Declaration;
import org.ihdde.solver.spi.Delay;
import org.ihdde.solver.spi.Kernel;
import org.ihdde.solver.spi.Switch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DelaysTest {
  private static final String HEAD =
      "parameter a = 0.25 parameter b = 1 state x = 1 state y = 2 discrete d = 0 y' = 0\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x' = y(t - a - b) + x(t - (b + a)) + y'(-b + t - a)   | 1.25
          x' = y(t - 2 * a) + x(t - a - a) + y'(-(a * 2 - t))   | 0.5
          x' = y(t - 0.1 - 0.2) + x(t - 0.3) + y'((2 * t - 0.6) / 2) | 0.3
          x' = y(t - a / 3) + x(-(a / 3) + t) + y'(t - a / 3)   | 0.08333333333333333
          let v = x(t - a) + y(t - a) x' = v(t - b) + y'(t - b - a) | 1.25
          let s = t - sqrt(a) x' = x(s) + y(s) + y'(s)          | 0.5
          """)
  void allWaysToWriteALagShareOneDelay(String equations, double lag) {
    Bench bench = Bench.of(HEAD + equations);
    assertThat(bench.equations.delays()).hasSize(1);
    Delay delay = bench.equations.delays().get(0);
    assertThat(bench.frame[delay.lag()]).isEqualTo(lag);
    assertThat(bench.at(3).evaluate(delay.argument())).containsExactly(3 - lag);
    assertThat(delay.readings())
        .extracting(Delay.Reading::variable, Delay.Reading::derivative)
        .containsExactly(tuple(0, false), tuple(1, false), tuple(1, true));
  }

  @Test
  void aDelayThatIsZeroByItsDiscretesGivesExactlyTheTime() {
    Bench bench = Bench.of(HEAD + "x' = x(t - 1e6 + d)").set("d", 1e6).at(0.1);
    Delay delay = bench.equations.delays().get(0);
    assertThat(delay.lag()).isEqualTo(-1);
    assertThat(bench.evaluate(delay.argument())).containsExactly(0.1);
  }

  @Test
  void thePresentNeedsNoDelay() {
    Bench bench = Bench.of("state x = 3 state y = 0 x' = 2 * x(t) y' = x'(t) + x(t - 1 + 1)");
    assertThat(bench.equations.delays()).isEmpty();
    assertThat(bench.derivatives()).containsExactly(6, 9);
  }

  @Test
  void aDelayInAnArmNotTakenIsDormant() {
    Bench bench = Bench.of(HEAD + "x' = if d > 0 then x(t - 1 / d) else 0").at(3);
    Kernel argument = bench.equations.delays().get(0).argument();
    assertThat(bench.evaluate(argument)).containsExactly(Kernel.DORMANT);
    assertThat(bench.set("d", 2).evaluate(argument)).containsExactly(2.5);
  }

  @Test
  void aSwitchInALetKnowsItsDelay() {
    Bench bench = Bench.of(HEAD + "let v = abs(x(t - a)) + sign(y) x' = v(t - b) + abs(y(t - b))");
    List<Delay> delays = bench.equations.delays();
    assertThat(delays).extracting(delay -> bench.frame[delay.lag()]).containsExactly(1.0, 1.25);
    assertThat(bench.equations.switches()).extracting(Switch::delay).containsExactly(0, -1);
  }

  @Test
  void aHistoryIsPartOfTheKernels() {
    Bench bench =
        Bench.of(
            HEAD
                + "history x = if t < -0.5 then 7 else b * t^2 + 3 x' = x(t - 1) + 100 * x'(t - 1)");
    assertThat(bench.at(0.25).derivatives()[0]).isEqualTo(7);
    assertThat(bench.at(0.75).derivatives()[0]).isEqualTo(3.0625 - 50);
    assertThat(bench.at(1.5).derivatives()[0])
        .isCloseTo(Bench.course(0, 0.5) + 100 * Bench.slope(0, 0.5), within(1e-13));
    assertThat(bench.evaluate(bench.equations.switching())).containsExactly(Kernel.DORMANT);
    assertThat(bench.equations.switches())
        .extracting(Switch::delay, Switch::inHistory, Switch::affineInTime)
        .containsExactly(tuple(0, true, true));
    Declaration x = bench.equations.declarations().get(0);
    assertThat(bench.frame[x.before()]).isEqualTo(3);
    assertThat(x.switchedHistory()).isTrue();
  }

  @Test
  void beforeTheStartAStateHasTheValueSetAndAnInputItsDefault() {
    Bench bench = Bench.of("state x = 1 input u = 20 x' = x(t - 1) + u(t - 1) + u");
    assertThat(bench.define("x", 3).define("u", 400).settle().derivatives()).containsExactly(423);
  }
}
