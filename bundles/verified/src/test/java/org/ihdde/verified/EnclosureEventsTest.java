package org.ihdde.verified;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ihdde.verified.Cases.assertHolds;
import static org.ihdde.verified.Cases.enclose;
import static org.ihdde.verified.Cases.last;

import java.math.BigDecimal;
import java.util.List;
import org.ihdde.compiler.Compilation;
import org.ihdde.solver.Settings;
import org.ihdde.solver.Simulation;
import org.ihdde.verified.Enclosure.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Switches and events mean to an enclosure what they mean in the language. */
class EnclosureEventsTest {
  /** Returns each point as its label, time and states, all of which must be exact. */
  private static List<String> rows(String declarations) {
    return enclose(declarations, 53).stream().map(EnclosureEventsTest::row).toList();
  }

  private static String row(Point point) {
    StringBuilder row = new StringBuilder(point.label());
    for (Bounds bounds : point.bounds()) {
      assertThat(bounds.width()).isZero();
      row.append(' ').append(bounds.lower());
    }
    return row.toString();
  }

  @Test
  void timedEventsComeFirstAndWhatTheyMakeTrueNext() {
    assertThat(
            rows(
                """
                time 0 .. 2 state x = 0 x' = 1
                when x > 15 { x := 100 }
                when x > 1 { x := 10 * x }
                at 1 { x += 1 }
                """))
        .containsExactly("1 1 1", "2 1 2", "3 1 20", "end 2 101");
  }

  @Test
  void timedEventsFireAtTheStartAndTheStop() {
    assertThat(
            rows("time 1 .. 2 state x = 0 x' = 0 at 2, 0, 1, 3 { x += 1 } every 0.5 from -7 { }"))
        .containsExactly("1 1 0", "2 1 1", "3 1.5 1", "4 2 1", "5 2 2", "end 2 2");
  }

  @Test
  void aStopLetsItsInstantFinish() {
    assertThat(rows("time 0 .. 5 state x = 0 x' = 1 at 1 { x := 3 stop } when x > 2 { x := 7 }"))
        .containsExactly("1 1 1", "2 1 3", "end 1 7");
  }

  @Test
  void aRunThatStartsOnASurfaceTakesTheSideItMovesInto() {
    assertThat(rows("time 0 .. 1 state x = 0 state v = 0 x' = v v' = 2 when x > 0 { stop }"))
        .containsExactly("end 1 1 2");
  }

  @Test
  void bouncesAtRationalTimesMeetTheStopTimeExactly() {
    assertThat(rows("time 0 .. 3 state h = 5 state v = 0 h' = v v' = -10 when h <= 0 { v := -v }"))
        .containsExactly("1 1 0 -10", "2 3 0 -10", "end 3 0 10");
  }

  @Test
  void aBriefCrossingIsFound() {
    assertThat(rows("time 0 .. 100 state x = 0 x' = 1 when (x - 61.3)^2 < 1e-6 { }"))
        .containsExactly("1 61.299 61.299", "end 100 100");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "if 1e17 + 1 / 3 - 1e17 > 0.1 then 1 else 0",
        "if (1 / 3 + 1e-17 - 1 / 3) * 1e6 * 1e6 * 1e5 > 0.5 then 1 else 0",
        "floor(1e17 + 4 / 3 - 1e17 + 0.5)"
      })
  void numbersCompareExactlyWhereDoublesCancel(String rate) {
    assertThat(rows("time 0 .. 1 state x = 0 x' = " + rate)).containsExactly("end 1 1");
  }

  @Test
  void discretesAddUpExactly() {
    assertThat(
            last(
                rows(
                    "time 0 .. 9 state x = 0 discrete d = 0 x' = 0 every 1 { d += 0.1 } when d == 0.3 { stop }")))
        .isEqualTo("end 3 0");
  }

  @Test
  void aSolutionSlidesUntilOneSideLetsGo() {
    Point end = last(enclose("time 0 .. 6 state x = 1.5 x' = t / 4 - sign(x)", 100));
    assertHolds(end.bounds().get(1), new BigDecimal("0.5"));
  }

  @Test
  void aCapHoldsOnlyWhileTheSolutionPushesAgainstIt() {
    Point end = last(enclose("time 0 .. 3 state x = 0 x' = if x <= 1 then 2 - t else 0", 100));
    assertHolds(end.bounds().get(1), new BigDecimal("0.5"));
  }

  /** Each half swing loses 0.8 of the amplitude, until friction holds the mass. */
  @Test
  void dryFrictionEndsAtRest() {
    Point end =
        last(enclose("time 0 .. 20 state x = 5 state v = 0 x' = v v' = -x - 0.4 * sign(v)", 100));
    assertHolds(end.bounds().get(1), new BigDecimal("0.2"));
    assertThat(end.bounds().get(2)).isEqualTo(Bounds.exactly(BigDecimal.ZERO));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "state x = -1 state y = -1 x' = 2 * y y' = 3 * x^2 + (if x^2 + y^2 > 1 then -2 else -3)",
        "state x = 5 state v = 0 x' = v v' = -x - 0.9 * sign(v) + 0.7 * sin(t)",
        "state x = 1 state y = 0 x' = y - sign(x + y) y' = -x + sin(t)",
        "state x = 1 state v = 0 x' = v v' = -x - 0.1 * v * abs(v)",
        "state x = 0.5 state y = 0.2 x' = y + t / 6 y' = -x when x * y <= 0 { x += 0.25 }",
        "state x = 0 x' = floor(t) - mod(3 * x, 2) / 4 + max(0.6, min(1, 2 - x))",
        "state x = 0 x' = if sin(2 * pi * t) > 0 then 1 else -x",
        "state x = 1 discrete d = 0 x' = -x when x < 0.5 { d := t } when t > d + 1 { x := 1 }",
        "state a = 0 state w = 2 a' = w w' = 1 - sin(a) when a > 2 * pi { a -= 2 * pi w := w / 2 }",
        """
        state a = 0 state b = 1 state u = 1 state w = -0.3 a' = u b' = w u' = -a w' = 1 - b
        when a > b { u := w w := u }
        """,
        """
        state room = 15 discrete cycles = 0
        automaton heater {
          mode on { room' = 25 - room goto off when room >= 22 { cycles += 1 } }
          mode off { room' = -0.1 * room goto done when cycles > 1 goto on when room <= 18 }
          mode done { room' = -0.01 * room }
        }
        """
      })
  void theSimulatorEndsInTheEnclosure(String declarations) {
    String text = "time 0 .. 10\n" + declarations;
    List<Bounds> end = last(enclose(text, 53)).bounds();
    Simulation simulation =
        Simulation.start(
            Compilation.of(Cases.model(text)).problem(),
            Settings.DEFAULT.withTolerances(1e-12, 1e-14));
    simulation.advanceTo(10);
    for (int i = 1; i < end.size(); i++) {
      assertHolds(end.get(i), simulation.value(i - 1), 1e-8);
    }
  }
}
