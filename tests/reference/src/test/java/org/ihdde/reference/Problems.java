package org.ihdde.reference;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.ihdde.compiler.Compilation;
import org.ihdde.model.InvalidModelException;
import org.ihdde.model.LoadResult;
import org.ihdde.model.Models;
import org.ihdde.solver.Discontinuity;
import org.ihdde.solver.Problem;
import org.ihdde.solver.Settings;
import org.ihdde.solver.Simulation;

/** Compiles and solves models for the tests. */
public final class Problems {
  /** The settings that the reference values are compared at. */
  public static final Settings TIGHT = Settings.DEFAULT.withTolerances(1e-12, 1e-14);

  private static final Path ROOT = Path.of(System.getProperty("ihdde.root"));
  private static final Path FOLDER = ROOT.resolve("tests/reference/src/test/resources/problems");
  private static final Map<String, Problem> COMPILED = new ConcurrentHashMap<>();

  private Problems() {}

  /** Returns a reference problem or an example, such as {@code pitfalls/dose}. */
  public static Problem named(String name) {
    return COMPILED.computeIfAbsent(name, Problems::load);
  }

  private static Problem load(String name) {
    Path file = FOLDER.resolve(name + ".ihdde");
    try {
      return compile(
          Models.load(Files.exists(file) ? file : ROOT.resolve("examples/" + name + ".ihdde")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Compiles the declarations of a model. */
  public static Problem of(String declarations) {
    return compile(Models.parse("model Test\n" + declarations, "test.ihdde"));
  }

  private static Problem compile(LoadResult loaded) {
    try {
      return Compilation.of(loaded.model()).problem();
    } catch (InvalidModelException e) {
      throw new AssertionError(e.getMessage(), e);
    }
  }

  /** Runs a problem to its end. */
  public static Simulation solve(Problem problem, Settings settings) {
    Simulation run = Simulation.start(problem, settings);
    run.advanceTo(run.stopTime());
    return run;
  }

  /** Returns a variable at the end of a run. */
  public static double finalValue(Problem problem, Settings settings, String variable) {
    return solve(problem, settings).value(problem.indexOf(variable));
  }

  /** Returns the discontinuities of a run. */
  public static List<Discontinuity> discontinuities(Problem problem, Settings settings) {
    List<Discontinuity> found = new ArrayList<>();
    solve(problem, settings.withListener(found::add));
    return found;
  }

  /** Returns the rows of a table of reference values, whose last cell may hold commas. */
  public static List<String[]> table(String name) {
    try {
      List<String> lines = Files.readAllLines(FOLDER.resolve(name + ".csv"));
      int columns = lines.get(0).split(",", -1).length;
      return lines.stream().skip(1).map(line -> line.split(",", columns)).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
