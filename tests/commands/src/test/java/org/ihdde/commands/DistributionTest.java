package org.ihdde.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ihdde.commands.Installation.command;

import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** The product as a process of its own, from the zip. */
@DisabledOnOs(OS.WINDOWS)
class DistributionTest extends InFolder {
  private static final String ENDLESS =
      "model M time 0 .. 1e7 memory 0 state x = 1 state v = 0 x' = v v' = -x";

  @Test
  void simulatesFromAnotherFolder() throws Exception {
    Path model = Installation.home().resolve("examples/epidemic.ihdde");
    Run run = Run.of(command(folder, "simulate", model, "--at", 350, "--plot", "a plot.png"));
    assertThat(run.table().last("D")).isCloseTo(40.7292567, within(1e-3));
    assertThat(run.err()).isEmpty();
    assertThat(folder.resolve("a plot.png")).isNotEmptyFile();
    assertThat(Installation.home().resolve("bin/ihdde.bat")).content().contains("\r\n");
    assertThat(Run.of(command(folder, "--version")).out())
        .isEqualTo("ihdde " + System.getProperty("ihdde.version") + "\n");
  }

  @Test
  void exportsAnFmuThatRunsInAMaster() throws Exception {
    Run run = Run.of(command(folder, "export", model(DECAY), "--verify"));
    run.assertDone();
    assertThat(run.out()).isEqualTo("Decay.fmu\n");
    assertThat(run.err()).contains("JavaFMI");
    assertThat(folder.resolve("Decay.fmu")).isNotEmptyFile();
  }

  @Test
  void needsACCompilerOnlyToCompileAnFmu() throws Exception {
    Path tools = Files.createDirectory(folder.resolve("tools"));
    for (String place : System.getenv("PATH").split(":", -1)) {
      for (String tool : List.of("dirname", "ls", "cksum", "mkdir", "mv", "rm", "touch")) {
        if (Files.exists(Path.of(place, tool)) && !Files.exists(tools.resolve(tool))) {
          Files.createSymbolicLink(tools.resolve(tool), Path.of(place, tool));
        }
      }
    }
    ProcessBuilder command = command(folder, "export", model(DECAY), "--source");
    command.environment().put("PATH", tools.toString());
    Run.of(command).assertDone();
    command.command().add("--compile");
    Run.of(command).assertRefused("needs a C compiler");
  }

  @Test
  void readsAndWritesAnyLettersInAnAsciiLocale() throws Exception {
    model("model M time 0 .. 1 parameter τ = 1 state größe = τ größe' = 0");
    // The script spells the argument, since this JVM may be in an ASCII locale too.
    file("run.sh", "exec \"$1\" simulate model.ihdde --set τ=2.5 --at 1");
    ProcessBuilder command = command(folder);
    command.command("sh", "run.sh", command.command().get(0)).environment().put("LC_ALL", "C");
    assertThat(Run.of(command)).isEqualTo(new Run(0, "time,größe\n1,2.5\n", ""));
  }

  @Test
  @Timeout(60)
  void anInterruptedRunLeavesTheOldFileAndNothingElse() throws Exception {
    Path result = file("result.csv", "good");
    Process process =
        command(folder, "simulate", model(ENDLESS), "--interval", 0.01, "-o", result).start();
    try {
      while (Stream.of(folder.toFile().listFiles()).noneMatch(file -> file.length() > 100_000)) {
        assertThat(process.isAlive()).isTrue();
        Thread.sleep(20);
      }
    } finally {
      process.destroy();
      process.waitFor();
    }
    assertThat(result).hasContent("good");
    assertThat(folder.toFile().list()).containsOnly("model.ihdde", "result.csv");
  }

  @Test
  void endsQuietlyWhenThePipeCloses() throws Exception {
    model(ENDLESS);
    ProcessBuilder command = command(folder);
    String pipe = "\"$0\" simulate model.ihdde --interval 0.01 | head -n 2";
    command.command("sh", "-c", pipe, command.command().get(0));
    assertThat(Run.of(command)).isEqualTo(new Run(0, "time,x,v\n0,1,0\n", ""));
  }

  @Test
  void stillWritesItsFilesWhenThePipeCloses() throws Exception {
    model(DECAY);
    ProcessBuilder command = command(folder);
    String pipe = "\"$0\" simulate model.ihdde --interval 1e-5 --plot x.svg | head -n 1";
    command.command("sh", "-c", pipe, command.command().get(0));
    assertThat(Run.of(command)).isEqualTo(new Run(0, "time,x\n", ""));
    assertThat(folder.resolve("x.svg")).content().endsWith("</svg>\n");
  }

  @Test
  void refusesAHugeTableWithoutReadingIt() throws Exception {
    try (RandomAccessFile sparse = new RandomAccessFile(folder.resolve("u.csv").toFile(), "rw")) {
      sparse.setLength(100_000_001);
    }
    Path model = model("model M time 0 .. 1 input u = 0 state x = 0 x' = u");
    ProcessBuilder command = command(folder, "simulate", model, "--input", "u.csv");
    command.environment().put("IHDDE_OPTS", "-Xmx64m");
    Run.of(command).assertRefused("u.csv: a table may have at most 100 MB");
  }

  @Test
  void aMillionEventsNeedNoMoreThan64Megabytes() throws Exception {
    Path model =
        model(
            "model Saw time 0 .. 1000000.5 state x = 0 discrete n = 0 x' = 1 + 0 * x(t - 1) when x > 1 { x := 0; n += 1 }");
    ProcessBuilder command =
        command(
            folder, "simulate", model, "-o", "x.csv", "--events", "events.csv", "--plot", "x.svg");
    command.environment().put("IHDDE_OPTS", "-Xmx64m");
    Run.of(command).assertDone();
    try (Stream<String> rows = Files.lines(folder.resolve("x.csv"));
        Stream<String> events = Files.lines(folder.resolve("events.csv"))) {
      assertThat(rows.reduce((earlier, later) -> later).orElseThrow()).endsWith(",1000000");
      assertThat(events.filter(row -> row.contains(",root,")).count()).isEqualTo(1_000_000);
    }
    assertThat(Files.size(folder.resolve("x.svg"))).isLessThan(1_000_000);
  }

  @Test
  void everyJarHasItsLicenceListed() throws Exception {
    String page = Files.readString(Installation.home().resolve("docs/licences.md"));
    List<String> libraries =
        Stream.of(Installation.home().resolve("lib").toFile().list())
            .filter(jar -> !jar.startsWith("org.ihdde."))
            .map(jar -> "`" + jar.replaceFirst("-\\d.*", "") + "`")
            .toList();
    assertThat(page).contains(libraries);
  }
}
