package org.ihdde.estimation.internal.statistics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.ejml.simple.SimpleMatrix;
import org.ihdde.estimation.Fit;
import org.ihdde.estimation.Measurement;
import org.ihdde.estimation.internal.search.Point;

/**
 * The standard deviation of each measurement: stated, given by a formula, or estimated. Those of
 * one variable that are estimated form a group with one level. Immutable.
 */
public final class Noise {
  /** A group whose residuals keep fewer degrees of freedom than this does not show its level. */
  private static final double LEAST_FREEDOM = 0.5;

  /** Until more is known, the noise is taken to be this share of the values. */
  private static final double FIRST_SHARE = 0.05;

  private final List<Measurement> measurements;
  private final Set<String> logNormal;
  private final Map<String, String> formulas;
  private final List<Group> groups;

  /** Where a formula gives the deviation, this holds a rough one. */
  private final SimpleMatrix deviations;

  /**
   * Measurements that share an estimated level.
   *
   * @param rows their positions
   * @param size the largest of their values; 1 if all are zero, or for logarithms
   * @param freedom the degrees of freedom that the fit leaves to their residuals
   */
  public record Group(String variable, List<Integer> rows, double size, double freedom) {
    double sum(SimpleMatrix terms) {
      return rows.stream().mapToDouble(terms::get).sum();
    }

    /** Returns whether the residuals can show the level. */
    public boolean knowable() {
      return freedom >= LEAST_FREEDOM;
    }
  }

  private Noise(
      List<Measurement> measurements,
      Set<String> logNormal,
      Map<String, String> formulas,
      List<Group> groups,
      SimpleMatrix deviations) {
    this.measurements = measurements;
    this.logNormal = logNormal;
    this.formulas = formulas;
    this.groups = groups;
    this.deviations = deviations;
  }

  /** Takes the stated deviations, and starts the others at a share of their values' size. */
  public static Noise of(List<Measurement> measurements, Fit fit) {
    SimpleMatrix deviations = new SimpleMatrix(measurements.size(), 1);
    Map<String, List<Integer>> open = new LinkedHashMap<>();
    for (int row = 0; row < measurements.size(); row++) {
      Measurement measurement = measurements.get(row);
      deviations.set(
          row,
          measurement.deviation().orElse(fit.noise().getOrDefault(measurement.variable(), 0.0)));
      if (deviations.get(row) == 0) {
        open.computeIfAbsent(measurement.variable(), name -> new ArrayList<>()).add(row);
      }
    }
    List<Group> groups = new ArrayList<>();
    Map<String, String> formulas = new HashMap<>(fit.noiseFormulas());
    formulas.keySet().retainAll(open.keySet());
    open.forEach(
        (variable, rows) -> {
          double largest =
              rows.stream().mapToDouble(i -> Math.abs(measurements.get(i).value())).max().orElse(0);
          double size = largest > 0 && !fit.logNormal().contains(variable) ? largest : 1;
          rows.forEach(row -> deviations.set(row, FIRST_SHARE * size));
          if (!formulas.containsKey(variable)) {
            groups.add(new Group(variable, rows, size, rows.size()));
          }
        });
    return new Noise(measurements, fit.logNormal(), formulas, groups, deviations);
  }

  /** Returns the noise with rough, fixed deviations in place of the formulas. */
  public Noise withoutFormulas() {
    return new Noise(measurements, logNormal, Map.of(), groups, deviations);
  }

  /** Returns the noise with the degrees of freedom that a fit with these leverages leaves. */
  public Noise withFreedom(SimpleMatrix leverages) {
    List<Group> judged =
        groups.stream()
            .map(g -> new Group(g.variable, g.rows, g.size, g.rows.size() - g.sum(leverages)))
            .toList();
    return new Noise(measurements, logNormal, formulas, judged, deviations);
  }

  public List<Group> groups() {
    return groups;
  }

  public boolean hasFormulas() {
    return !formulas.isEmpty();
  }

  /** Returns the output that gives a measurement's deviation, if there is one. */
  public Optional<String> formula(int row) {
    Measurement measurement = measurements.get(row);
    return measurement.deviation().isPresent()
        ? Optional.empty()
        : Optional.ofNullable(formulas.get(measurement.variable()));
  }

