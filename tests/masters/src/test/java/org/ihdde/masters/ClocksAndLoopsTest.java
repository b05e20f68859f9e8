package org.ihdde.masters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ihdde.fmu.FmiVersion.FMI_2;
import static org.ihdde.fmu.FmiVersion.FMI_3;
import static org.ihdde.masters.CMaster.EARLY_RETURN;
import static org.ihdde.masters.CMaster.EVENT_MODE;
import static org.ihdde.masters.CMaster.NONE;
import static org.ihdde.masters.CMaster.OK;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.ihdde.fmu.FmiVersion;
import org.ihdde.masters.CMaster.Step;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Masters whose clocks round and drift, and which try inputs out. */
class ClocksAndLoopsTest extends WithCMaster {
  private static final String SAMPLED =
      """
      model M time 0 .. 1 input u = 0 discrete ticks = 0 discrete trips = 0 state x = 0
      x' = u(t - 0.2) - x
      every 0.1 { ticks += 1 }
      when u > 1 { trips += 1 }
      when u > 1e6 { stop }
      output y = u(t - 0.3)
      """;

  /** After the step from point k, the delay shows what was set at point k - 2. */
  @ParameterizedTest
  @CsvSource({"multiplying, 30000", "adding, 30000", "jittering, 2000"})
  void aLagOfWholeStepsStaysConstant(String clock, int steps) {
    master.start(Fmu.of(SAMPLED, FMI_2, folder), 0);
    Random random = new Random(1);
    double time = 0;
    for (int k = 0; k < steps; k++) {
      double jitter = clock.equals("jittering") ? 1e-9 * (random.nextDouble() - 0.5) : 0;
      double next = clock.equals("adding") ? time + 0.1 : (k + 1) * 0.1 + jitter;
      master.set("u", k % 7).step(time, next - time);
      time = next;
      assertThat(List.of(master.get("y"), master.get("ticks")))
          .as("after step %d", k)
          .containsExactly(Math.max(k - 2, 0) % 7.0, k + 1.0);
    }
  }

  @Test
  void anEventThatIsClearlyAfterAPointWaitsForTheNextStep() {
    master.start(Fmu.of(SAMPLED, FMI_2, folder), 0).step(0, 0.1 - 1e-7);
    assertThat(master.get("ticks")).isZero();
  }

  @ParameterizedTest
  @ValueSource(ints = {EVENT_MODE, EVENT_MODE | EARLY_RETURN})
  void anEventOnEitherSideOfAPointIsSignalledAtIt(int flags) {
    master.start(Fmu.of(SAMPLED, FMI_3, folder), flags).send("update").ok();
    double time = 0;
    for (int k = 0; k < 6; k++) {
      double size = (k + 1) * 0.1 + (k % 2 == 0 ? 1e-10 : -1e-10) - time;
      assertThat(master.call("EnterStepMode").step(time, size))
          .isEqualTo(new Step(OK, time + size, true, false, false));
      time += size;
      assertThat(master.get("ticks")).isEqualTo(k);
      assertThat(master.call("EnterEventMode").get("ticks")).isEqualTo(k + 1);
      master.send("update").ok();
    }
  }

  @Test
  void trialValuesCommitNothing() {
    master.start(Fmu.of(SAMPLED, FMI_3, folder), EVENT_MODE).send("update").ok();
    master.call("EnterStepMode").step(0, 0.05);
    master.call("EnterEventMode");
    for (double trial : new double[] {2, 0, 2, 1e7, 0.5}) {
      assertThat(master.set("u", trial).get("trips")).isEqualTo(trial > 1 ? 1 : 0);
    }
    assertThat(master.send("update").ok().numbers().get(1)).as("stopped").isZero();
    assertThat(master.get("trips")).isZero();

    master.set("u", 2).send("update").ok();
    assertThat(master.set("u", 0.5).get("trips")).as("an update commits").isOne();
    master.call("EnterStepMode").step(0.05, 0.35);
    assertThat(master.get("y")).isEqualTo(0.5);
  }

