package org.ihdde.masters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ihdde.fmu.FmiVersion.FMI_2;
import static org.ihdde.fmu.FmiVersion.FMI_3;
import static org.ihdde.masters.CMaster.EARLY_RETURN;
import static org.ihdde.masters.CMaster.NONE;
import static org.ihdde.masters.CMaster.UPDATES;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ihdde.masters.CMaster.Step;
import org.ihdde.solver.Problem;
import org.ihdde.solver.Settings;
import org.ihdde.solver.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The control-loop example under masters that extrapolate each output along its derivative. */
class ControlLoopTest {
  private static final double END = 24;

  /** The heat is compared at this many times. */
  private static final int POINTS = 24;

  @TempDir Path folder;

  /** FMI 2 cannot tell a master when an output jumps, so the plant is kept from overheating. */
  @Test
  void convergesWithOrder2InFmi2() {
    Fmu plantFmu = Fmu.of(Fmu.example("control-loop/plant"), FMI_2, folder);
    Fmu controllerFmu = Fmu.of(Fmu.example("control-loop/controller"), FMI_2, folder);
    try (CMaster plant = new CMaster();
        CMaster controller = new CMaster()) {
      assertOrder2(
          9,
          steps -> {
            plant.open(plantFmu, 0).set("limit", 9).initialize(NONE, 0, NONE);
            controller.start(controllerFmu, 0);
            double[] heats = new double[POINTS + 1];
            for (int k = 0; k < steps; k++) {
              pass(plant, "measured", controller);
              pass(controller, "power", plant);
              plant.step(k * END / steps, END / steps);
              controller.step(k * END / steps, END / steps);
              note(plant, k + 1, steps, heats);
            }
            return heats;
          });
    }
  }

  private static void pass(CMaster from, String variable, CMaster to) {
    to.set(variable, from.get(variable));
    to.send("derivative", to.reference(variable), 1, from.rate(variable)).ok();
  }

  /** The plant goes first, and ends each step at a jump. The controller follows it there. */
  @Test
  void convergesWithOrder2InFmi3() {
    Fmu plantFmu = Fmu.of(Fmu.example("control-loop/plant"), FMI_3, folder);
    Fmu controllerFmu = Fmu.of(Fmu.example("control-loop/controller"), FMI_3, folder);
    try (CMaster plant = new CMaster();
        CMaster controller = new CMaster()) {
      assertOrder2(
          1.15,
          steps -> {
            plant.start(plantFmu, UPDATES | EARLY_RETURN);
            controller.start(controllerFmu, UPDATES);
            double[] heats = new double[POINTS + 1];
            double time = 0;
            for (int k = 1; k <= steps; ) {
              extrapolate(plant, "measured", controller, time);
              extrapolate(controller, "power", plant, time);
              Step step = plant.step(time, k * END / steps - time);
              controller.step(time, step.time() - time);
              time = step.time();
              if (!step.early()) {
                note(plant, k++, steps, heats);
              }
            }
            assertThat(plant.get("dumps")).isPositive();
            return heats;
          });
    }
  }

  private static void extrapolate(CMaster from, String variable, CMaster to, double time) {
    double value = from.get(variable);
    double rate = from.rate(variable);
    to.set(variable, value).course(variable, value - rate * time, rate);
  }

  private static void note(CMaster plant, int point, int steps, double[] heats) {
    if (point % (steps / POINTS) == 0) {
      heats[point / (steps / POINTS)] = plant.get("heat");
    }
  }

  private static void assertOrder2(double limit, IntFunction<double[]> master) {
    Problem loop = Fmu.compile(Fmu.example("control-loop/loop"));
    Simulation whole =
        Simulation.start(
            loop, Settings.DEFAULT.withRelativeTolerance(1e-11).withValues(Map.of("limit", limit)));
    List<double[]> runs = IntStream.of(960, 3840).mapToObj(master).toList();
    double[] errors = new double[runs.size()];
    for (int point = 1; point <= POINTS; point++) {
      whole.advanceTo(point * END / POINTS);
      for (int k = 0; k < errors.length; k++) {
        double error = runs.get(k)[point] - whole.value(loop.indexOf("heat"));
        errors[k] = Math.max(errors[k], Math.abs(error));
      }
    }
    assertThat(Math.log(errors[0] / errors[1]) / Math.log(4))
        .as("the order, from the errors %s", Arrays.toString(errors))
        .isGreaterThan(1.9);
  }
}