  /** Returns whether the deviation is that of the measurement's logarithm. */
  public boolean logarithmic(int row) {
    Measurement measurement = measurements.get(row);
    return measurement.deviation().isEmpty() && logNormal.contains(measurement.variable());
  }

  public double deviation(int row) {
    return deviations.get(row);
  }

  public double level(Group group) {
    return deviations.get(group.rows.get(0));
  }

  /** Returns the factors that turn residuals in these deviations into those in others. */
  public SimpleMatrix over(Noise other) {
    return deviations.elementDiv(other.deviations);
  }

  /**
   * Returns how many measurements a group counts as in the likelihood: all, unless the unknowns
   * take up most of them. Then the likelihood would have no maximum but at an exact fit of that
   * group, whatever became of the others.
   */
  double count(Group group) {
    return proportional() ? group.rows.size() : Math.min(group.rows.size(), 2 * group.freedom);
  }

  /** Returns the levels that maximize the likelihood at a point with these deviations. */
  public Noise likeliest(Point point) {
    return estimated(point, this::count);
  }

  /**
   * Returns the levels from the degrees of freedom, which for one group are those of Lenz 12.18.
   */
  public Noise unbiased(Point point) {
    return estimated(point, Group::freedom);
  }

  private Noise estimated(Point point, ToDoubleFunction<Group> divisor) {
    SimpleMatrix squares = squares(point);
    SimpleMatrix estimated = deviations.copy();
    for (Group group : groups) {
      if (group.knowable()) {
        double level = level(group) * Math.sqrt(group.sum(squares) / divisor.applyAsDouble(group));
        // Beside noisy data, exact data would otherwise get a weight that drowns all others.
        double least = group.size * (proportional() ? 1e-16 : 1e-7);
        group.rows.forEach(row -> estimated.set(row, Math.max(level, least)));
      }
    }
    return new Noise(measurements, logNormal, formulas, groups, estimated);
  }

  /** Returns whether one estimated level covers all measurements. */
  private boolean proportional() {
    return groups.size() == 1 && groups.get(0).rows.size() == measurements.size();
  }

  /** Returns whether estimating the levels cannot change their ratios. */
  public boolean hasFixedWeights() {
    return groups.isEmpty() || proportional();
  }

  /** Returns whether other deviations weight the measurements alike, but for a common factor. */
  public boolean weightsLike(Noise other, double tolerance) {
    SimpleMatrix ratios = over(other);
    return ratios.elementMax() <= (1 + tolerance) * ratios.elementMin();
  }

  /** Returns the logarithm of the data's density at a point, with each group's likeliest level. */
  public double logLikelihood(Point point) {
    double constant = measurements.size() * Math.log(2 * Math.PI) / 2;
    for (int row = 0; row < measurements.size(); row++) {
      constant += formula(row).isPresent() ? 0 : Math.log(deviation(row));
      constant += logarithmic(row) ? Math.log(measurements.get(row).value()) : 0;
    }
    for (Group group : groups) {
      constant -= group.rows.size() * (Math.log(level(group) / group.size) - 0.5);
    }
    return -constant - deviance(point, group -> group.rows.size()) / 2;
  }

  /** Returns what the fit minimizes: minus twice the log-likelihood, but for a constant. */
  public double deviance(Point point) {
    return deviance(point, group -> group.knowable() ? count(group) : 0);
  }

  private double deviance(Point point, ToDoubleFunction<Group> count) {
    SimpleMatrix squares = squares(point);
    double deviance = 2 * point.offset();
    for (Group group : groups) {
      double variance =
          group.sum(squares) * Math.pow(level(group) / group.size, 2) / group.rows.size();
      deviance += count.applyAsDouble(group) * Math.log(variance + 1e-18);
      group.rows.forEach(row -> squares.set(row, 0));
    }
    return deviance + squares.elementSum();
  }

  private static SimpleMatrix squares(Point point) {
    return point.misfits().elementMult(point.misfits());
  }
}