  /** The sampler often leaves its value as it is, so that the step signals no event. */
  @ParameterizedTest
  @CsvSource({"1, 0", "3, 0", "1, 1e-9", "3, 1e-9"})
  void aSamplerSeesTheInputThatIsSetInEventMode(int flags, double jitter) {
    String source =
        """
        model M time 0 .. 1 input u = 0 discrete held = -1 discrete total = 0
        every 0.1 from 0 { held := u; total += u }
        output y = u(t - 0.3)
        """;
    master.start(Fmu.of(source, FMI_3, folder), flags);
    Random random = new Random(1);
    double time = 0;
    double total = 0;
    for (int k = 0; k < 100; k++) {
      assertThat(master.set("u", 77).get("held")).isEqualTo(77);
      assertThat(master.set("u", k % 4).get("held")).isEqualTo(k % 4);
      total += k % 4;
      assertThat(List.of(master.get("total"), master.get("y")))
          .as("at point %d", k)
          .containsExactly(total, Math.max(k - 3, 0) % 4.0);
      double next = (k + 1) * 0.1 + jitter * (random.nextDouble() - 0.5);
      assertThat(master.update().step(time, next - time).early()).isFalse();
      master.call("EnterEventMode");
      time = next;
    }
  }

  @Test
  void aStateEventSeesTheInputThatIsSetInEventMode() {
    String source =
        "model M time 0 .. 9 input u = 1 state x = 0 x' = 1 when x > 1.25 { x := -u } output y = 2 * x";
    master.start(Fmu.of(source, FMI_3, folder), EVENT_MODE | EARLY_RETURN).update();
    double time = master.step(0, 2).time();
    Path file = folder.resolve("state.bin");
    master.send("write", master.save(), file, 0).ok();
    master.call("Reset").restore(master.send("read", file).number());

    assertThat(master.get("y")).isCloseTo(2.5, within(1e-12));
    assertThat(master.call("EnterEventMode").get("x")).isEqualTo(-1);
    assertThat(master.set("u", 3).update().get("x")).isEqualTo(-3);
    master.step(time, 2 - time);
    assertThat(master.get("x")).isCloseTo(-2.25, within(1e-12));
  }

  @Test
  void anInputThatIsSetInStepModeComesAfterTheEventsAtItsTime() {
    String source = "model M time 0 .. 1 input u = 1 discrete held = 1 every 0.1 { held := u }";
    master.start(Fmu.of(source, FMI_3, folder), EVENT_MODE).update().step(0, 0.1);
    master.set("u", 2).step(0.1, 0.05);
    assertThat(master.get("held")).isOne();
  }

  @Test
  void atTheStartAnInputInEventModeTurnsAConditionTrue() {
    master.start(Fmu.of(SAMPLED, FMI_3, folder), EVENT_MODE).set("u", 2).update().step(0, 0.35);
    assertThat(List.of(master.get("trips"), master.get("y"))).containsExactly(1.0, 2.0);
  }

