package org.ihdde.benchmarks;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.ihdde.io.plot.Colours;
import org.ihdde.io.plot.Figure;
import org.ihdde.io.plot.Mark;
import org.ihdde.io.plot.Panel;
import org.ihdde.io.plot.Series;

/**
 * Measures time against achieved error beside deSolve and Hipparchus, and beside the solvers whose
 * {@link Timing}s are in the files that it is given. It prints a Markdown table, and writes the
 * work-precision plot of the docs.
 */
public final class Peers {
  private static final double[] ERRORS = {1e-4, 1e-6, 1e-8, 1e-10};

  /** The references have about this accuracy, so smaller errors are not told apart. */
  private static final double FLOOR = 1e-12;

  private Peers() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    List<Timing> timings = new ArrayList<>();
    for (Contest contest : Contest.values()) {
      timings.addAll(time(contest, Tolerances.OURS));
      if (contest.ordinary()) {
        timings.addAll(time(contest, Tolerances.HIPPARCHUS));
      }
    }
    for (String file : arguments) {
      timings.addAll(Timing.parse(Files.readString(Path.of(file))));
    }
    if (timings.stream().noneMatch(t -> t.family().equals("deSolve"))) {
      timings.addAll(DeSolve.measure());
    }
    printTable(timings);
    List<String> solvers = timings.stream().map(Timing::solver).distinct().toList();
    List<Panel> panels = new ArrayList<>();
    for (Contest contest : Contest.values()) {
      panels.add(panel(contest, solvers, of(contest, timings)));
    }
    try (OutputStream out =
        Files.newOutputStream(Sources.ROOT.resolve("docs/work-precision.svg"))) {
      new Figure("Time against error", "tolerances from 1e-4 to 3e-13; lower is better", 2, panels)
          .write(Figure.Format.SVG, out);
    }
  }

  /** Each has a JVM of its own, whose compiler has seen no other model. */
  private static List<Timing> time(Contest contest, String solver)
      throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-Dihdde.root=" + Sources.ROOT,
                "-cp",
                System.getProperty("java.class.path"),
                Tolerances.class.getName(),
                contest.name(),
                solver)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(solver + " failed on " + contest.model);
    }
    return Timing.parse(output);
  }

  private static List<Timing> of(Contest contest, List<Timing> timings) {
    return timings.stream().filter(t -> t.contest() == contest).toList();
  }

  private static void printTable(List<Timing> all) {
    System.out.println("| Model | Solver | 1e-4 | 1e-6 | 1e-8 | 1e-10 |");
    System.out.println("| --- | --- | --- | --- | --- | --- |");
    for (Contest contest : Contest.values()) {
      List<Timing> timings = of(contest, all);
      for (String family : timings.stream().map(Timing::family).distinct().toList()) {
        String model = family.equals(Tolerances.OURS) ? contest.model + " " : "";
        StringBuilder row = new StringBuilder("| " + model + "| " + family + " |");
        for (double error : ERRORS) {
          row.append(cell(cheapest(timings, family::equals, error)));
        }
        System.out.println(row);
      }
      Predicate<String> ours = Tolerances.OURS::equals;
      StringBuilder ratios = new StringBuilder("| | fastest peer / ihdde |");
      for (double error : ERRORS) {
        ratios.append(
            cell(cheapest(timings, ours.negate(), error) / cheapest(timings, ours, error)));
      }
      System.out.println(ratios);
    }
  }

  private static String cell(double value) {
    return Double.isNaN(value)
        ? " |"
        : String.format(Locale.ROOT, value < 100 ? " %.1f |" : " %,.0f |", value);
  }

  private static double cheapest(List<Timing> timings, Predicate<String> family, double error) {
    return timings.stream()
        .filter(t -> family.test(t.family()) && t.error() <= error)
        .mapToDouble(Timing::microseconds)
        .min()
        .orElse(Double.NaN);
  }

  private static Panel panel(Contest contest, List<String> solvers, List<Timing> timings) {
    List<Mark> marks = new ArrayList<>();
    for (String solver : solvers) {
      List<Timing> own =
          timings.stream().filter(t -> t.solver().equals(solver) && t.error() < 1).toList();
      if (!own.isEmpty()) {
        Series points =
            new Series(
                own.stream().mapToDouble(t -> -Math.log10(Math.max(FLOOR, t.error()))).toArray(),
                own.stream().mapToDouble(t -> Math.log10(t.microseconds())).toArray());
        marks.add(
            new Mark.Dots(solver, Colours.distinct(solvers.indexOf(solver)), points, List.of()));
      }
    }
    return new Panel("correct digits", contest.model + ": log10 of µs", marks);
  }
}
