package org.ihdde.benchmarks;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.ihdde.solver.Monitor;
import org.ihdde.solver.Problem;
import org.ihdde.solver.Settings;
import org.ihdde.solver.Simulation;
import org.ihdde.solver.SolverException;
import org.jspecify.annotations.Nullable;

/**
 * The values of all variables at given times, in a run with a limit on its processor time: 60 s, or
 * the system property {@code seconds}.
 *
 * @param rows one for each time that was reached
 * @param failure why it did not reach them all
 */
record SampledRun(List<double[]> rows, List<String> warnings, @Nullable String failure) {
  static final String TOO_SLOW = "it takes too long";

  private static final long NANOS = Long.getLong("seconds", 60) * 1_000_000_000;

  static SampledRun of(Problem problem, Settings settings, double[] times) {
    List<double[]> rows = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    ThreadMXBean clock = ManagementFactory.getThreadMXBean();
    long start = clock.getCurrentThreadCpuTime();
    Monitor limit = fraction -> clock.getCurrentThreadCpuTime() - start < NANOS;
    try {
      Simulation run =
          Simulation.start(
              problem,
              settings
                  .withStop(times[times.length - 1])
                  .withOutputsAsWritten()
                  .withMonitor(limit)
                  .withWarningListener(warnings::add));
      for (double time : times) {
        run.advanceTo(time);
        rows.add(
            IntStream.range(0, problem.variables().size())
                .mapToDouble(run::valueAtInstant)
                .toArray());
      }
      return new SampledRun(rows, warnings, null);
    } catch (CancellationException late) {
      return new SampledRun(rows, warnings, TOO_SLOW + ", " + late.getMessage());
    } catch (SolverException | IllegalArgumentException failure) {
      return new SampledRun(rows, warnings, failure.getMessage());
    }
  }
}
