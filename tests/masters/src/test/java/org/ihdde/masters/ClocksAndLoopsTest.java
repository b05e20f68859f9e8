package org.ihdde.masters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ihdde.fmu.FmiVersion.FMI_2;
import static org.ihdde.fmu.FmiVersion.FMI_3;
import static org.ihdde.masters.CMaster.EARLY_RETURN;
import static org.ihdde.masters.CMaster.EVENT_MODE;
import static org.ihdde.masters.CMaster.OK;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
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
  @ValueSource(longs = {1, 2, 3})
  void aRestlessMasterEndsWhereAPlainOneDoes(long seed) {
    Fmu fmu = Fmu.of(SAMPLED, FMI_3, folder);
    List<Double> plain = drive(fmu, null);
    assertThat(drive(fmu, new Random(seed)))
        .zipSatisfy(plain, (a, b) -> assertThat(a).isCloseTo(b, within(1e-6)));
  }

  /** With a source of chance, the clock jitters, and the master tries inputs and takes detours. */
  private static List<Double> drive(Fmu fmu, Random random) {
    master.start(fmu, EVENT_MODE);
    double time = 0;
    for (int k = 0; k < 200; k++) {
      for (int trial = 0; random != null && trial < k % 3; trial++) {
        master.set("u", 3 * random.nextDouble()).get("y");
      }
      master.set("u", 1 + Math.sin(k + 0.5)).send("update").ok();
      master.call("EnterStepMode");
      if (random != null && random.nextInt(4) == 0) {
        double state = master.save();
        master.set("u", 5).step(time, random.nextDouble());
        master.restore(state);
      }
      double next = (k + 1) * 0.1 + (random == null ? 0 : 1e-9 * (random.nextDouble() - 0.5));
      master.step(time, next - time);
      master.call("EnterEventMode");
      time = next;
    }
    return Stream.of("x", "y", "ticks", "trips").map(master::get).toList();
  }
}
