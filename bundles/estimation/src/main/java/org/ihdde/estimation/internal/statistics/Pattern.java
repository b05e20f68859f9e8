package org.ihdde.estimation.internal.statistics;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ejml.simple.SimpleMatrix;
import org.ihdde.estimation.FitResult.Residual;
import org.ihdde.estimation.internal.linear.Matrices;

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
        .filter(entry -> correlated(standardized(entry.getValue())))
        .map(Map.Entry::getKey)
        .toList();
  }

  private static SimpleMatrix standardized(List<Residual> series) {
    return Matrices.vector(series.size(), i -> series.get(i).standardized());
  }

  /** The correlation of neighbours among n independent numbers has a variance of 1 / n. */
  static boolean correlated(SimpleMatrix series) {
    return neighbourCorrelation(series)
        > Math.max(0.2, SIGNIFICANT / Math.sqrt(series.getNumRows()));
  }

  /** Returns the correlation of each number with the next, about zero. */
  static double neighbourCorrelation(SimpleMatrix series) {
    int count = series.getNumRows();
    return series.rows(1, count).dot(series.rows(0, count - 1)) / series.dot(series);
  }
}
