package org.ihdde.benchmarks;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.ihdde.io.plot.Colours;
import org.ihdde.io.plot.Figure;
import org.ihdde.io.plot.Mark;
import org.ihdde.io.plot.Panel;
import org.ihdde.io.plot.Series;
import org.ihdde.solver.Problem;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Measures time against achieved error beside deSolve and Hipparchus. It prints a Markdown table,
 * and writes the work-precision plot of the docs.
 */
public final class Peers {
  private static final String OURS = "ihdde";
  private static final double[] ERRORS = {1e-6, 1e-8, 1e-10};

  /** The references have about this accuracy, so smaller errors are not told apart. */
  private static final double FLOOR = 1e-12;

  record Timing(Contest contest, String solver, double error, double microseconds) {}

  private Peers() {}

  public static void main(String[] arguments)
      throws IOException, InterruptedException, RunnerException {
    List<Timing> timings = new ArrayList<>(DeSolve.measure());
    for (Contest contest : Contest.values()) {
      Problem problem = contest.compile();
      for (int exponent = 4; exponent <= 12; exponent++) {
        double error = contest.error(contest.solve(problem, contest.settings(exponent)));
        timings.add(new Timing(contest, OURS, error, time("ihdde", contest, exponent)));
        if (contest.ordinary()) {
          error = contest.error(Hipparchus.solve(contest, Math.pow(10, -exponent)));
          timings.add(
              new Timing(contest, "Hipparchus", error, time("hipparchus", contest, exponent)));
        }
      }
    }
    printTable(timings);
    List<Panel> panels = new ArrayList<>();
    for (Contest contest : Contest.values()) {
      panels.add(panel(contest, timings.stream().filter(t -> t.contest == contest).toList()));
    }
    try (OutputStream out =
        Files.newOutputStream(Sources.ROOT.resolve("docs/work-precision.svg"))) {
      new Figure("Time against error", "tolerances from 1e-4 to 1e-12; lower is better", 2, panels)
          .write(Figure.Format.SVG, out);
    }
  }

  private static double time(String solver, Contest contest, int exponent) throws RunnerException {
    return new Runner(
            new OptionsBuilder()
                .include("SolveBenchmark." + solver)
                .param("contest", contest.name())
                .param("exponent", String.valueOf(exponent))
                .verbosity(VerboseMode.SILENT)
                .build())
        .runSingle()
        .getPrimaryResult()
        .getStatistics()
        .getPercentile(50);
  }

  private static void printTable(List<Timing> timings) {
    System.out.println("| Model | Solver | 1e-6 | 1e-8 | 1e-10 |\n| --- | --- | --- | --- | --- |");
    for (Contest contest : Contest.values()) {
      StringBuilder ours = new StringBuilder("| " + contest.model + " | " + OURS + " |");
      StringBuilder theirs =
          new StringBuilder("| | " + (contest.ordinary() ? "Hipparchus" : "deSolve") + " |");
      StringBuilder ratios = new StringBuilder("| | times faster |");
      for (double error : ERRORS) {
        OptionalDouble own = cheapest(timings, contest, true, error);
        OptionalDouble other = cheapest(timings, contest, false, error);
        ours.append(cell(own.orElse(Double.NaN)));
        theirs.append(cell(other.orElse(Double.NaN)));
        ratios.append(cell(other.orElse(Double.NaN) / own.orElse(Double.NaN)));
      }
      System.out.println(ours + "\n" + theirs + "\n" + ratios);
    }
  }

  private static String cell(double value) {
    return Double.isNaN(value)
        ? " |"
        : String.format(Locale.ROOT, value < 100 ? " %.1f |" : " %,.0f |", value);
  }

  private static OptionalDouble cheapest(
      List<Timing> timings, Contest contest, boolean ours, double error) {
    return timings.stream()
        .filter(t -> t.contest == contest && t.solver.equals(OURS) == ours && t.error <= error)
        .mapToDouble(Timing::microseconds)
        .min();
  }

  private static Panel panel(Contest contest, List<Timing> timings) {
    List<Mark> marks = new ArrayList<>();
    List<String> solvers =
        List.of(OURS, "deSolve adams", "deSolve lsoda", "deSolve radau", "Hipparchus");
    for (String solver : solvers) {
      List<Timing> own =
          timings.stream().filter(t -> t.solver.equals(solver) && t.error < 1).toList();
      if (!own.isEmpty()) {
        Series points =
            new Series(
                own.stream().mapToDouble(t -> -Math.log10(Math.max(FLOOR, t.error))).toArray(),
                own.stream().mapToDouble(t -> Math.log10(t.microseconds)).toArray());
        marks.add(
            new Mark.Dots(solver, Colours.distinct(solvers.indexOf(solver)), points, List.of()));
      }
    }
    return new Panel("correct digits", contest.model + ": log10 of µs", marks);
  }
}
