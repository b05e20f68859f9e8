package org.ihdde.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.ihdde.compiler.Compilation;
import org.ihdde.model.Models;
import org.ihdde.solver.Problem;
import org.ihdde.solver.Settings;
import org.ihdde.solver.Simulation;

/** Makes models and data for tests. */
final class Lab {
  private Lab() {}

  /** Compiles declarations that run from 0 to 10. */
  static Problem model(String declarations) {
    return compile("model Test\ntime 0 .. 10\n" + declarations);
  }

  static Problem compile(String text) {
    return Compilation.of(Models.parse(text, "test.ihdde").model()).problem();
  }

  static double[] times(double first, double step, int count) {
    return IntStream.range(0, count).mapToDouble(i -> first + i * step).toArray();
  }

  /** Samples a known solution. */
  static List<Measurement> exact(String variable, double[] times, DoubleUnaryOperator solution) {
    return Arrays.stream(times)
        .mapToObj(t -> new Measurement(variable, t, solution.applyAsDouble(t)))
        .toList();
  }

  /** Samples an accurate run. */
  static List<Measurement> simulated(
      Problem problem, Map<String, Double> values, String variable, double[] times) {
    Simulation run =
        Simulation.start(problem, Settings.DEFAULT.withValues(values).withTolerances(1e-12, 1e-14));
    return exact(
        variable,
        times,
        t -> {
          run.advanceTo(t);
          return run.value(problem.indexOf(variable));
        });
  }

  /** Adds Gaussian noise. */
  static List<Measurement> noisy(List<Measurement> data, double deviation, long seed) {
    // The first numbers of neighbouring seeds are alike unless the seeds are scattered.
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    return data.stream()
        .map(
            m ->
                new Measurement(
                    m.variable(), m.time(), m.value() + deviation * random.nextGaussian()))
        .toList();
  }

  static List<Measurement> both(List<Measurement> first, List<Measurement> second) {
    List<Measurement> all = new ArrayList<>(first);
    all.addAll(second);
    return all;
  }

  static List<Unknown> unknowns(String... names) {
    return Arrays.stream(names).map(Unknown::new).toList();
  }

  static Experiment experiment(Problem problem, List<Measurement> data) {
    return new Experiment("", problem, Settings.DEFAULT, data);
  }

  static Fit fit(Problem problem, List<Measurement> data, String... names) {
    return new Fit(unknowns(names), List.of(experiment(problem, data)));
  }

  static double[] values(FitResult result) {
    return result.estimates().stream().mapToDouble(FitResult.Estimate::value).toArray();
  }

  static double[] deviations(FitResult result) {
    return result.estimates().stream().mapToDouble(e -> e.deviation().orElseThrow()).toArray();
  }
}
