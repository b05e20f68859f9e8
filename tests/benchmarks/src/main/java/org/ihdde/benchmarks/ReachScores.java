package org.ihdde.benchmarks;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.ihdde.model.Model;
import org.ihdde.model.Models;
import org.ihdde.verified.Reachability;
import org.ihdde.verified.Scenario;

/**
 * Scores the final boxes of five published systems, at their published steps. A score is the
 * inverse of the geometric mean of the widths; the ceiling is that of what simulations reach.
 */
public final class ReachScores {
  private static final Path FOLDER =
      Path.of(System.getProperty("ihdde.root"), "bundles/verified/src/test/resources/inclusions");

  private ReachScores() {}

  public static void main(String[] arguments) throws IOException {
    Map<String, List<Double>> reachedWidths = new LinkedHashMap<>();
    Map<String, BigDecimal> steps = new LinkedHashMap<>();
    for (String line : Files.readAllLines(FOLDER.resolve("bounds.csv")).stream().skip(1).toList()) {
      String[] cells = line.split(",", -1);
      steps.put(cells[0], new BigDecimal(cells[1]));
      reachedWidths
          .computeIfAbsent(cells[0], name -> new ArrayList<>())
          .add(Double.parseDouble(cells[4]) - Double.parseDouble(cells[3]));
    }
    System.out.println("system,score,ceiling,share,seconds");
    for (Map.Entry<String, List<Double>> system : reachedWidths.entrySet()) {
      String name = system.getKey();
      Model model = Models.load(FOLDER.resolve(name + ".ihdde")).model();
      List<Reachability.Box> boxes = new ArrayList<>();
      long start = System.nanoTime();
      Reachability.of(model, Scenario.DEFAULT)
          .withStep(Objects.requireNonNull(steps.get(name)))
          .run(boxes::add);
      double seconds = (double) (System.nanoTime() - start) / 1e9;
      double score =
          score(
              boxes.get(boxes.size() - 1).bounds().stream()
                  .map(b -> b.width().doubleValue())
                  .toList());
      double ceiling = score(system.getValue());
      System.out.printf(
          Locale.ROOT, "%s,%.4g,%.4g,%.2f,%.2f%n", name, score, ceiling, score / ceiling, seconds);
    }
  }

  private static double score(List<Double> widths) {
    return Math.exp(-widths.stream().mapToDouble(Math::log).average().orElseThrow());
  }
}
