package org.ihdde.masters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ihdde.fmu.FmiVersion.FMI_2;
import static org.ihdde.fmu.FmiVersion.FMI_3;
import static org.ihdde.masters.CMaster.EARLY_RETURN;
import static org.ihdde.masters.CMaster.EVENT_MODE;
import static org.ihdde.masters.CMaster.LOGGING;
import static org.ihdde.masters.CMaster.NONE;
import static org.ihdde.masters.CMaster.OK;

import java.util.List;
import org.ihdde.fmu.FmiVersion;
import org.ihdde.masters.CMaster.Step;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class EventsTest extends WithCMaster {
  /** It lands at t = 1 with a speed of 10, and again at t = 2 and 2.5. */
  static final String BALL =
      """
      model Ball time 0 .. 2.6
      state h = 5  state v = 0  discrete bounces = 0
      h' = v  v' = -10
      when h < 0 { v := -0.5 * v; bounces += 1 }
      """;

  private static final String STOPS =
      "model M time 0 .. 9 state x = 0 x' = 1 when x >= 1.5 { stop }";

  @ParameterizedTest
  @EnumSource
  void eventsAreHandledInsideAStep(FmiVersion version) {
    master.start(Fmu.of(BALL, version, folder), 0);
    assertThat(master.step(0, 2.25)).isEqualTo(new Step(OK, 2.25, false, false, false));
    assertThat(master.get("bounces")).isEqualTo(2);
    assertThat(master.get("h")).isCloseTo(0.3125, within(1e-10));
  }

  @ParameterizedTest
  @ValueSource(doubles = {100, NONE, 1e11, 1e18, Double.MAX_VALUE})
  void noEventIsMissedHoweverTheEndIsLeftOpen(double stop) {
    String source = "model M time 0 .. 1 discrete n = 0 when sin(t) > 0.99 { n += 1 }";
    master.open(Fmu.of(source, FMI_2, folder), 0).initialize(NONE, 0, stop).step(0, 100);
    assertThat(master.get("n")).isEqualTo(16);
  }

  @Test
  void earlyReturnAloneEndsAStepJustAfterTheEvent() {
    Step step = master.start(Fmu.of(BALL, FMI_3, folder), EARLY_RETURN).step(0, 2.25);
    assertThat(step).isEqualTo(new Step(OK, step.time(), false, false, true));
    assertThat(step.time()).isCloseTo(1, within(1e-12));
    assertThat(master.get("bounces")).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(ints = {EVENT_MODE, EVENT_MODE | EARLY_RETURN})
  void knownTimesAreAnnouncedAndBothLimitsShown(int flags) {
    String source =
        "model M time 0 .. 9 state x = 0 x' = 0 at 2 { x += 1 } output late = x(t - 0.5)";
    master.start(Fmu.of(source, FMI_3, folder), flags);
    assertThat(master.send("update").number()).isEqualTo(2);
    assertThat(master.call("EnterStepMode").step(0, 2))
        .isEqualTo(new Step(OK, 2, true, false, false));
    assertThat(master.get("x")).isZero();
    assertThat(master.call("EnterEventMode").send("update").number()).isEqualTo(2.5);
    assertThat(master.get("x")).isOne();
    assertThat(master.call("EnterStepMode").step(2, 0.5).event()).isTrue();
    assertThat(master.get("late")).isZero();
    assertThat(master.call("EnterEventMode").send("update").number()).isNegative();
    assertThat(master.get("late")).isOne();
  }

  @Test
  void anInputSetsOffAnEventInEventMode() {
    String source = "model M time 0 .. 9 input u = 0 discrete n = 0 when u > 1 { n += u }";
    master.start(Fmu.of(source, FMI_3, folder), EVENT_MODE | EARLY_RETURN).send("update").ok();
    master.call("EnterStepMode").step(0, 1);
    master.call("EnterEventMode").set("u", 3).send("update").ok();
    assertThat(master.get("n")).isEqualTo(3);
    assertThat(master.call("EnterStepMode").step(1, 1))
        .isEqualTo(new Step(OK, 2, false, false, false));
  }

  @ParameterizedTest
  @EnumSource
  void initializationModeComesBeforeTheEventsAtTheStart(FmiVersion version) {
    String source = "model M time 0 .. 9 state x = 1 x' = 0 at 0 { x += 1 } output y = 10 * x";
    master.open(Fmu.of(source, version, folder), 0).send("enter", NONE, 0, NONE).ok();
    assertThat(List.of(master.get("x"), master.get("y"))).containsExactly(1.0, 10.0);
    assertThat(master.set("x", 2).get("y")).isEqualTo(20);
    assertThat(master.call("ExitInitializationMode").get("y")).isEqualTo(30);
  }

  @ParameterizedTest
  @CsvSource({"FMI_2, 0, 2, false", "FMI_3, 0, 0, false", "FMI_3, 2, 0, true"})
  void aStopEndsTheSimulation(FmiVersion version, int flags, int status, boolean early) {
    Step step = master.start(Fmu.of(STOPS, version, folder), flags).step(0, 4);
    assertThat(step).isEqualTo(new Step(status, step.time(), false, true, early));
    assertThat(step.time()).isCloseTo(1.5, within(1e-12));
    assertThat(master.get("time")).isEqualTo(step.time());
    assertThat(master.call("Terminate").get("x")).isCloseTo(1.5, within(1e-12));
  }

  @Test
  void aStopWithAJumpComesInEventMode() {
    master.start(
        Fmu.of(STOPS.replace("stop", "x := 7; stop"), FMI_3, folder), EVENT_MODE | EARLY_RETURN);
    master.send("update").ok();
    Step step = master.call("EnterStepMode").step(0, 4);
    assertThat(step).isEqualTo(new Step(OK, step.time(), true, false, true));
    assertThat(master.call("EnterEventMode").send("update").ok().numbers().get(1)).isOne();
    assertThat(master.call("Terminate").get("x")).isEqualTo(7);
  }

  @ParameterizedTest
  @EnumSource
  void modesAreIntegersAndConditionsBooleans(FmiVersion version) {
    String source =
        """
        model M time 0 .. 9 state x = 0
        automaton a { mode up { x' = 1 goto down when x >= 1 } mode down { x' = -1 } }
        output falling = a.down
        """;
    master.start(Fmu.of(source, version, folder), 0).step(0, 2);
    assertThat(master.send("whole", "GetInteger", "GetInt32", master.reference("a")).number())
        .isOne();
    assertThat(
            master.send("whole", "GetBoolean", "GetBoolean", master.reference("falling")).number())
        .isOne();
  }

  @ParameterizedTest
  @EnumSource
  void jumpsAreLoggedOnRequest(FmiVersion version) {
    master.start(Fmu.of(BALL, version, folder), LOGGING);
    assertThat(master.send("step", 0, 1.5).log())
        .contains("0 logEvents", "bounces jumps from 0.0 to 1.0");
    master.send("logging", 0, "logEvents").ok();
    assertThat(master.send("step", 1.5, 0.75).log()).isEmpty();
    master.send("logging", 1, "100% #1").fails("no log category 100% ##1");
  }
}
