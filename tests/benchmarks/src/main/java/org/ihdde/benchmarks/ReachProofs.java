package org.ihdde.benchmarks;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.ihdde.model.Models;
import org.ihdde.verified.Reachability;
import org.ihdde.verified.Reachability.Box;
import org.ihdde.verified.Reachability.Sample;
import org.ihdde.verified.Scenario;

/**
 * Proves claims for all times, and compares each final box with what simulations reach. Arguments
 * choose models; name one alone to time it in a cold JVM.
 */
public final class ReachProofs {
  private static final Path FOLDER =
      Path.of(System.getProperty("ihdde.root"), "bundles/verified/src/test/resources/inclusions");
  private static final int SAMPLES = 2000;

  private record Case(String name, String claim, Map<String, BigDecimal> values) {
    Case(String name, String claim) {
      this(name, claim, Map.of());
    }
  }

  private static final List<Case> CASES =
      List.of(
          new Case("laub-loomis", "x4 < 5", Map.of("W", new BigDecimal("0.1"))),
          new Case("coupled-van-der-pol", "y1 < 2.75 and y2 < 2.75"),
          new Case(
              "quadrotor", "x3 < 1.4 and (t < 1 or x3 > 0.9) and (t < 5 or abs(x3 - 1) < 0.02)"),
          new Case("tangential", "x > 0.6 and y < 1.2"),
          new Case("rendezvous", "x > -1000 and y > -500"),
          new Case("uncertain-ball", "height >= 0"),
          new Case("thermostat", "room < 21.1"),
          new Case("delayed-car", "x < 1"),
          new Case("delayed-thermostat", "room < 22.3"));

  private ReachProofs() {}

  public static void main(String[] arguments) throws IOException {
    System.out.println("model,claim,proven,seconds,CPU seconds,final widths,times those simulated");
    for (Case each : CASES) {
      if (arguments.length == 0 || List.of(arguments).contains(each.name())) {
        measure(each);
      }
    }
  }

  private static void measure(Case each) throws IOException {
    long start = System.nanoTime();
    double before = cpuSeconds();
    Reachability reach =
        Reachability.of(
                Models.load(FOLDER.resolve(each.name() + ".ihdde")).model(),
                Scenario.DEFAULT.withValues(each.values()))
            .withClaim(each.claim());
    List<Box> boxes = new ArrayList<>();
    Reachability.Verdict verdict = reach.prove(boxes::add);
    double seconds = (double) (System.nanoTime() - start) / 1e9;
    double cpu = cpuSeconds() - before;
    verdict.failure().ifPresent(failure -> System.err.println(failure.getMessage()));
    Box last = boxes.get(boxes.size() - 1);
    List<List<Sample>> samples = reach.samples(SAMPLES, List.of(last.time()));
    List<String> widths = new ArrayList<>();
    List<String> ratios = new ArrayList<>();
    for (int i = 0; i < last.bounds().size(); i++) {
      int state = i;
      DoubleSummaryStatistics reached =
          samples.stream()
              .flatMap(List::stream)
              .mapToDouble(point -> point.values().get(state))
              .summaryStatistics();
      double width = last.bounds().get(i).width().doubleValue();
      double spread = reached.getMax() - reached.getMin();
      widths.add(String.format(Locale.ROOT, "%.3g", width));
      ratios.add(spread > 0 ? String.format(Locale.ROOT, "%.2f", width / spread) : "-");
    }
    System.out.printf(
        Locale.ROOT,
        "%s,%s,%b,%.1f,%.1f,%s,%s%n",
        each.name(),
        each.claim(),
        verdict.proven(),
        seconds,
        cpu,
        String.join(" ", widths),
        String.join(" ", ratios));
  }

  private static double cpuSeconds() {
    return (double) ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis()
        / 1e3;
  }
}
