package org.ihdde.masters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.ihdde.fmu.FmuExport;
import org.ihdde.solver.Problem;
import org.ihdde.solver.Settings;
import org.ihdde.solver.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the examples {@code control-loop} and {@code tutorial} in Maestro. */
class MaestroTest {
  @TempDir Path folder;

  @Test
  void theCoupledFmusConvergeToTheSingleModel() throws Exception {
    for (String name : List.of("plant", "controller")) {
      FmuExport export = FmuExport.of(Fmu.compile(Fmu.example("control-loop/" + name)));
      export.write(folder.resolve(export.identifier() + ".fmu"));
    }
    double coarse = error(0.04);
    double fine = error(0.004);
    assertThat(coarse / fine).as("first order, from %s to %s", coarse, fine).isBetween(8.0, 12.5);
    assertThat(fine).isLessThan(2e-3);
  }

  @Test
  void theOvensOfTheTutorialRunAsItSays() throws Exception {
    String scenario = "examples/tutorial/scenario.json";
    assertThat(Fmu.ROOT.resolve("docs/tutorial.md"))
        .content()
        .contains("maestro.jar import Sg1 " + scenario + " -output results -i");
    Problem oven = Fmu.compile(Fmu.example("tutorial/oven"));
    FmuExport.of(oven).write(folder.resolve("Oven.fmu"));
    Files.createDirectories(folder.resolve(scenario).getParent());
    Files.copy(Fmu.ROOT.resolve(scenario), folder.resolve(scenario));

    List<String> lines = maestro(scenario, "results");

    List<String> columns = List.of(lines.get(0).replace("\"", "").split(",", -1));
    double[] last =
        Stream.of(lines.get(lines.size() - 1).split(",", -1))
            .mapToDouble(Double::parseDouble)
            .toArray();
    // Maestro gives every FMU this tolerance.
    Simulation direct = Simulation.start(oven, Settings.DEFAULT.withRelativeTolerance(0.1));
    direct.advanceTo(40);
    assertThat(last[columns.indexOf("{oven}.first.heat")])
        .isCloseTo(direct.value(oven.indexOf("heat")), within(1e-3));
    assertThat(last[columns.indexOf("{oven}.second.heat")]).isBetween(60.0, 110.0);
  }

  /** Returns the mean error of the heat, which unlike the largest one shrinks across jumps. */
  private double error(double step) throws Exception {
    List<String> lines = cosimulate(step);
    List<String> columns = List.of(lines.get(0).replace("\"", "").split(",", -1));
    Problem loop = Fmu.compile(Fmu.example("control-loop/loop"));
    Simulation exact = Simulation.start(loop, Settings.DEFAULT.withTolerances(1e-10, 1e-12));
    double sum = 0;
    double dumps = 0;
    for (String line : lines.subList(1, lines.size())) {
      double[] row = Stream.of(line.split(",", -1)).mapToDouble(Double::parseDouble).toArray();
      exact.advanceTo(row[columns.indexOf("time")]);
      sum +=
          Math.abs(row[columns.indexOf("{plant}.tank.heat")] - exact.value(loop.indexOf("heat")));
      dumps = row[columns.indexOf("{plant}.tank.dumps")];
    }
    assertThat(exact.time()).isGreaterThan(60 - 2 * step);
    assertThat(dumps).isPositive().isEqualTo(exact.value(loop.indexOf("dumps")));
    return sum / (lines.size() - 1);
  }

  private List<String> cosimulate(double step) throws Exception {
    String scenario = Files.readString(Fmu.ROOT.resolve("examples/control-loop/scenario.json"));
    Files.writeString(
        folder.resolve("scenario.json"), scenario.replace("0.05", String.valueOf(step)));
    return maestro("scenario.json", "results" + step);
  }

  private List<String> maestro(String scenario, String results) throws Exception {
    Path log = folder.resolve("maestro.txt");
    Process maestro =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Djava.io.tmpdir=" + folder,
                "-jar",
                Fmu.ROOT.resolve("tests/masters/target/maestro.jar").toString(),
                "import",
                "Sg1",
                scenario,
                "-output",
                results,
                "-i")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      assertThat(maestro.waitFor(3, TimeUnit.MINUTES)).isTrue();
    } finally {
      maestro.destroyForcibly();
    }
    assertThat(maestro.exitValue()).as(Files.readString(log)).isZero();
    return Files.readAllLines(folder.resolve(results).resolve("outputs.csv"));
  }
}
