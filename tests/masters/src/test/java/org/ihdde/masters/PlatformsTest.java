package org.ihdde.masters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ihdde.fmu.FmiVersion.FMI_2;
import static org.ihdde.fmu.FmiVersion.FMI_3;
import static org.ihdde.masters.CMaster.EARLY_RETURN;
import static org.ihdde.masters.CMaster.EVENT_MODE;
import static org.ihdde.masters.CMaster.LOGGING;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.ihdde.fmu.FmiVersion;
import org.ihdde.solver.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The library for Windows under wine, and that for ARM under qemu. */
@EnabledOnOs(value = OS.LINUX, architectures = "amd64")
class PlatformsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(names = {"WINDOWS", "ARM"})
  void modelsRunAndRollBackAsTheyDoDirectly(Target target) {
    try (CMaster master = new CMaster(target, Map.of())) {
      for (FmiVersion version : FmiVersion.values()) {
        for (String name : List.of("epidemic", "thermostat", "robertson", "bouncing-ball")) {
          boolean compiled = name.equals("epidemic") && version == FMI_3;
          Fmu fmu =
              Fmu.of(
                  Fmu.example(name), version, folder, export -> export.withCompilation(compiled));
          Course.in(master, fmu).assertCloseToDirect(fmu, Settings.DEFAULT);
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"WINDOWS", "ARM"})
  void eventsAndErrorsReachTheMaster(Target target) {
    try (CMaster master = new CMaster(target, Map.of())) {
      master
          .start(Fmu.of(EventsTest.BALL, FMI_3, folder), EVENT_MODE | EARLY_RETURN)
          .send("update")
          .ok();
      CMaster.Step step = master.call("EnterStepMode").step(0, 2);
      assertThat(step.event() && step.early()).isTrue();
      assertThat(step.time()).isCloseTo(1, within(1e-12));
      assertThat(master.get("bounces")).isZero();
      assertThat(master.call("EnterEventMode").get("bounces")).isOne();

      for (FmiVersion version : FmiVersion.values()) {
        double state = master.start(Fmu.of(EventsTest.BALL, version, folder), LOGGING).save();
        master.send("step", 0, 5).fails("bounces jumps from 0.0 to 1.0", "at t = ", "h < 0");
        master.restore(state);
        master.step(0, 2.25);
        assertThat(master.get("h")).isCloseTo(0.3125, within(1e-10));
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"WINDOWS", "ARM"})
  void threadsRunInstancesOfBothVersionsAtOnce(Target target) {
    try (CMaster master = new CMaster(target, Map.of())) {
      master.add(Fmu.of(HostingTest.delayed(1), FMI_2, folder));
      master.add(Fmu.of(HostingTest.delayed(2), FMI_3, folder));
      List<Double> results = master.send("threads", 8, 5, 256).ok().numbers();
      for (int i = 0; i < 8; i++) {
        assertThat(results.get(i)).isCloseTo(HostingTest.delayedAtTen(1 + i % 2), within(1e-9));
      }
    }
  }

  @Test
  void theLibraryForWindowsNeedsOnlyTheSystem() {
    Path library =
        Fmu.of(EventsTest.BALL, FMI_2, folder).folder().resolve("binaries/win64/Ball.dll");
    assertThat(
            Programs.run(folder, "x86_64-w64-mingw32-objdump -p", library)
                .lines()
                .map(String::strip))
        .filteredOn(line -> line.startsWith("DLL Name"))
        .containsExactlyInAnyOrder("DLL Name: KERNEL32.dll", "DLL Name: msvcrt.dll");
  }
}
