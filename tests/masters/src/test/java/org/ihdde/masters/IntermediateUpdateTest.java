package org.ihdde.masters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ihdde.fmu.FmiVersion.FMI_3;
import static org.ihdde.masters.CMaster.EARLY_RETURN;
import static org.ihdde.masters.CMaster.EVENT_MODE;
import static org.ihdde.masters.CMaster.OK;
import static org.ihdde.masters.CMaster.UPDATES;

import org.ihdde.masters.CMaster.Step;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Inputs that a master of FMI 3 gives within a step. */
class IntermediateUpdateTest extends WithCMaster {
  private static final String MODEL =
      """
      model M time 0 .. 20 input u = 0 input v = 1 state x = 0 x' = u * v
      discrete trips = 0 discrete when_ = 0 when u > 1.5 { trips += 1; when_ := t }
      output late = u(t - 0.7)
      """;

  private CMaster start(int flags) {
    return master.start(Fmu.of(MODEL, FMI_3, folder), UPDATES | flags);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 7, 200})
  void aSineIsFollowedToTheToleranceHoweverLongTheSteps(int steps) {
    start(0).course("u", 0, 0, 2, 3);
    for (int k = 0; k < steps; k++) {
      master.step(k * 20.0 / steps, 20.0 / steps);
    }
    assertThat(master.get("x")).isCloseTo(2 * (1 - Math.cos(60)) / 3, within(1e-6));
    assertThat(master.get("late")).isCloseTo(2 * Math.sin(3 * 19.3), within(1e-6));
    assertThat(master.get("trips")).isEqualTo(10);
  }

  @Test
  void anEventThatTheInputSetsOffEndsTheStep() {
    Step step = start(EVENT_MODE | EARLY_RETURN).course("u", 0, 0, 2, 3).update().step(0, 5);
    assertThat(step).isEqualTo(new Step(OK, step.time(), true, false, true));
    assertThat(step.time()).isCloseTo(Math.asin(0.75) / 3, within(1e-7));
    master.call("EnterEventMode").set("u", 2 * Math.sin(3 * step.time())).update();
    assertThat(master.step(step.time(), 2 - step.time()).early()).isFalse();
    assertThat(master.get("trips")).isOne();
  }

  /**
   * The jump lies at the start, inside or at the end of the step, and stays just below the trip.
   */
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.3, 0.5, 1 - 1e-16})
  void aJumpIsFoundAndNotOvershot(double time) {
    start(EARLY_RETURN).course("u", 0, 0, 0, 0, time, 1.499);
    assertThat(master.step(0, 1).early()).isFalse();
    assertThat(master.get("x")).isCloseTo(1.499 * (1 - time), within(1e-7));
    assertThat(master.get("trips")).isZero();
  }

  @Test
  void aRampThatReachesALevelAtAPointTripsOnce() {
    start(0).course("u", 0, 1);
    for (int k = 0; k < 30; k++) {
      master.set("u", k * 0.1).step(k * 0.1, 0.1);
    }
    assertThat(master.get("trips")).isOne();
    assertThat(master.get("when_")).isCloseTo(1.5, within(1e-12));
  }

  @Test
  void theMasterCanEndTheStep() {
    start(EARLY_RETURN).course("u", 0, 1, 0, 0, 0, 0, 0.4);
    assertThat(master.step(0, 1)).isEqualTo(new Step(OK, 0.4, false, false, true));
    assertThat(master.get("x")).isCloseTo(0.08, within(1e-12));
    assertThat(master.step(0.4, 1)).isEqualTo(new Step(OK, 0.4, false, false, true));
  }

  @Test
  void anInputThatTheMasterLeavesAloneIsHeld() {
    start(0).course("u", 0, 1).step(0, 1);
    master.course("time").set("v", 3).step(1, 1);
    assertThat(master.get("x")).isCloseTo(3.5, within(1e-12));
  }

  @Test
  void onlyContinuousInputsCanBeSet() {
    start(0).course("x", 1).send("step", 0, 1).fails("x is no continuous input", "failed");
  }

  @Test
  void noiseEndsTheStepWithItsCause() {
    start(0).course("u", 0, 0, 1, 1e15).send("step", 0, 1).fails("u in intermediate updates");
  }
}
