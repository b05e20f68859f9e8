package org.ihdde.services.internal;

import java.util.Map;
import java.util.Objects;
import org.ihdde.solver.Problem;
import org.ihdde.solver.Settings;
import org.ihdde.solver.Simulation;

/** The start and stop times of a run. */
record Span(double start, double stop) {
  static Span of(Problem problem, Settings settings) {
    Map<String, Double> values = Simulation.startValues(problem, settings);
    return new Span(
        Objects.requireNonNull(values.get("time.start")),
        Objects.requireNonNull(values.get("time.stop")));
  }
}
