package org.ihdde.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Builds the example with Maven itself: offline, and with a repository in the build folder. */
class ExampleProjectTest {
  private static final Path ROOT = Path.of(System.getProperty("ihdde.root"));

  @TempDir Path project;

  private record Build(int status, String log) {}

  @BeforeEach
  void copyTheExample() throws IOException {
    Files.createDirectories(project.resolve("src/main/ihdde"));
    for (String name :
        List.of("pom.xml", "src/main/ihdde/tank.ihdde", "src/main/ihdde/cascade.ihdde")) {
      Files.copy(ROOT.resolve("examples/maven").resolve(name), project.resolve(name));
    }
  }

  @Test
  void onlyWhatHasChangedIsBuiltAgain() throws Exception {
    Path fmu = project.resolve("target/ihdde/cascade.fmu");

    change("tank.ihdde", "time 0 .. 5", "");

    Build first = maven("package");

    assertThat(first.status()).as(first.log()).isZero();
    assertThat(first.log())
        .containsSubsequence(":check", "tank.ihdde: checked", ":simulate", "only a part", ":export")
        .doesNotContain("unchanged", "warning:");
    assertThat(finalLevel()).isCloseTo(4 * Math.exp(-4), within(1e-8));
    assertThat(project.resolve("target/ihdde/cascade.svg")).content().contains("lower.level");
    try (ZipFile zip = new ZipFile(fmu.toFile())) {
      assertThat(zip.getEntry("modelDescription.xml")).isNotNull();
    }

    Files.delete(fmu);
    assertThat(maven("package").log())
        .containsSubsequence(
            ":check",
            "cascade.ihdde is unchanged",
            ":simulate",
            "cascade.ihdde is unchanged",
            "exported");
    assertThat(fmu).isNotEmptyFile();

    change("tank.ihdde", "1/s = 1", "1/s = 2");
    assertThat(maven("test").log()).doesNotContain("unchanged", ":export");
    assertThat(finalLevel()).isCloseTo(2 * 4 * Math.exp(-2 * 4), within(1e-8));
  }

  @Test
  void anErrorFailsTheBuildWithItsFileAndLine() throws Exception {
    change("tank.ihdde", "inflow - outflow", "inflow - outflwo");
    Files.writeString(
        project.resolve("src/main/ihdde/root.ihdde"),
        "model Root\ntime 0 .. 2\nstate x = 0\nx' = sqrt(1 - t)\n");

    Build build = maven("ihdde:simulate");

    assertThat(build.status()).isOne();
    assertThat(build.log())
        .containsOnlyOnce(
            "tank.ihdde:13:19: error: unknown name 'outflwo'; did you mean 'outflow'?")
        .contains("root.ihdde:4:");
  }

  private void change(String model, String from, String to) throws IOException {
    Path file = project.resolve("src/main/ihdde").resolve(model);
    Files.writeString(file, Files.readString(file).replace(from, to));
  }

  /** With the drain k, the lower level is k (t - 1) exp(-k (t - 1)). */
  private double finalLevel() throws IOException {
    List<String> rows = Files.readAllLines(project.resolve("target/ihdde/cascade.csv"));
    int column = List.of(rows.get(0).split(",", -1)).indexOf("lower.level");
    return Double.parseDouble(rows.get(rows.size() - 1).split(",", -1)[column]);
  }

  private Build maven(String goal) throws IOException, InterruptedException {
    Path log = project.resolve("build.log");
    // The POMs that other POMs import are read from the local repository, as from a mirror.
    Path settings =
        Files.writeString(
            project.resolve("settings.xml"),
            "<settings><mirrors><mirror><id>local-files</id><mirrorOf>*</mirrorOf><url>%s</url></mirror></mirrors></settings>"
                .formatted(Path.of(System.getProperty("ihdde.libraries")).toUri()));
    String script = OS.WINDOWS.isCurrentOs() ? "mvn.cmd" : "mvn";
    ProcessBuilder command =
        new ProcessBuilder(
            Path.of(System.getProperty("ihdde.maven"), "bin", script).toString(),
            "--offline",
            "-Daether.offline.protocols=file",
            "--settings=" + settings,
            "--global-settings=" + settings,
            "--batch-mode",
            "-Dmaven.repo.local=" + System.getProperty("ihdde.repository"),
            goal);
    command.environment().put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
    Process process =
        command
            .directory(project.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      assertThat(process.waitFor(3, TimeUnit.MINUTES)).isTrue();
      return new Build(process.exitValue(), Files.readString(log));
    } finally {
      process.destroy();
    }
  }
}
