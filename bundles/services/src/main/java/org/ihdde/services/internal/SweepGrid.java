package org.ihdde.services.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ihdde.services.SweepRecorder.Point;
import org.ihdde.services.Variation;
import org.ihdde.solver.Problem;
import org.ihdde.solver.Settings;
import org.ihdde.solver.Simulation;
import org.ihdde.solver.SolverException;

/** The points of a sweep, numbered with the last variation fastest. Any thread may solve them. */
final class SweepGrid {
  private static final double MOST_POINTS = 1e9;

  @SuppressWarnings("ArrayRecordComponent") // Points are neither compared nor shared.
  private record Result(
      double[] varied, String status, Optional<String> failure, double time, double[] values)
      implements Point {}

  private final Problem problem;
  private final Settings settings;
  private final List<Variation> variations;
  private final List<List<String>> targets = new ArrayList<>();
  private final int[] columns;
  private final long size;

  SweepGrid(Setup setup, List<Variation> variations) {
    this.problem = setup.problem();
    this.settings =
        setup
            .settings()
            .withListener(Settings.DEFAULT.listener())
            .withMonitor(fraction -> !Thread.currentThread().isInterrupted());
    this.variations = List.copyOf(variations);
    this.columns = Names.positions(problem, setup.reported());
    Set<String> taken = new HashSet<>();
    double points = 1;
    for (Variation variation : variations) {
      List<String> names = Names.of(setup.names().select(variation.name(), Names.Use.VARY));
      for (String name : names) {
        if (!taken.add(name)) {
          throw new IllegalArgumentException("`" + name + "` is varied twice");
        }
        if (settings.signals().containsKey(name)) {
          throw new IllegalArgumentException("`" + name + "` cannot be varied: a table drives it");
        }
      }
      targets.add(names);
      points *= variation.values().size();
    }
    if (points > MOST_POINTS) {
      throw new IllegalArgumentException("a sweep may have at most 1e9 points");
    }
    size = (long) points;
    requireSuitableSettings();
  }

  /** A refusal that stays the same when the values change is about the settings, not a point. */
  private void requireSuitableSettings() {
    Optional<String> refusal = refusal(settings);
    if (refusal.isPresent()
        && refusal.equals(refusal(settingsAt(coordinates(0))))
        && refusal.equals(refusal(settingsAt(coordinates(size - 1))))) {
      throw new IllegalArgumentException(refusal.get());
    }
  }

  private Optional<String> refusal(Settings tried) {
    try {
      Simulation.start(problem, tried);
      return Optional.empty();
    } catch (SolverException failureOfThisPoint) {
      return Optional.empty();
    } catch (IllegalArgumentException e) {
      return Optional.ofNullable(e.getMessage());
    }
  }

  long size() {
    return size;
  }

  List<Point> solve(long first, long end) {
    List<Point> points = new ArrayList<>();
    for (long index = first; index < end && !Thread.currentThread().isInterrupted(); index++) {
      points.add(solve(coordinates(index)));
    }
    return points;
  }

  private Point solve(double[] varied) {
    double[] values = new double[columns.length];
    try {
      Simulation simulation = Simulation.start(problem, settingsAt(varied));
      simulation.advanceTo(simulation.stopTime());
      Arrays.setAll(values, i -> simulation.value(columns[i]));
      return new Result(varied, "ok", Optional.empty(), simulation.time(), values);
    } catch (SolverException e) {
      String status = e.reason().name().toLowerCase(Locale.ROOT).replace('_', '-');
      return failed(varied, status, e, e.time());
    } catch (IllegalArgumentException e) {
      return failed(varied, "invalid", e, Double.NaN);
    }
  }

  private Point failed(double[] varied, String status, RuntimeException cause, double time) {
    double[] none = new double[columns.length];
    Arrays.fill(none, Double.NaN);
    return new Result(varied, status, Optional.of(String.valueOf(cause.getMessage())), time, none);
  }

  private double[] coordinates(long index) {
    double[] varied = new double[variations.size()];
    long rest = index;
    for (int axis = varied.length - 1; axis >= 0; axis--) {
      List<Double> values = variations.get(axis).values();
      varied[axis] = values.get((int) (rest % values.size()));
      rest /= values.size();
    }
    return varied;
  }

  private Settings settingsAt(double[] varied) {
    Map<String, Double> values = new HashMap<>();
    for (int axis = 0; axis < varied.length; axis++) {
      for (String name : targets.get(axis)) {
        values.put(name, varied[axis]);
      }
    }
    return settings.withValues(values);
  }
}
