package org.ihdde.masters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ihdde.fmu.FmiVersion.FMI_3;
import static org.ihdde.masters.CMaster.EARLY_RETURN;
import static org.ihdde.masters.CMaster.EVENT_MODE;
import static org.ihdde.masters.CMaster.NONE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ihdde.fmu.FmiVersion;
import org.ihdde.masters.CMaster.Step;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Stored states of version 3, from before the events at a point. With {@code -Dihdde.store=true}
 * the test writes those that are missing.
 */
class Version3StatesTest extends WithCMaster {
  private static final Path SAMPLES =
      Fmu.ROOT.resolve("tests/masters/src/test/resources/released/state-3");
  private static final double STEP = 0.25;

  @ParameterizedTest
  @CsvSource({"start.fmi3, FMI_3, 0", "event.fmi3, FMI_3, 8", "step.fmi2, FMI_2, 8"})
  void aRunGoesOn(String name, FmiVersion version, int saved) throws IOException {
    Fmu fmu = Fmu.tunable(Files.readString(SAMPLES.resolve("drive.ihdde")), version, folder);
    int flags = version == FMI_3 ? EVENT_MODE | EARLY_RETURN : 0;
    master.open(fmu, flags).initialize(1e-9, 0, NONE);
    run(flags, 0, saved);
    Path sample = SAMPLES.resolve(name + ".bin");
    if (Boolean.getBoolean("ihdde.store") && !Files.exists(sample)) {
      master.send("write", master.save(), sample, 0).ok();
    }
    List<Double> expected = run(flags, saved, 24);
    assertThat(master.get("total")).isPositive();

    master.open(fmu, flags).restore(master.send("read", sample).number());
    assertThat(run(flags, saved, 24))
        .zipSatisfy(expected, (a, b) -> assertThat(a).isCloseTo(b, within(1e-6)));
  }

  /** Returns the values on both sides of each point. */
  private static List<Double> run(int flags, int first, int end) {
    List<Double> values = new ArrayList<>();
    for (int k = first; k < end; k++) {
      values.add(master.get("held"));
      if (flags != 0 && k > 0) {
        master.call("EnterEventMode");
      }
      master.set("on", true).setInteger("gear", 1 + k / 6).set("gain", k < 4 ? 1 : 0.5);
      if (flags != 0) {
        (k == 8 ? master.set("u", 3) : master).update();
      }
      master.set("u", 2 + Math.sin(k * STEP));
      Stream.of("x", "z", "held", "total", "late", "mean", "twice")
          .map(master::get)
          .forEach(values::add);
      for (Step step = master.step(k * STEP, STEP); step.early(); ) {
        values.add(step.time());
        step =
            master.call("EnterEventMode").update().step(step.time(), (k + 1) * STEP - step.time());
      }
    }
    return values;
  }
}
