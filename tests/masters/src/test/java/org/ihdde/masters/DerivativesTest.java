package org.ihdde.masters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ihdde.fmu.FmiVersion.FMI_2;
import static org.ihdde.fmu.FmiVersion.FMI_3;
import static org.ihdde.masters.CMaster.EARLY_RETURN;
import static org.ihdde.masters.CMaster.EVENT_MODE;
import static org.ihdde.masters.CMaster.NONE;

import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.ihdde.fmu.FmiVersion;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Output derivatives and directional derivatives, against formulas. */
class DerivativesTest extends WithCMaster {
  private static final Offset<Double> CLOSE = within(1e-7);

  /** Here x = exp(-t) for all t. */
  private static final String SMOOTH =
      """
      model M time 0 .. 9 parameter k = 3 parameter m = k^2 parameter lag = 0.5
      input u = 2 state x = 1 x' = -x  history x = exp(-t)  discrete n = 4
      table f = [0: 0, 1: 10, 5: 18]
      output y = m * x * sin(u) + t^2
      output past = x(t - lag)
      output moving = x(t - u * u / 4 - x)
      output kinked = max(u, 1) + f(u) + abs(x - 7)
      output root = sqrt(u - 2)
      """;

  @ParameterizedTest
  @EnumSource
  void outputsHaveTheirDerivativesByTime(FmiVersion version) {
    master.start(Fmu.of(SMOOTH, version, folder), 0);
    for (double t = 0; t < 3; t += 0.75) {
      double x = Math.exp(-t);
      assertThat(master.rate("x")).isCloseTo(-x, CLOSE);
      assertThat(master.rate("y")).isCloseTo(-9 * x * Math.sin(2) + 2 * t, CLOSE);
      assertThat(master.rate("past")).isCloseTo(-Math.exp(0.5 - t), within(1e-6));
      assertThat(master.rate("moving")).isCloseTo(-Math.exp(1 + x - t) * (1 + x), within(1e-6));
      assertThat(master.rate("kinked")).isCloseTo(x, CLOSE);
      assertThat(List.of(master.rate("n"), master.rate("root"))).containsOnly(0.0);
      master.step(t, 0.75);
    }
    master.send("rate", master.reference("y"), 2).fails("must be 1, not 2");
    master.send("rate", master.reference("u"), 1).fails("u is no output");
  }

  @Test
  void anInputsDerivativeReachesTheOutputs() {
    master
        .start(Fmu.of(SMOOTH, FMI_2, folder), 0)
        .send("derivative", master.reference("u"), 1, 5)
        .ok();
    assertThat(master.rate("kinked")).isCloseTo(5 + 2 * 5 + 1, CLOSE);
  }

  @ParameterizedTest
  @EnumSource
  void outputsHaveTheirPartialDerivatives(FmiVersion version) {
    for (Fmu fmu : List.of(Fmu.of(SMOOTH, version, folder), Fmu.tunable(SMOOTH, version, folder))) {
      master.start(fmu, 0).step(0, 2);
      double x = Math.exp(-2);
      master
          .send("change", master.reference("root"), 1, master.reference("u"), 1)
          .fails("root has no finite derivative");
      master.set("u", 2.1);
      assertThat(master.change("y", "u")).isCloseTo(9 * x * Math.cos(2.1), CLOSE);
      assertThat(master.change("y", "x")).isCloseTo(9 * Math.sin(2.1), CLOSE);
      assertThat(master.change("y", "k")).isCloseTo(6 * x * Math.sin(2.1), CLOSE);
      assertThat(master.change("y", "time")).isCloseTo(4, CLOSE);
      assertThat(master.change("past", "lag")).isCloseTo(Math.exp(-1.5), within(1e-6));
      assertThat(master.change("moving", "u"))
          .isCloseTo(1.05 * Math.exp(2.1 * 2.1 / 4 + x - 2), within(1e-6));
      assertThat(master.change("kinked", "u")).isEqualTo(3);
      assertThat(master.change("x", "u")).isZero();
    }
  }

  @ParameterizedTest
  @EnumSource
  void inInitializationModeStartValuesFollowTheParameters(FmiVersion version) {
    String source =
        """
        model M time 0 .. 9 parameter k = 3 parameter m = k^2 input u = 2
        state x = 2 * m x' = k  at 0 { x := 1 }
        output y = u * x + x(t - 1)
        """;
    master.open(Fmu.tunable(source, version, folder), 0);
    master.send("enter", NONE, 0, NONE).ok();
    assertThat(List.of(master.change("m", "k"), master.change("x", "k"), master.change("y", "k")))
        .containsExactly(6.0, 12.0, 36.0);
    assertThat(master.change("y", "u")).isEqualTo(18);
  }

  @Test
  void derivativesBelongToTheSideOfAnEventThatIsShown() {
    master
        .start(Fmu.of(EventsTest.BALL, FMI_3, folder), EVENT_MODE | EARLY_RETURN)
        .update()
        .step(0, 2);
    assertThat(master.rate("h")).isCloseTo(-10, CLOSE);
    assertThat(master.call("EnterEventMode").rate("h")).isCloseTo(5, CLOSE);
  }

  @Test
  void inEventModeDerivativesPassThroughTheEventsOnTrial() {
    String source =
        """
        model M time 0 .. 9 input u = 1 discrete held = 0 discrete n = 0
        every 1 { held := u^2 }  when held > 5 { n := 3 * held }
        output y = n + u
        """;
    master.start(Fmu.of(source, FMI_3, folder), EVENT_MODE).update().step(0, 1);
    assertThat(master.call("EnterEventMode").change("held", "u")).isEqualTo(2);
    assertThat(master.set("u", 3).change("y", "u")).isEqualTo(19);
    assertThat(master.update().change("y", "u")).isOne();
  }

