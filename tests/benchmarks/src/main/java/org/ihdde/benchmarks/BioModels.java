package org.ihdde.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ihdde.benchmarks.Tally.Verdict;
import org.ihdde.compiler.Compilation;
import org.ihdde.model.InvalidModelException;
import org.ihdde.model.Models;
import org.ihdde.solver.Method;
import org.ihdde.solver.Problem;
import org.ihdde.solver.Settings;
import org.ihdde.solver.Variable;

/**
 * Runs each SBML file in a folder to t = 100 at the default settings, and compares it with a tight
 * run of Radau's method. A difference counts against the largest size of its variable in the run.
 */
public final class BioModels {
  private static final double STOP = 100;
  private static final int TIMES = 200;
  private static final double AGREEMENT = 1e-3;

  /** The solver follows no value below 1e-280, and its errors there add up. */
  private static final double SMALLEST = 1e-270;

  private static final Settings TIGHT =
      Settings.DEFAULT.withMethod(Method.RADAU).withRelativeTolerance(1e-10);

  /** The golden section keeps the times off round numbers, where jumps tend to be. */
  private static final double PHASE = 0.381966;

  private BioModels() {}

  /** Takes the folder, and then the ends of the models' names if not all are wanted. */
  public static void main(String[] arguments) throws IOException {
    if (arguments.length == 0) {
      System.err.println("usage: BioModels FOLDER [ID...]");
      System.exit(2);
    }
    Path folder = Path.of(arguments[0]);
    Path store = folder.resolve("biomodels");
    List<String> wanted = List.of(arguments).subList(1, arguments.length);
    Tally tally = new Tally();
    for (Path each : Tally.members(Files.isDirectory(store) ? store : folder, wanted)) {
      for (Path file : Files.isDirectory(each) ? Tally.members(each, List.of()) : List.of(each)) {
        if (Models.isSbml(file.toString())) {
          tally.add(String.valueOf(each.getFileName()), judge(file));
        }
      }
    }
    tally.print();
  }

  private static Verdict judge(Path file) throws IOException {
    Problem problem;
    try {
      problem = Compilation.of(Models.load(file).model()).problem();
    } catch (InvalidModelException refusal) {
      return new Verdict("refused", String.valueOf(refusal.getMessage()));
    }
    double[] times =
        IntStream.rangeClosed(-1, TIMES)
            .mapToDouble(i -> Math.max(0, Math.min(STOP, (i + PHASE) * STOP / TIMES)))
            .toArray();
    SampledRun run = SampledRun.of(problem, Settings.DEFAULT, times);
    if (run.failure() != null) {
      return new Verdict(
          run.failure().startsWith(SampledRun.TOO_SLOW) ? "TOO SLOW" : "failed with a message",
          run.failure());
    }
    SampledRun tight = SampledRun.of(problem, TIGHT, times);
    if (tight.failure() != null) {
      return new Verdict("ran, but the tight run failed", tight.failure());
    }
    String difference = compare(problem.variables(), run, tight, times);
    String warnings = String.join("; ", run.warnings());
    if (difference.isEmpty()) {
      return new Verdict(warnings.isEmpty() ? "agreed" : "agreed, with a warning", warnings);
    }
    return warnings.isEmpty()
        ? new Verdict("DIFFERED", difference)
        : new Verdict("differed with a warning", difference + "; " + warnings);
  }

  /** Returns the largest difference if it is too large, or else an empty string. */
  private static String compare(
      List<Variable> variables, SampledRun run, SampledRun tight, double[] times) {
    double worst = AGREEMENT;
    String difference = "";
    for (int i = 0; i < variables.size(); i++) {
      if (variables.get(i).kind() == Variable.Kind.OUTPUT) {
        continue;
      }
      int column = i;
      double size =
          Stream.concat(run.rows().stream(), tight.rows().stream())
                  .mapToDouble(row -> Math.abs(row[column]))
                  .max()
                  .orElse(0)
              + SMALLEST / AGREEMENT;
      for (int row = 0; row < times.length; row++) {
        double found = run.rows().get(row)[i];
        double expected = tight.rows().get(row)[i];
        if (Double.compare(found + 0.0, expected + 0.0) != 0
            && !(Math.abs(found - expected) <= worst * size)) {
          worst = Math.abs(found - expected) / size;
          difference =
              String.format(
                  Locale.ROOT,
                  "%s is %.6g at %.4g, not %.6g (%.2g of its size)",
                  variables.get(i).name(),
                  found,
                  times[row],
                  expected,
                  worst);
        }
      }
    }
    return difference;
  }
}