  /** The master sets the ramp anew wherever a step ends. Only a real jump may end one. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2 | 0 | output y = u(t - 0.31415926)",
        "3 | 0 | output y = u(t - 0.31415926)",
        "3 | 0 | output y = abs(u(t - 0.31415926) - 1) + u(t - 0.1 - 0.05 * sin(t))",
        "3 | 0 | state x = 0 x' = u output y = x'(t - 0.31415926)",
        "3 | 1 | output y = if u(t - 0.31415926) > 1.005 then 1 else 0",
        "3 | 1 | discrete y = 0 when u(t - 0.31415926) > 1.005 { y += 1 }",
      })
  void echoesOfARampAreNoEvents(int flags, int events, String equations) {
    master.start(Fmu.of("model M time 0 .. 1 input u = 0 " + equations, FMI_3, folder), flags);
    if ((flags & EVENT_MODE) != 0) {
      master.update();
    }
    int returns = 0;
    double time = 0;
    for (int k = 1; k <= 1200; k++) {
      for (Step step = null; step == null || step.early(); returns++) {
        step = master.set("u", time).step(time, k * 0.01 - time);
        time = step.time();
        assertThat(step.event()).isEqualTo(step.early());
        if (step.event()) {
          assertThat(master.call("EnterEventMode").send("update").number()).isNegative();
          master.call("EnterStepMode");
        }
      }
    }
    assertThat(returns).isEqualTo(1200 + events);
  }

  /** As FMPy does. The signal also jumps at 5, and that alone comes back as an event. */
  @Test
  void aSignalThatIsAlsoSetAtEachEventStartsNoChainOfEchoes() {
    String source =
        "model M time 0 .. 1 input u = 0 discrete n = 0 every 0.5 { n += 1 } output y = u(t - 0.31415926)";
    master.start(Fmu.of(source, FMI_3, folder), EVENT_MODE | EARLY_RETURN).update();
    DoubleUnaryOperator signal = t -> t + Math.sin(t) / 2 + (t < 5 ? 0 : 0.1);
    List<Double> echoes = new ArrayList<>();
    double time = 0;
    for (int k = 1; k <= 1200; ) {
      Step step = master.set("u", signal.applyAsDouble(time)).step(time, k / 100.0 - time);
      time = step.time();
      if (step.event()) {
        master.call("EnterEventMode").set("u", signal.applyAsDouble(time)).update();
      }
      if (step.early()) {
        echoes.add(time);
      } else {
        k++;
      }
    }
    assertThat(echoes).containsExactly(5 + 0.31415926);
  }

  @Test
  void echoesOfJumpsAreEvents() {
    String source =
        """
        model M time 0 .. 9 input u = 0 input v = 0 input on = false
        output y = u(t - 1) + v(t - 0.75) + (if on(t - 1.5) then 1 else 0)
        """;
    master.start(Fmu.of(source, FMI_3, folder), EVENT_MODE | EARLY_RETURN).update().step(0, 1);
    master.set("v", 1).set("on", true).call("EnterEventMode").set("u", 1);
    assertThat(master.send("update").number()).isEqualTo(2);
    assertThat(master.call("EnterStepMode").step(1, 3))
        .isEqualTo(new Step(OK, 2, true, false, true));
    assertThat(master.call("EnterEventMode").send("update").number()).isEqualTo(2.5);
    assertThat(master.call("EnterStepMode").step(2, 2))
        .isEqualTo(new Step(OK, 2.5, true, false, true));
  }

  /** The state is saved before, at and after an event at the old stop time of 1. */
  @ParameterizedTest
  @CsvSource({
    "FMI_2, 0, 0.5, 3",
    "FMI_2, 0, 1, 3",
    "FMI_2, 0, 1, NaN",
    "FMI_3, 0, 1, 3",
    "FMI_3, 1, 1, 3",
    "FMI_3, 1, 0, 3"
  })
  void aStateGoesOnUntilALaterStopTime(FmiVersion version, int flags, double saved, double stop) {
    String source =
        "model M time 0 .. 1 state x = 1 x' = -x(t - 1) discrete n = 0 every 0.5 { n += 1 }";
    Fmu fmu = Fmu.of(source, version, folder);
    master.open(fmu, flags).initialize(NONE, 0, 1);
    if (saved > 0) {
      (flags == 0 ? master : master.update()).step(0, saved);
    }
    Path file = folder.resolve("state.bin");
    master.send("write", master.save(), file, 0).ok();

    master.open(fmu, flags).initialize(NONE, 0, stop).restore(master.send("read", file).number());
    if (flags != 0) {
      (saved > 0 ? master.call("EnterEventMode") : master).update();
    }
    master.step(saved, 2.75 - saved);
    double exact = 1 - 2.75 + 1.75 * 1.75 / 2 - 0.75 * 0.75 * 0.75 / 6;
    assertThat(master.get("x")).isCloseTo(exact, within(1e-9));
    assertThat(master.get("n")).isEqualTo(5);
  }