  /** The friction holds the block against the load, and so equals it. */
  @Test
  void anOutputThatIsMixedWhileSlidingHasDerivatives() {
    String source =
        """
        model M time 0 .. 9 input u = 0.1 state v = 0
        output friction = 2 * sign(v)
        v' = u^2 + sin(t) / 2 - friction
        """;
    master.start(Fmu.of(source, FMI_2, folder), 0).step(0, 1);
    assertThat(master.rate("friction")).isCloseTo(Math.cos(1) / 2, within(1e-10));
    assertThat(master.change("friction", "u")).isCloseTo(0.2, within(1e-10));
  }

  @ParameterizedTest
  @EnumSource
  void aMixedOutputIsDeclaredToFollowTheInput(FmiVersion version) {
    String source =
        """
        model M time 0 .. 9 input u = 0.1 state v = 0
        output friction = 2 * sign(v)
        output late = friction(t - 1)
        output fast = if v > 3 then 1 else 0
        v' = u - friction
        """;
    Fmu fmu = Fmu.of(source, version, folder);
    assertThat(dependencies(fmu, "friction")).contains("u");
    assertThat(dependencies(fmu, "late")).doesNotContain("u");
    assertThat(dependencies(fmu, "fast")).isEmpty();
    assertThat(
            Stream.of("friction", "late", "fast")
                .map(name -> fmu.query("//*[@name='" + name + "']/@variability")))
        .containsExactly("continuous", "continuous", "discrete");
  }

  @Test
  void aGuessIsItsStartValueAndThenFollowsItsVariable() {
    String source = "model M time 0 .. 9 algebraic z = 3 equation z^3 == 1 + t";
    master.open(Fmu.of(source, FMI_2, folder), 0).send("enter", NONE, 0, NONE).ok();
    assertThat(master.get("z._guess")).isEqualTo(3);
    master.call("ExitInitializationMode");
    master.step(0, 7);
    assertThat(master.get("z._guess")).isCloseTo(2, CLOSE);
  }

  /** Here z = 2 for x + k u = 10. */
  @ParameterizedTest
  @EnumSource
  void algebraicVariablesAndIntegralsHaveDerivatives(FmiVersion version) {
    String source =
        """
        model M time 0 .. 9 parameter k = 3 parameter w = 0.5 input u = 3
        state x = 1 x' = -x history x = exp(-t)
        algebraic z = 1 equation z + z^3 == x + k * u
        output y = z^2
        output area = integral(s in t - w .. t: k * x(s))
        """;
    for (Fmu fmu : List.of(Fmu.of(source, version, folder), Fmu.tunable(source, version, folder))) {
      master.open(fmu, 0).send("enter", 1e-10, 0, NONE).ok();
      assertThat(master.change("y", "k")).isCloseTo(12 / 13.0, CLOSE);
      assertThat(master.change("z", "u")).isCloseTo(3 / 13.0, CLOSE);
      assertThat(master.change("area", "w")).isCloseTo(3 * Math.exp(0.5), CLOSE);
      master.call("ExitInitializationMode");
      assertThat(master.rate("z")).isCloseTo(-1 / 13.0, CLOSE);
      master.step(0, 2);
      double x = Math.exp(-2);
      double area = 3 * x * (Math.exp(0.5) - 1);
      assertThat(master.set("u", (10 - x) / 3).rate("y")).isCloseTo(-4 * x / 13, CLOSE);
      assertThat(master.change("z", "k")).isCloseTo((10 - x) / 39, CLOSE);
      assertThat(master.rate("area")).isCloseTo(-area, CLOSE);
      assertThat(master.change("area", "k")).isCloseTo(area / 3, CLOSE);
      assertThat(master.change("area", "w")).isCloseTo(3 * Math.exp(-1.5), CLOSE);
      assertThat(dependencies(fmu, "z")).contains("u");
      assertThat(dependencies(fmu, "y")).contains("u");
      assertThat(List.of(fmu.attribute("y", "variability"), fmu.attribute("area", "variability")))
          .containsOnly("continuous");
    }
  }

  private static List<String> dependencies(Fmu fmu, String output) {
    int reference = fmu.reference(output);
    boolean fmi2 = fmu.version() == FMI_2;
    String found =
        fmu.query(
            fmi2
                ? "//Outputs/*[@index=" + (reference + 1) + "]/@dependencies"
                : "//Output[@valueReference=" + reference + "]/@dependencies");
    return Stream.of(found.split(" "))
        .filter(each -> !each.isEmpty())
        .map(each -> Integer.parseInt(each) - (fmi2 ? 1 : 0))
        .map(each -> fmu.query("//ModelVariables/*[@valueReference=" + each + "]/@name"))
        .toList();
  }

  @ParameterizedTest
  @EnumSource
  void longListsPassInPortions(FmiVersion version) {
    String source =
        "model M time 0 .. 1 input u[i in 1 .. 600] = 1 output y[i in 1 .. 600] = i * u[i] + u[1]";
    master.start(Fmu.of(source, version, folder), 0);
    assertThat(master.send("change", 601, 600, 1, 600).number()).isEqualTo(601);
  }

  @Test
  void askingForDerivativesChangesNoBit() {
    Fmu fmu = Fmu.of(Fmu.example("control-loop/loop"), FMI_2, folder);
    master.start(fmu, 0).step(0, 30);
    double expected = master.get("heat");
    master.start(fmu, 0);
    for (int k = 0; k < 120; k++) {
      master.rate("power");
      master.change("power", "integral");
      master.step(k * 0.25, 0.25);
    }
    assertThat(master.get("heat")).isEqualTo(expected);
  }
}
