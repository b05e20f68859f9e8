package org.ihdde.masters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ihdde.fmu.FmiVersion.FMI_2;
import static org.ihdde.fmu.FmiVersion.FMI_3;
import static org.ihdde.masters.CMaster.EARLY_RETURN;
import static org.ihdde.masters.CMaster.EVENT_MODE;
import static org.ihdde.masters.CMaster.NONE;
import static org.ihdde.masters.CMaster.OK;
import static org.ihdde.masters.CMaster.WARNING;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ihdde.fmu.FmiVersion;
import org.ihdde.masters.CMaster.Reply;
import org.ihdde.masters.CMaster.Step;
import org.ihdde.solver.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class InputsTest extends WithCMaster {
  @ParameterizedTest
  @EnumSource
  void booleanAndIntegerInputsAreDiscreteAndHaveAPast(FmiVersion version) {
    String source =
        """
        model M time 0 .. 9 input on = false input integer gear = -1 state x = 0 discrete starts = 0
        x' = if on and gear(t - 1) == 2 then gear else 0
        when on { starts += 1 }
        output twice = 2 * gear
        """;
    Fmu fmu = Fmu.of(source, version, folder);
    assertThat(Stream.of("on", "gear", "twice").map(name -> fmu.attribute(name, "variability")))
        .containsOnly("discrete");
    assertThat(List.of(fmu.attribute("on", "start"), fmu.attribute("gear", "start")))
        .containsExactly("false", "-1");

    master
        .open(fmu, 0)
        .setInteger("gear", 2)
        .initialize(NONE, 0, NONE)
        .set("on", true)
        .step(0, 1.5);
    master.setInteger("gear", -3).step(1.5, 2);
    assertThat(master.get("x")).isCloseTo(0.5 * 2 - 3, within(1e-12));
    assertThat(List.of(master.get("starts"), master.get("twice"))).containsExactly(1.0, -6.0);
    master.send("set", master.reference("on"), 1).fails("on has the type boolean");
  }

  private static final String PIPE =
      "model Pipe time 0 .. 9 input u = 0 state x = 0 x' = u(t - 0.3) output y = u(t - 0.3)";

  @Test
  void aJumpLeavesADelayAtExactlyItsTime() {
    master.start(Fmu.of(PIPE, FMI_3, folder), EVENT_MODE | EARLY_RETURN).send("update").ok();
    master.call("EnterStepMode").step(0, 1);
    assertThat(master.call("EnterEventMode").set("u", 2).send("update").number()).isEqualTo(1.3);
    assertThat(master.call("EnterStepMode").step(1, 1))
        .isEqualTo(new Step(OK, 1.3, true, false, true));
    assertThat(master.get("y")).isZero();
    assertThat(master.call("EnterEventMode").get("y")).isEqualTo(2);
  }

  @ParameterizedTest
  @EnumSource
  void jumpsBetweenCommunicationPointsAreNotSmeared(FmiVersion version) {
    master.start(Fmu.of(PIPE, version, folder), 0);
    master.set("u", 1).step(0, 1);
    master.set("u", 5).step(1, 1);
    assertThat(master.get("x")).isCloseTo(1 + 5 * 0.7, within(1e-13));
  }

  @Test
  void derivativesMayComeBeforeOrAfterTheValue() {
    master.open(Fmu.of(PIPE, FMI_2, folder), 0);
    int u = master.reference("u");
    // u = t^3, stated anew at each point
    master.send("derivative", u, 3, 6).ok();
    master.initialize(NONE, 0, NONE).step(0, 1);
    master.send("derivative", u, 1, 3).ok();
    master.set("u", 1).send("derivative", u, 2, 6).ok();
    master.send("derivative", u, 3, 6).ok();
    master.step(1, 1.3);
    assertThat(master.get("y")).isCloseTo(8, within(1e-12));
    assertThat(master.get("x")).isCloseTo(4, within(1e-12));
    master.set("u", 1).step(2.3, 1);
    assertThat(master.get("y")).as("a value alone is held").isOne();
  }

  @ParameterizedTest
  @EnumSource
  void resultsDoNotDependOnTheCommunicationStep(FmiVersion version) {
    Fmu fmu = Fmu.of(Fmu.example("control-loop/plant"), version, folder);
    List<Double> results = new ArrayList<>();
    for (double step : new double[] {60, 3.75, 0.0625}) {
      master.open(fmu, 0).set("power", 1.5).initialize(1e-10, 0, 60);
      for (int k = 0; k * step < 60; k++) {
        master.set("power", 1.5).step(k * step, step);
      }
      assertThat(master.get("dumps")).isEqualTo(20);
      results.add(master.get("measured"));
    }
    assertThat(results).containsOnly(results.get(0));
    assertThat(results.get(0)).isCloseTo(1.114277049004, within(1e-8));
  }

  @ParameterizedTest
  @EnumSource
  void theMastersToleranceAndStartTimeHold(FmiVersion version) {
    Fmu fmu = Fmu.of("model M time 0 .. 1 state x = 0 x' = cos(t) + sin(t) - x", version, folder);
    double exact = Math.sin(25) - Math.sin(5) * Math.exp(-20);
    master.open(fmu, 0).initialize(1e-3, 5, NONE).step(5, 20);
    assertThat(Math.abs(master.get("x") - exact)).isBetween(1e-10, 1e-2);
    master.call("Reset").initialize(1e-12, 5, NONE).step(5, 20);
    assertThat(master.get("x")).isCloseTo(exact, within(1e-11));
    Reply none = master.call("Reset").send("enter", 0, 5, NONE);
    assertThat(none.status()).isEqualTo(WARNING);
    assertThat(none.log()).contains("using 1.0E-6");
  }

  @Test
  void exportedValuesAreTheDefaultsAndAResetReturnsToThem() {
    String source = "model M time 0 .. 1 parameter a = 1 parameter b = 2 * a output y = a + b";
    Settings settings = Settings.DEFAULT.withValue("b", 7);
    master.open(Fmu.of(source, FMI_2, folder, export -> export.withSettings(settings)), 0);
    assertThat(master.set("b", 3).initialize(NONE, 0, 1).get("y")).isEqualTo(4);
    assertThat(master.call("Reset").initialize(NONE, 0, 1).get("y")).isEqualTo(8);
  }
}
