package org.ihdde.verified;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.ihdde.verified.Cases.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.ihdde.model.Model;
import org.ihdde.solver.SolverException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where there is no proof, the run says why. */
class EnclosureFailureTest {
  private static final Model DECAY =
      model("time 0 .. 1 constant c = 1 parameter k = 1 state x = 1 x' = -c * x every k { }");

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "state x = 0 state v = 1 x' = v v' = -x when x >= 1 { stop }; 1.5707963267948966; 0;"
            + " only touches it: `x >= 1`",
        "state x = 1 x' = x^2 at 0.5 { }; 1; 1; blows up",
        "state x = 1 x' = -sqrt(x); 2; 0; a root may be negative: `x' = -sqrt(x)`",
        "state x = 0 x' = 1 / x; 0; 0; a divisor may be zero: `x' = 1 / x`",
        "state x = 0 x' = sign(x); 0; 0; not unique",
        "state x = 1 state y = 2 x' = -sign(x) y' = -sign(y); 2; 0; two surfaces at once",
        "state x = 1 state y = 1 x' = -x y' = -y when x < 0.5 { } when y < 0.5 { };"
            + " 0.6931471805599453; 0; which of two surfaces is met first",
        "state x = 1 x' = -x at 1 { x := log(x - 1) }; 1; 1; may not be positive",
        "state x = 0 x' = 1 automaton a { mode p { goto q when x > 1 } mode q { goto p when x > 0 }"
            + " }; 1; 1000; set each other off",
        "state h = 1 state v = 0 h' = v v' = -2 when h < 0 { v := -v / 2 }; 3; 65; accumulate"
      })
  void theTimeIsACloseLowerBound(String declarations, double time, int events, String cause) {
    List<Enclosure.Point> points = new ArrayList<>();
    Enclosure enclosure = Enclosure.of(model("time 0 .. 5 " + declarations), Scenario.DEFAULT, 53);
    SolverException failure =
        catchThrowableOfType(SolverException.class, () -> enclosure.run(points::add));
    assertThat(failure).hasMessageContaining(cause);
    assertThat(failure.time()).isBetween(time - 1e-13, time);
    assertThat(points).hasSize(events);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "state x = 1 x' = -x(t - x); does not take delays that vary: `x(t - x)` (test.ihdde:3:",
        "state x = 1 algebraic z = 0 x' = z equation z + z^3 == x; does not take algebraic equations or integrals: `equation z",
        "state x = 1 x' = integral(s in t - 1 .. t: x(s)); or integrals: `integral(s in",
        "parameter k = 0 state x = 1 / k x' = 0; a divisor may be zero: `state x = 1 / k`",
        "state x[i in 1 .. 101] = 0 for i in 1 .. 101 { x[i]' = 1 }; at most 100 states"
      })
  void aModelOutsideTheClassIsRefused(String declarations, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Enclosure.of(model("time 0 .. 1\n" + declarations), Scenario.DEFAULT, 53))
        .withMessageContaining(message);
  }

  @Test
  void badOptionsAreRefused() {
    assertRefused(Scenario.DEFAULT, 0, "from 1 to 20000");
    assertRefused(Scenario.DEFAULT, 20_001, "from 1 to 20000");
    assertRefused(Scenario.DEFAULT.withValue("y", BigDecimal.ONE), 53, "named y");
    assertRefused(Scenario.DEFAULT.withValue("k", BigDecimal.ZERO), 53, "period must be positive");
    assertRefused(Scenario.DEFAULT.withStop(new BigDecimal("-1")), 53, "before the start");
    assertRefused(Scenario.DEFAULT.withValue("x", new BigDecimal("1e999999999")), 53, "exponent");
    assertRefused(
        Scenario.DEFAULT.withValue("c", new BigDecimal("1.00000000000000000001")), 53, "exactly");
  }

  private static void assertRefused(Scenario scenario, int bits, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Enclosure.of(DECAY, scenario, bits))
        .withMessageContaining(message);
  }

  @Test
  void theMonitorCancels() {
    Enclosure enclosure = Enclosure.of(DECAY, Scenario.DEFAULT.withMonitor(share -> false), 53);
    assertThatThrownBy(() -> enclosure.run(point -> {})).isInstanceOf(CancellationException.class);
  }
}
