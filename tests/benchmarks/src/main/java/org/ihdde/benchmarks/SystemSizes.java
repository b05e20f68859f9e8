package org.ihdde.benchmarks;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.IntStream;
import org.ihdde.compiler.Compilation;
import org.ihdde.model.Models;
import org.ihdde.solver.Settings;
import org.ihdde.solver.Simulation;

/** How the cost of reading, compiling and solving grows with tables, parts and events. */
public final class SystemSizes {
  private enum Family {
    TABLE_OF_TIME(100_000, "time 0 .. 10 table f = \"f.csv\" state x = 0 x' = f(t) - x(t - 1) / 3"),
    TABLE_OF_STATE(100_000, "time 0 .. 10 table smooth f = \"f.csv\" state x = 0 x' = f(x)"),
    PARTS(
        1000,
        "time 0 .. 10 import \"cell.ihdde\" part c[i in 1 .. N] = Cell { x := sin(i) u := c[mod(i, N) + 1].x(t - 1) }"),
    PENDING(
        100_000,
        "time 0 .. 2 * N + 1 discrete n = 0 when mod(t, 1) >= 0.5 and t < N after N + 0.25 { n += 1 }"),
    THRESHOLDS(
        6000,
        "time 0 .. 1 state x = 0 x' = 1 + x discrete n = 0 for i in 1 .. N { when x > i / N { n += 1 } }"),
    AUTOMATA(4000, "time 0 .. 4 import \"machine.ihdde\" part m[i in 1 .. N] = Machine { k := i }");

    private final int size;
    private final String declarations;

    Family(int size, String declarations) {
      this.size = size;
      this.declarations = declarations;
    }
  }

  private SystemSizes() {}

  public static void main(String[] arguments) throws IOException {
    Path folder = Files.createDirectories(Path.of("tests/benchmarks/target/system-sizes"));
    Files.writeString(
        folder.resolve("cell.ihdde"), "model Cell input u = 0 state x = 1 x' = 2 * sin(u) - x");
    Files.writeString(
        folder.resolve("machine.ihdde"),
        """
        model Machine parameter k = 1 state x = 0
        automaton a {
          mode fill { x' = k - x  goto drain when t >= 1 }
          mode drain { x' = -x  goto rise when t >= 2 }
          mode rise { x' = 1  goto rest when t >= 3 }
          mode rest { x' = 0 }
        }
        """);
    System.out.println(
        "| Family | N | CPU in ms, for N / 4 | N | 4 N |\n| --- | --- | --- | --- | --- |");
    for (Family family : Family.values()) {
      System.out.printf(
          Locale.ROOT,
          "| %s | %d | %d | %d | %d |%n",
          family,
          family.size,
          best(family, family.size / 4, folder),
          best(family, family.size, folder),
          best(family, 4 * family.size, folder));
    }
  }

  private static long best(Family family, int size, Path folder) throws IOException {
    Files.write(
        folder.resolve("f.csv"),
        IntStream.rangeClosed(0, size)
            .mapToObj(i -> 10.0 * i / size + "," + (2 + Math.sin(0.7 * i)))
            .toList());
    Path file =
        Files.writeString(
            folder.resolve("m.ihdde"), "model M constant N = " + size + " " + family.declarations);
    OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
    long best = Long.MAX_VALUE;
    for (int repeat = 0; repeat < 4; repeat++) {
      long before = system.getProcessCpuTime();
      Simulation run =
          Simulation.start(Compilation.of(Models.load(file).model()).problem(), Settings.DEFAULT);
      run.advanceTo(run.stopTime());
      best = Math.min(best, system.getProcessCpuTime() - before);
    }
    return best / 1_000_000;
  }
}
