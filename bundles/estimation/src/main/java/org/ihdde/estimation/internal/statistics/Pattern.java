package org.ihdde.estimation.internal.statistics;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ihdde.estimation.FitResult.Residual;

/** Tests residuals for a pattern in time, which shows a poor fit whatever the noise level is. */
public final class Pattern {
  /** The standard normal quantile that chance exceeds once in two thousand times. */
  private static final double SIGNIFICANT = 3.3;

  private Pattern() {}

  /** Returns the variables whose residuals in one experiment follow their predecessors. */
  public static List<String> variables(List<Residual> residuals) {
    Map<String, List<Residual>> series =
        residuals.stream()
            .sorted(Comparator.comparingDouble(residual -> residual.measurement().time()))
            .collect(
                Collectors.groupingBy(
                    residual -> residual.measurement().variable(),
                    LinkedHashMap::new,
                    Collectors.toList()));
    return series.entrySet().stream()
        .filter(entry -> correlated(entry.getValue()))
        .map(Map.Entry::getKey)
        .toList();
  }

  /** The correlation of neighbours among n independent numbers has a variance of 1 / n. */
  private static boolean correlated(List<Residual> series) {
    double products = 0;
    double squares = 0;
    double previous = 0;
    for (Residual residual : series) {
      double value = residual.standardized();
      products += previous * value;
      squares += value * value;
      previous = value;
    }
    return products > squares * Math.max(0.2, SIGNIFICANT / Math.sqrt(series.size()));
  }
}
