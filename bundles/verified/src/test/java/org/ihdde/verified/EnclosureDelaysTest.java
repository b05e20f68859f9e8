package org.ihdde.verified;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ihdde.verified.Cases.assertHolds;
import static org.ihdde.verified.Cases.enclose;
import static org.ihdde.verified.Cases.last;
import static org.ihdde.verified.Cases.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.ihdde.compiler.Compilation;
import org.ihdde.model.Model;
import org.ihdde.solver.Settings;
import org.ihdde.solver.Simulation;
import org.ihdde.solver.SolverException;
import org.ihdde.verified.Enclosure.Point;
import org.ihdde.verified.internal.number.Elementary;
import org.ihdde.verified.internal.number.Exact;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The method of steps, against solutions in closed form. */
class EnclosureDelaysTest {
  private static final MathContext LONG = new MathContext(140);

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        // Sums of (-1)^k (t - k + 1)^k / k!
        "time 0 .. 4 state x = 1 x' = -x(t - 1); 5; 24",
        "time 0 .. 2 state x = 1 history x = 1 + t x' = x(t - 1); 8; 3",
        "time 0 .. 2 state x = 1 history x = 0 x' = x(t - 1); 2; 1",
        // Two lags, which meet in either order
        "time 0 .. 1.5 state x = 1 history x = 0 x' = x(t - 0.5) + x(t - 1); 21; 8",
        "time 0 .. 3 state x = 0 history x = t x' = x'(t - 1) / 2; 7; 8",
        "time 0 .. 3 state x = 0 state y = 0 y' = 0 at 1 { y += 2 } x' = y(t - 0.5); 3; 1",
        "time 0 .. 4.5 state x = 1 x' = -sign(x(t - 1)); 1; 2",
        "time 0 .. 2 parameter lag = 0 state x = 0 state y = 0 y' = 1 x' = y(t - lag); 2; 1",
        // The past holds the value after a reset, so this test never changes.
        "time 0 .. 5 state x = 0 state v = 0 x' = 0 v' = 2 - v when v >= 1 { v := 0 } when v(t - 1) >= 1 { x += 1 }; 0; 1",
        // A surface that is met just at the breaking point that it has caused
        "time 0 .. 2 state x = 0 state v = 0 x' = 0 v' = if v < 1 then 2 - v else 3 when v(t - 1) >= 1 { x += 1 }; 1; 1"
      })
  void theEndIsAFraction(String declarations, BigDecimal numerator, BigDecimal denominator) {
    assertHolds(
        last(enclose(declarations, 200)).bounds().get(1), numerator.divide(denominator, LONG));
  }

  /** The room tends to 35 or to 5 at the rate 1/25, and goes on for 2 after it passes a limit. */
  @Test
  void theDelayedThermostatSwitchesToAHundredDigits() {
    List<Point> points = enclose(Cases.parse(Cases.example("thermostat")), Scenario.DEFAULT, 333);
    assertThat(points).hasSize(18);
    BigDecimal decay = Exact.apply(Elementary.EXP, new BigDecimal("-0.08"));
    BigDecimal time = BigDecimal.ZERO;
    BigDecimal room = BigDecimal.valueOf(15);
    for (int k = 1; k < 17; k++) {
      BigDecimal goal = BigDecimal.valueOf(k % 2 == 1 ? 35 : 5);
      BigDecimal left = BigDecimal.valueOf(k % 2 == 1 ? 21 : 19).subtract(goal);
      BigDecimal ratio = room.subtract(goal).divide(left, LONG);
      time =
          time.add(Exact.apply(Elementary.LOG, ratio).multiply(BigDecimal.valueOf(25)))
              .add(BigDecimal.valueOf(2));
      room = goal.add(left.multiply(decay));
      assertHolds(points.get(k).bounds().get(0), time);
      assertHolds(points.get(k).bounds().get(1), room);
    }
  }

  @Test
  void mackeyGlassEndsWhereTheSimulatorDoes() {
    Model model = Cases.parse(Cases.example("mackey-glass"));
    Bounds end =
        last(enclose(model, Scenario.DEFAULT.withStop(BigDecimal.valueOf(6)), 100)).bounds().get(1);
    Simulation run =
        Simulation.start(
            Compilation.of(model).problem(), Settings.DEFAULT.withTolerances(1e-13, 1e-14));
    run.advanceTo(6);
    assertHolds(end, run.value(0), 1e-11);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "state y = 1 y' = 0.25 - sign(y) state x = 0 x' = sign(y(t - 1)); was sliding on its surface: `sign(y(t - 1))`",
        "state x = 0 automaton a { mode m { x' = 0 goto n when 1 - t^2 >= 1 } mode n { x' = 1 } }; touched with a rate of 0: `goto n when"
      })
  void whatNoProofCoversStopsTheRun(String declarations, String cause) {
    assertThatThrownBy(() -> enclose("time 0 .. 3 " + declarations, 53))
        .isInstanceOf(SolverException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void theAngleJumpsAtTheNegativeAxis() {
    assertHolds(
        last(enclose("time 0 .. 1 state x = 0 x' = atan2(t - 0.5, -1)", 100)).bounds().get(1),
        BigDecimal.ZERO);
    String turn = "time 0 .. 4 state x = 0 x' = atan2(sin(t), cos(t))";
    assertHolds(last(enclose(turn, 53)).bounds().get(1), 8 - 2 * Math.PI * (4 - Math.PI), 1e-14);
  }
}
