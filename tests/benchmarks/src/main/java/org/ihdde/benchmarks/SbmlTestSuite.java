package org.ihdde.benchmarks;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ihdde.benchmarks.Tally.Verdict;
import org.ihdde.compiler.Compilation;
import org.ihdde.model.Annotation;
import org.ihdde.model.InvalidModelException;
import org.ihdde.model.Model;
import org.ihdde.model.Models;
import org.ihdde.model.Variable;
import org.ihdde.solver.Problem;
import org.ihdde.solver.Settings;

/**
 * Runs the semantic cases of the SBML Test Suite at the default settings, and judges them by the
 * suite's own tolerances. Each case is read in its newest form, or with {@code --all} in each of
 * Levels 2 and 3.
 */
public final class SbmlTestSuite {
  private static final Pattern SPECIES = Pattern.compile("// (concentration|amount) in (.+)");

  private SbmlTestSuite() {}

  /** Takes the suite's folder, and then the numbers of the cases if not all are wanted. */
  public static void main(String[] arguments) throws IOException {
    List<String> words = new ArrayList<>(List.of(arguments));
    boolean allLevels = words.remove("--all");
    if (words.isEmpty()) {
      System.err.println("usage: SbmlTestSuite [--all] FOLDER [CASE...]");
      System.exit(2);
    }
    Path folder = Path.of(words.remove(0));
    Path semantic = folder.resolve("cases/semantic");
    Tally tally = new Tally();
    for (Path each : Tally.members(Files.isDirectory(semantic) ? semantic : folder, words)) {
      List<Path> files = Files.isDirectory(each) ? models(each) : List.of();
      for (Path file : files.subList(allLevels ? 0 : Math.max(0, files.size() - 1), files.size())) {
        tally.add(
            String.valueOf(file.getFileName()),
            judge(file, each.resolve(each.getFileName()).toString()));
      }
    }
    tally.print();
  }

  private static List<Path> models(Path folder) throws IOException {
    return Tally.members(folder, List.of()).stream()
        .filter(file -> file.toString().matches(".*\\d-sbml-l[23]v\\d\\.xml"))
        .toList();
  }

  private static Verdict judge(Path file, String stem) throws IOException {
    Map<String, String> tags = entries(Path.of(stem + "-model.m"));
    boolean excluded =
        tags.values().stream().anyMatch(line -> line.matches(".*(FastReaction|FluxBalance).*"));
    Model model;
    Problem problem;
    try {
      model = Models.load(file).model();
      problem = Compilation.of(model).problem();
    } catch (InvalidModelException refusal) {
      String reason = String.valueOf(refusal.getMessage());
      return excluded && reason.matches("(?s).*(fast reaction|flux balance).*")
          ? new Verdict("refused: fast reactions or flux balance", "")
          : new Verdict("refused", reason);
    }
    if (excluded) {
      return new Verdict(
          "taken, though its case has fast reactions or flux balance", "the file does not say so");
    }
    Map<String, String> settings = entries(Path.of(stem + "-settings.txt"));
    BigDecimal duration = new BigDecimal(settings.getOrDefault("duration", ""));
    int steps = Integer.parseInt(settings.getOrDefault("steps", ""));
    double[] times =
        IntStream.rangeClosed(0, steps)
            .mapToDouble(
                i ->
                    duration
                        .multiply(BigDecimal.valueOf(i))
                        .divide(BigDecimal.valueOf(steps), MathContext.DECIMAL128)
                        .doubleValue())
            .toArray();
    SampledRun run = SampledRun.of(problem, Settings.DEFAULT, times);
    if (run.failure() != null) {
      return new Verdict("failed with a message", run.failure());
    }
    String difference = compare(model, problem, run, settings, Path.of(stem + "-results.csv"));
    if (difference.isEmpty()) {
      return new Verdict("passed", String.join("; ", run.warnings()));
    }
    return new Verdict(run.warnings().isEmpty() ? "WRONG" : "wrong with a warning", difference);
  }

  private static Map<String, String> entries(Path file) throws IOException {
    Map<String, String> entries = new HashMap<>();
    for (String line : Files.readAllLines(file, StandardCharsets.ISO_8859_1)) {
      String[] parts = line.split(":", 2);
      if (parts.length == 2 && parts[0].matches("\\w+")) {
        entries.putIfAbsent(parts[0], parts[1].strip());
      }
    }
    return entries;
  }

  private static List<String> names(Map<String, String> settings, String key) {
    return List.of(settings.getOrDefault(key, "").split("\\s*,\\s*", -1));
  }

  /** Returns the first value that is outside the tolerance, or an empty string. */
  private static String compare(
      Model model, Problem problem, SampledRun run, Map<String, String> settings, Path results)
      throws IOException {
    double absolute = Double.parseDouble(settings.getOrDefault("absolute", ""));
    double relative = Double.parseDouble(settings.getOrDefault("relative", ""));
    List<String> lines =
        Files.readAllLines(results).stream().filter(line -> !line.isBlank()).toList();
    String[] header = lines.get(0).split(",", -1);
    if (lines.size() != run.rows().size() + 1) {
      return "the results have " + (lines.size() - 1) + " rows";
    }
    for (int column = 1; column < header.length; column++) {
      String id = header[column].strip();
      String name = nameOf(id, problem);
      if (problem.indexOf(name) < 0) {
        return "there is no variable " + id;
      }
      ToDoubleFunction<double[]> value =
          reader(
              model,
              problem,
              name,
              names(settings, "amount").contains(id),
              names(settings, "concentration").contains(id));
      for (int row = 0; row < run.rows().size(); row++) {
        String[] cells = lines.get(row + 1).split(",", -1);
        double expected =
            Double.parseDouble(
                cells[column]
                    .strip()
                    .replaceAll("(?i)inf$", "Infinity")
                    .replaceAll("(?i)nan", "NaN"));
        double found = value.applyAsDouble(run.rows().get(row));
        boolean close =
            Double.isFinite(expected)
                && Math.abs(found - expected) <= absolute + relative * Math.abs(expected);
        if (!close && Double.compare(found, expected) != 0) {
          return id + " is " + found + " at " + cells[0] + ", not " + expected;
        }
      }
    }
    return "";
  }

  /** The suite writes sub__S1 for sub.S1. */
  private static String nameOf(String id, Problem problem) {
    String dotted = id.replace("__", ".");
    return Stream.of(id, id + "_", dotted, dotted + "_")
        .filter(name -> problem.indexOf(name) >= 0)
        .findFirst()
        .orElse(id);
  }

  /** The remark on a species says what its value means, which the suite may want converted. */
  private static ToDoubleFunction<double[]> reader(
      Model model, Problem problem, String name, boolean asAmount, boolean asConcentration) {
    int position = problem.indexOf(name);
    for (Annotation remark : ((Variable) Models.find(model, name).orElseThrow()).getAnnotations()) {
      Matcher species = SPECIES.matcher(remark.getValue());
      if (species.matches() && (species.group(1).equals("amount") ? asConcentration : asAmount)) {
        int size = problem.indexOf(species.group(2));
        return row -> asAmount ? row[position] * row[size] : row[position] / row[size];
      }
    }
    return row -> row[position];
  }
}
