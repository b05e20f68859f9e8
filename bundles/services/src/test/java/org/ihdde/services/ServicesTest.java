package org.ihdde.services;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.ihdde.model.IhddeFactory;
import org.ihdde.model.InvalidModelException;
import org.ihdde.model.Model;
import org.ihdde.model.Models;
import org.ihdde.model.State;
import org.ihdde.solver.Settings;
import org.ihdde.solver.SolverException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** What only a caller in Java can do. The tests of the commands cover the rest. */
class ServicesTest {
  private final Model spring =
      parse("model M time 0 .. 1 parameter k = 1 state x = 1 state v = 0 x' = v v' = -k * x");
  private final RunOptions endless =
      RunOptions.DEFAULT.withSettings(Settings.DEFAULT.withStop(1e7));

  private static Model parse(String text) {
    return Models.parse(text, "test.ihdde").model();
  }

  @Test
  void keepsATrajectoryInMemory() throws IOException {
    Trajectory trajectory =
        Services.simulation()
            .simulate(spring, RunOptions.DEFAULT.withValue("k", 4), Sampling.at(1, 0.5));
    assertThat(trajectory.times()).containsExactly(0.5, 1);
    assertThat(trajectory.values("x"))
        .containsExactly(new double[] {Math.cos(1), Math.cos(2)}, within(1e-5));
    assertThatThrownBy(() -> trajectory.values("X")).hasMessageContaining("did you mean `x`");
  }

  @Test
  void aFailedRunHasRowsButNoFinalValue() throws IOException {
    Model model = parse("model M time 0 .. 2 state x = 1 x' = x^2");
    Trajectory trajectory =
        Services.simulation().simulate(model, RunOptions.DEFAULT, Sampling.at(0.5, 2));
    assertThat(trajectory.values("x")[0]).isCloseTo(2, within(1e-4));
    assertThatThrownBy(() -> trajectory.finalValue("x")).isInstanceOf(SolverException.class);
  }

  @Test
  void validatesAModelThatWasChangedInMemory() {
    State state = IhddeFactory.eINSTANCE.createState();
    state.setName("orphan");
    spring.getDeclarations().add(state);
    assertThatThrownBy(() -> Services.check().check(spring, RunOptions.DEFAULT))
        .isInstanceOf(InvalidModelException.class)
        .hasMessageContaining("orphan");
  }

  @Test
  @Timeout(20)
  void aMonitorFollowsASimulationAndCancelsIt() {
    List<Double> seen = new ArrayList<>();
    RunOptions options = endless.withMonitor(fraction -> seen.add(fraction) && seen.size() < 5);
    assertThatThrownBy(() -> Services.simulation().simulate(spring, options, Sampling.DEFAULT))
        .isInstanceOf(CancellationException.class);
    assertThat(seen).hasSize(5).isSorted().allMatch(fraction -> fraction >= 0 && fraction < 1);
  }

  @Test
  @Timeout(20)
  void aCancelledSweepEndsItsThreads() throws InterruptedException {
    List<Double> seen = new ArrayList<>();
    RunOptions options = endless.withMonitor(fraction -> seen.add(fraction) && seen.size() < 2);
    List<Variation> grid = List.of(Variation.range("k", 1, 2, 1000));
    assertThatThrownBy(() -> Services.sweep().sweep(spring, options, grid, 2, point -> {}))
        .isInstanceOf(CancellationException.class);
    for (Thread thread : Thread.getAllStackTraces().keySet()) {
      if (thread.getName().equals("ihdde sweep")) {
        thread.join();
      }
    }
  }

  @Test
  void aRangeHasTheNearestDoubles() {
    assertThat(Variation.range("k", 0.1, 0.4, 4).values()).containsExactly(0.1, 0.2, 0.3, 0.4);
    assertThat(Variation.range("k", 1, -1, 7).values())
        .containsExactly(1.0, 2.0 / 3, 1.0 / 3, 0.0, -1.0 / 3, -2.0 / 3, -1.0);
  }
}
