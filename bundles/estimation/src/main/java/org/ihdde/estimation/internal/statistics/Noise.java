package org.ihdde.estimation.internal.statistics;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ejml.simple.SimpleMatrix;
import org.ihdde.estimation.Measurement;
import org.ihdde.estimation.internal.linear.Matrices;
import org.ihdde.estimation.internal.search.Point;

/**
 * The standard deviation of each measurement. Those of one variable that have none stated form a
 * group, whose level is estimated. Immutable.
 */
public final class Noise {
  /** A group whose residuals keep fewer degrees of freedom than this does not show its level. */
  static final double LEAST_FREEDOM = 0.5;

  private final List<Group> groups;
  private final SimpleMatrix deviations;

  /**
   * Measurements that share an estimated level.
   *
   * @param rows their positions
   * @param size the largest of their values, or 1 if all are zero
   */
  public record Group(String variable, List<Integer> rows, double size) {
    double sum(SimpleMatrix terms) {
      return rows.stream().mapToDouble(row -> terms.get(row)).sum();
    }

    /** Returns the degrees of freedom that the fit leaves to the group's residuals. */
    public double freedom(Uncertainty uncertainty) {
      return rows.size() - sum(uncertainty.leverages());
    }
  }

  private Noise(List<Group> groups, SimpleMatrix deviations) {
    this.groups = groups;
    this.deviations = deviations;
  }

  /** Takes the stated deviations, and starts each group at a twentieth of its values' size. */
  public static Noise of(List<Measurement> measurements, Map<String, Double> levels) {
    SimpleMatrix deviations = new SimpleMatrix(measurements.size(), 1);
    Map<String, List<Integer>> open = new LinkedHashMap<>();
    for (int row = 0; row < deviations.getNumRows(); row++) {
      Measurement measurement = measurements.get(row);
      deviations.set(
          row, measurement.deviation().orElse(levels.getOrDefault(measurement.variable(), 0.0)));
      if (deviations.get(row) == 0) {
        open.computeIfAbsent(measurement.variable(), name -> new ArrayList<>()).add(row);
      }
    }
    List<Group> groups = new ArrayList<>();
    open.forEach(
        (variable, rows) -> {
          double largest =
              rows.stream().mapToDouble(i -> Math.abs(measurements.get(i).value())).max().orElse(0);
          Group group = new Group(variable, rows, largest > 0 ? largest : 1);
          groups.add(group);
          rows.forEach(row -> deviations.set(row, group.size / 20));
        });
    return new Noise(groups, deviations);
  }

  public List<Group> groups() {
    return groups;
  }

  public double deviation(int row) {
    return deviations.get(row);
  }

  public double level(Group group) {
    return deviations.get(group.rows.get(0));
  }

  /** Returns whether a group's residuals can show its level. */
  public static boolean knowable(Group group, Uncertainty uncertainty) {
    return group.freedom(uncertainty) >= LEAST_FREEDOM;
  }

  /**
   * Estimates the levels from the residuals of a fit with these deviations. Each group's sum of
   * squares is divided by its degrees of freedom, which for a single one are those of Lenz 12.18.
   */
  public Noise estimated(Point point, Uncertainty uncertainty) {
    SimpleMatrix squares = squares(point);
    SimpleMatrix estimated = deviations.copy();
    for (Group group : groups) {
      if (knowable(group, uncertainty)) {
        double level = level(group) * Math.sqrt(group.sum(squares) / group.freedom(uncertainty));
        // Beside noisy data, exact data would otherwise get a weight that drowns all others.
        double least = group.size * (proportional() ? 1e-16 : 1e-7);
        group.rows.forEach(row -> estimated.set(row, Math.max(level, least)));
      }
    }
    return new Noise(groups, estimated);
  }

  /** Returns whether one estimated level covers all measurements. */
  private boolean proportional() {
    return groups.size() == 1 && groups.get(0).rows.size() == deviations.getNumRows();
  }

  /** Returns whether other deviations weight the measurements alike, but for a common factor. */
  public boolean weightsLike(Noise other) {
    var ratios = Matrices.entries(deviations.elementDiv(other.deviations)).summaryStatistics();
    return ratios.getMax() <= 1.001 * ratios.getMin();
  }

  /**
   * Returns minus twice the logarithm of the likelihood, but for a constant, with the likeliest
   * level for each group. It compares fits whose estimated levels differ.
   */
  public double deviance(Point point) {
    SimpleMatrix squares = squares(point);
    double deviance = 0;
    for (Group group : groups) {
      double variance = group.sum(squares) * Math.pow(level(group), 2) / group.rows.size();
      deviance += group.rows.size() * Math.log(variance / Math.pow(group.size, 2) + 1e-18);
      group.rows.forEach(row -> squares.set(row, 0));
    }
    return deviance + squares.elementSum();
  }

  private static SimpleMatrix squares(Point point) {
    return point.residuals().elementMult(point.residuals());
  }
}
