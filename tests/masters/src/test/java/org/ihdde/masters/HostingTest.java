package org.ihdde.masters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ihdde.fmu.FmiVersion.FMI_2;
import static org.ihdde.fmu.FmiVersion.FMI_3;
import static org.ihdde.masters.CMaster.LOGGING;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ihdde.fmu.FmiVersion;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The JVM inside a master written in C. Each test has a process of its own. */
class HostingTest {
  @TempDir Path folder;

  /** Its first variable has the derivative {@code rate * (1 + max(0, t - 4))}. */
  static String delayed(int rate) {
    return "model M time 0 .. 10 state x = 0 state y = 1 y' = 1 x' = " + rate + " * y(t - 4)";
  }

  static double delayedAtTen(int rate) {
    return rate * (10 + 6 * 6 / 2.0);
  }

  private static void assertRuns(CMaster master, Fmu fmu) {
    master.start(fmu, 0).step(0, 10);
    assertThat(master.get("x")).isCloseTo(delayedAtTen(1), within(1e-9));
  }

  @Test
  void threadsRaceToStartTheJvmFromDifferentFmus() {
    try (CMaster master = new CMaster()) {
      for (int rate = 1; rate <= 4; rate++) {
        master.add(Fmu.of(delayed(rate), rate % 2 == 0 ? FMI_2 : FMI_3, folder));
      }
      List<Double> results = master.send("threads", 16, 3, 256).ok().numbers();
      for (int i = 0; i < 16; i++) {
        assertThat(results.get(i)).isCloseTo(delayedAtTen(1 + i % 4), within(1e-9));
      }
    }
  }

  @Test
  void instancesLibrariesAndThreadsComeAndGoInBoundedMemory() {
    try (CMaster master =
        new CMaster(
            environment ->
                environment.put("JAVA_TOOL_OPTIONS", "-Xmx16m -XX:TieredStopAtLevel=1"))) {
      master.add(Fmu.of(delayed(1), FMI_2, folder));
      master.add(Fmu.of(delayed(2), FMI_3, folder));
      master.send("threads", 2, 750, 256).ok();
      double kilobytes = master.send("memory").number();
      master.send("threads", 2, 1500, 256).ok();
      assertThat(master.send("memory").number() - kilobytes).isLessThan(6000);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aMissingJvmIsReported(FmiVersion version) throws IOException {
    Files.writeString(folder.resolve("release"), "JAVA_VERSION=\"1.8.0_392\"\n");
    try (CMaster master =
        new CMaster(environment -> environment.put("JAVA_HOME", folder.toString()))) {
      master
          .tryOpen(Fmu.of(delayed(1), version, folder), 0)
          .fails("no Java 17 or later was found", "--with-runtime", "it is Java 8");
    }
  }

  @Test
  void javaIsFoundThroughALinkOnThePath() throws IOException {
    Files.createSymbolicLink(
        folder.resolve("java"), Path.of(System.getProperty("java.home"), "bin", "java"));
    Map<String, String> variables =
        Map.of(
            "JAVA_HOME",
            "/nowhere",
            "PATH",
            "/nowhere::".repeat(999) + folder,
            "JAVA_TOOL_OPTIONS",
            "-XX:+UseParallelGC");
    try (CMaster master = new CMaster(environment -> environment.putAll(variables))) {
      assertRuns(master, Fmu.of(delayed(1), FMI_2, folder));
    }
  }

  @Test
  void aBundledRuntimeNeedsNoJavaAndOutlivesItsFolder() throws IOException {
    Fmu bundled = Fmu.of(delayed(1), FMI_2, folder, export -> export.withRuntime(true));
    try (CMaster master = new CMaster(Map::clear)) {
      assertRuns(master, bundled);
      try (Stream<Path> files = Files.walk(bundled.folder())) {
        files.sorted(Collections.reverseOrder()).forEach(file -> file.toFile().delete());
      }
      master.start(Fmu.of(Fmu.example("epidemic"), FMI_3, folder), LOGGING).step(0, 350);
      master.send("write", master.save(), folder.resolve("state.bin"), 0).ok();
      master.restore(master.send("read", folder.resolve("state.bin")).number());
      assertThat(master.get("D")).isCloseTo(40.72925671756, within(1e-3));
    }
  }

  @Test
  void aForkedChildGetsAnErrorAndItsParentGoesOn() {
    Fmu fmu = Fmu.of(delayed(1), FMI_2, folder);
    try (CMaster master = new CMaster()) {
      int other = master.add(Fmu.of(delayed(2), FMI_3, folder));
      master.send("fork", "open", other, 0).ok();
      master.start(fmu, 0);
      master.send("fork", "step", 0, 1).fails("forked");
      master.send("fork", "open", other, 0).fails("forked");
      assertRuns(master, fmu);
    }
  }

  @Test
  void aThreadWithTooSmallAStackGetsAnError() {
    try (CMaster master = new CMaster()) {
      master.add(Fmu.of(delayed(1), FMI_2, folder));
      // ARM processors allow no less than 128 kB.
      int kilobytes = System.getProperty("os.arch").equals("aarch64") ? 128 : 64;
      master.send("threads", 1, 1, kilobytes).fails("stack of 256 kB");
    }
  }

  @Test
  void theHostKeepsItsLocaleAndItsStack() {
    try (CMaster master = new CMaster(environment -> environment.put("LC_ALL", "C.UTF-8"))) {
      assertRuns(master, Fmu.of(delayed(1), FMI_2, folder));
      master.send("locale").ok();
      master.send("deep", 1500).ok();
    }
  }
}
