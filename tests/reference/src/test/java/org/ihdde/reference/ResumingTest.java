package org.ihdde.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.ihdde.solver.Problem;
import org.ihdde.solver.Settings;
import org.ihdde.solver.Signal;
import org.ihdde.solver.Simulation;
import org.ihdde.solver.Snapshot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Pausing, new inputs, snapshots, and what a long run keeps. */
class ResumingTest {
  private static final Problem LATE_INPUT =
      Problems.of(
          """
          time 0 .. 10
          input u = 1
          state x = 0  x' = u(t - 2.3)
          discrete seen = 0  at 4 { seen := u }
          output echo = u(t - 0.7)
          """);
  private static final int U = LATE_INPUT.indexOf("u");

  private static double[] values(Problem problem, Simulation run) {
    double[] values = new double[problem.variables().size()];
    Arrays.setAll(values, run::value);
    return values;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "epidemic",
        "neural-network",
        "relays",
        "voting",
        "vanishing-lag",
        "neutral-state-lag",
        "pitfalls/sliding",
        "pitfalls/draining-tank",
        "growing-oscillator"
      })
  void pausesAndRollbacksChangeNoBit(String name) {
    Problem problem = Problems.named(name);
    Simulation straight = Problems.solve(problem, Settings.DEFAULT);
    Simulation run = Simulation.start(problem, Settings.DEFAULT);
    SplittableRandom random = new SplittableRandom(1);
    double stride = (run.stopTime() - run.startTime()) / 100;
    while (!run.finished()) {
      Snapshot saved = run.snapshot();
      double[] before = values(problem, run);
      run.advanceTo(run.time() + 20 * stride * random.nextDouble());
      run =
          Simulation.resume(
              random.nextBoolean() ? saved : Simulation.readSnapshot(problem, saved.toBytes()));
      assertThat(values(problem, run)).isEqualTo(before);
      run.advanceTo(run.time() + stride * random.nextDouble());
    }

    assertThat(values(problem, run)).isEqualTo(values(problem, straight));
    assertThat(run.time()).isEqualTo(straight.time());
  }

  @Test
  void runsFromOneSnapshotDoNotDisturbEachOther() {
    Problem problem = Problems.named("dead-time-plant");
    int power = problem.indexOf("power");
    Simulation first = Simulation.start(problem, Settings.DEFAULT);
    List<Snapshot> snapshots = new ArrayList<>();
    for (int i = 1; i <= 600; i++) {
      snapshots.add(first.snapshot());
      first.setInput(power, 1 + Math.sin(i));
      first.advanceTo(i / 10.0);
    }
    for (int from : new int[] {300, 17, 599, 300}) {
      Simulation other = Simulation.resume(snapshots.get(from));
      other.setInput(power, 9);
      other.advanceTo(60);
      Simulation again = Simulation.resume(snapshots.get(from));
      for (int i = from + 1; i <= 600; i++) {
        again.setInput(power, 1 + Math.sin(i));
        again.advanceTo(i / 10.0);
      }
      assertThat(values(problem, again)).isEqualTo(values(problem, first));
    }
  }

  @Test
  void aJumpOfAnInputLeavesEachDelayAsAJump() {
    Simulation run = Simulation.start(LATE_INPUT, Settings.DEFAULT);
    run.advanceTo(1.5);
    run.setInput(U, 3, 2);

    assertThat(run.nextEventTime()).isEqualTo(2.2);
    assertThat(run.advanceToJump(10)).isTrue();
    assertThat(run.time()).isEqualTo(2.2);
    assertThat(run.valueBefore(LATE_INPUT.indexOf("echo"))).isEqualTo(1);
    assertThat(run.value(LATE_INPUT.indexOf("echo"))).isCloseTo(3, within(1e-14));
    run.advanceTo(10);
    assertThat(run.value(0)).isCloseTo(3.8 + 3 * 6.2 + 6.2 * 6.2, within(1e-12));
  }

  @Test
  void aSignalIsLinearAndRightContinuous() {
    Signal signal = new Signal(new double[] {1, 3, 4, 4}, new double[] {2, 4, 4, -1});
    Simulation run = Problems.solve(LATE_INPUT, Settings.DEFAULT.withSignal("u", signal));

    assertThat(run.value(0)).isCloseTo(2.3 + 1 + 6 + 4 - 3.7, within(1e-12));
    assertThat(run.value(LATE_INPUT.indexOf("seen"))).isEqualTo(-1);
  }

  @Test
  void settingAnInputToItsOwnValueChangesNothing() {
    Problem problem = Problems.named("dead-time-plant");
    Settings settings = Settings.DEFAULT.withValue("power", 1.5);
    Simulation run = Simulation.start(problem, settings);
    for (int i = 1; i <= 6000; i++) {
      run.setInput(problem.indexOf("power"), 1.5);
      run.advanceTo(i / 100.0);
    }

    assertThat(values(problem, run)).isEqualTo(values(problem, Problems.solve(problem, settings)));
  }

  @Test
  void refusesBytesThatAreDamagedOrForeign() {
    byte[] bytes = Simulation.start(LATE_INPUT, Settings.DEFAULT).snapshot().toBytes();
    byte[] damaged = bytes.clone();
    damaged[bytes.length / 2] ^= 1;

    assertThatIllegalArgumentException()
        .isThrownBy(() -> Simulation.readSnapshot(LATE_INPUT, damaged))
        .withMessageContaining("damaged");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Simulation.readSnapshot(Problems.named("paul"), bytes))
        .withMessageContaining("another model");
  }

  @Test
  void keepsNoMoreThanItsDelaysReach() {
    Problem problem =
        Problems.of(
            "time 0 .. 5000  state x = 1  x' = 1 - x(t - 1.3) / 2  when x > 1.5 { x := 1 }");
    Simulation run = Simulation.start(problem, Settings.DEFAULT);
    run.advanceTo(5000);

    assertThat(run.statistics().discontinuities()).isGreaterThan(5000);
    assertThat(run.snapshot().toBytes().length).isLessThan(20_000);
  }

  @Test
  void allocatesNothingInAStep() {
    com.sun.management.ThreadMXBean threads =
        (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    Problem problem =
        Problems.of(
            """
            time 0 .. 20000  memory 3
            state x = 0.5  x' = 2 * x(t - 2 - x / 100) / (1 + x(t - 2)^10) - x
            when x > 100 { stop }
            """);
    // The first run has the model's step generated, once for all.
    Problems.solve(problem, Settings.DEFAULT);
    Simulation run = Simulation.start(problem, Settings.DEFAULT);
    run.advanceTo(1000);
    long steps = run.statistics().steps();
    long bytes = threads.getCurrentThreadAllocatedBytes();
    run.advanceTo(20_000);
    bytes = threads.getCurrentThreadAllocatedBytes() - bytes;

    assertThat(bytes).isLessThan(2 * (run.statistics().steps() - steps));
  }
}