  @Test
  void aStateSavedDuringATrialIsStillOnTrial() {
    master.start(Fmu.of(SAMPLED, FMI_3, folder), EVENT_MODE).set("u", 2).get("trips");
    Path file = folder.resolve("state.bin");
    master.send("write", master.save(), file, 0).ok();
    master.call("Reset").restore(master.send("read", file).number());

    assertThat(master.get("trips")).isOne();
    assertThat(master.set("u", 0).get("trips")).isZero();
  }

  @Test
  void aMasterThatGoesOnAfterAStopHearsOfItAgain() {
    String source =
        "model M time 0 .. 9 state x = 0 x' = 1 discrete done = 0 when x > 1.25 { done := 1; stop }";
    master.start(Fmu.of(source, FMI_3, folder), EVENT_MODE | EARLY_RETURN).send("update").ok();
    double time = master.call("EnterStepMode").step(0, 2).time();
    assertThat(master.call("EnterEventMode").send("update").ok().numbers().get(1)).isOne();

    assertThat(master.call("EnterStepMode").step(time, 1))
        .isEqualTo(new Step(OK, time, false, true, true));
    assertThat(master.call("Terminate").get("done")).isOne();
    assertThat(master.get("x")).isCloseTo(1.25, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "2, 3", "3, 9", "4, 11"})
  void aRestlessMasterEndsWhereAPlainOneDoes(long seed, int flags) {
    String source =
        """
        model M time 0 .. 1 parameter gain = 1 parameter lag = 0.2 parameter twice = 2 * gain
        input u = 0 input w = 0 input on = false input integer gear = 1
        discrete ticks = 0 discrete trips = 0 discrete total = 0 state x = 0
        x' = gain * u(t - lag) - gear * x + (if on then w else 0)
        every 0.1 { ticks += 1; total += u * gear }
        when u > 1 and on { trips += 1 }
        when u > 1e6 { stop }
        let v = twice * u
        output y = v(t - 0.3)
        """;
    Fmu fmu = Fmu.tunable(source, FMI_3, folder);
    List<Double> plain = drive(fmu, flags, null);
    assertThat(plain.get(3)).as("trips").isGreaterThan(10);
    assertThat(drive(fmu, flags, new Random(seed)))
        .zipSatisfy(plain, (a, b) -> assertThat(a).isCloseTo(b, within(1e-6)));
  }

  /** With a source of chance, the clock drifts, and the master tries inputs and takes detours. */
  private List<Double> drive(Fmu fmu, int flags, Random random) {
    master.start(fmu, flags).course("w", 0, 0, 1, 3);
    double time = 0;
    for (int k = 0; k < 200; k++) {
      for (int trial = 0; random != null && trial < k % 3; trial++) {
        setAll(random.nextInt(1000), random.nextInt(9) == 0 ? 1e7 : 3 * random.nextDouble());
        master.change("total", "u");
        master.rate("y");
        sometimesRestore(random);
      }
      setAll(k, 1 + Math.sin(k + 0.5)).update();
      if (random != null && random.nextInt(4) == 0) {
        double state = master.save();
        setAll(random.nextInt(1000), 5).step(time, random.nextDouble());
        master.restore(state);
      }
      double next =
          random == null ? (k + 1) * 0.1 : time + 0.1 + 1e-10 * (random.nextDouble() - 0.4);
      assertThat(master.step(time, next - time).early()).isFalse();
      if (random != null) {
        sometimesRestore(random);
      }
      master.call("EnterEventMode");
      time = next;
    }
    return Stream.of("x", "y", "ticks", "trips", "total", "twice").map(master::get).toList();
  }

  private static CMaster setAll(int k, double u) {
    master.set("on", k % 5 > 0).setInteger("gear", 1 + k % 3);
    return master.set("gain", 1 + k / 7 % 2).set("lag", 0.2 + k / 11 % 2 * 0.1).set("u", u);
  }

  private void sometimesRestore(Random random) {
    if (random.nextInt(8) == 0) {
      Path file = folder.resolve("state.bin");
      master.send("write", master.save(), file, 0).ok();
      master.call("Reset").restore(master.send("read", file).number());
    }
  }
}
