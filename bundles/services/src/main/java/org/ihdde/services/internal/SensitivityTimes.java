package org.ihdde.services.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.ihdde.services.Sampling;
import org.ihdde.solver.Monitor;
import org.ihdde.solver.Settings;
import org.ihdde.solver.Simulation;
import org.ihdde.solver.SolverException;

/** The fixed times of a request for sensitivities, which the solver needs in advance. */
final class SensitivityTimes {
  /** All the results are held in memory. */
  private static final long MOST_VALUES = 50_000_000;

  private static final int MOST_JUMPS = 2000;

  /** How far from a jump its two rows lie, as a share of the run: far less than a pixel. */
  private static final double BESIDE = 1e-5;

  private final NavigableSet<Double> times = new TreeSet<>();
  private final Map<Double, Double> jumpBeside = new HashMap<>();

  SensitivityTimes(Setup setup, Sampling sampling, long valuesPerRow) {
    Span span = Span.of(setup.problem(), setup.settings());
    long mostRows = MOST_VALUES / Math.max(10, valuesPerRow);
    Schedule schedule = Schedule.of(sampling, span.start(), span.stop());
    for (long rows = 0; Double.isFinite(schedule.next()); rows++, schedule.advance()) {
      if (rows == mostRows) {
        throw new IllegalArgumentException(
            "these derivatives fit into memory for at most %s times; ask for fewer times, variables or parameters"
                .formatted(mostRows));
      }
      times.add(schedule.next());
    }
    if (sampling instanceof Sampling.Intervals) {
      double distance = BESIDE * (span.stop() - span.start());
      List<Double> jumps = jumps(setup);
      // At the jump itself there may be no derivative.
      jumps.forEach(jump -> times.subSet(jump - distance, true, jump + distance, true).clear());
      for (double jump : jumps) {
        addBeside(jump, jump - distance, span);
        addBeside(jump, jump + distance, span);
      }
    }
  }

  private void addBeside(double jump, double time, Span span) {
    if (time > span.start() && time < span.stop()) {
      times.add(time);
      jumpBeside.put(time, jump);
    }
  }

  /** A derivative jumps where the solution or its slope does (Lenz 7.105). */
  private static List<Double> jumps(Setup setup) {
    List<Double> jumps = new ArrayList<>();
    Monitor monitor = setup.settings().monitor();
    Settings settings =
        setup
            .settings()
            .withMonitor(fraction -> monitor.proceed(0))
            .withListener(
                discontinuity -> {
                  if (discontinuity.order() <= 1 && jumps.size() < MOST_JUMPS) {
                    jumps.add(discontinuity.time());
                  }
                });
    try {
      Simulation simulation = Simulation.start(setup.problem(), settings);
      simulation.advanceTo(simulation.stopTime());
    } catch (SolverException failure) {
      // The run with the derivatives reports it.
    }
    return jumps;
  }

  double[] times() {
    return times.stream().mapToDouble(time -> time).toArray();
  }

  double plotTime(double time) {
    return jumpBeside.getOrDefault(time, time);
  }
}
