package org.ihdde.benchmarks;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.ihdde.compiler.Compilation;
import org.ihdde.model.Model;
import org.ihdde.model.Models;
import org.ihdde.solver.Problem;
import org.ihdde.solver.Settings;
import org.ihdde.solver.Simulation;
import org.ihdde.solver.SolverException;

/**
 * Prints how compile time, time per step and memory grow with a model's size. It is a plain program
 * because it times the first, cold run too. Arguments: the families to run, or sizes to run them
 * at.
 */
public final class Scale {
  private static final List<Integer> SIZES = List.of(100, 1000, 10_000);

  /** Runs are repeated for this long, so that HotSpot has compiled the model's code. */
  private static final double WARM_SECONDS = 10;

  /** A run is cut off after this many steps. */
  private static final int STEPS = 300;

  private static final String RING =
      """
      time 0 .. 100   constant N = 10   parameter tau = 1   parameter gain = 2
      state x[i in 1 .. N] = 1.5 + sin(i)
      let next[i in 1 .. N] = x[mod(i, N) + 1]
      """;

  private enum Family {
    /** N states, each driven by its neighbour's past. */
    RING("for i in 1 .. N { x[i]' = gain * sin(next[i](t - tau)) - x[i] }"),
    /** Each has a delay of its own. */
    DELAYS("for i in 1 .. N { x[i]' = gain * sin(next[i](t - tau * (1 + i / N))) - x[i] }"),
    /** Each has a switch that is watched but never crossed. */
    SWITCHES("for i in 1 .. N { x[i]' = gain * sin(next[i](t - tau)) - min(x[i], 10) }"),
    /** Each has a switch, and crosses it at a time of its own. */
    CROSSINGS("for i in 1 .. N { x[i]' = sin(next[i](t - tau)) / 10 - max(x[i], 0.4) }"),
    /** Each has an event, which fires at a time of its own. */
    EVENTS(
        "for i in 1 .. N { x[i]' = sin(next[i](t - tau)) / 10 - x[i] when x[i] < 0.4 { x[i] := 2 } }");

    private final String equations;

    Family(String equations) {
      this.equations = equations;
    }
  }

  private Scale() {}

  public static void main(String[] arguments) {
    List<String> words = List.of(arguments);
    List<Integer> sizes =
        words.stream().filter(word -> word.matches("\\d+")).map(Integer::valueOf).toList();
    System.out.println(
        "| Family | N | Compile, s | First run, s | Steps | Warm step, µs | Step / N, ns | Heap, MB |");
    System.out.println("| --- | --- | --- | --- | --- | --- | --- | --- |");
    for (Family family : Family.values()) {
      if (words.size() == sizes.size() || words.contains(name(family))) {
        Model model = Models.parse("model Ring " + RING + family.equations, "ring.ihdde").model();
        for (int size : sizes.isEmpty() ? SIZES : sizes) {
          measure(family, model, size);
        }
      }
    }
  }

  private static void measure(Family family, Model model, int size) {
    long heapBefore = heap();
    long start = System.nanoTime();
    Problem problem = Compilation.of(model, Map.of("N", (double) size)).problem();
    double compile = secondsSince(start);
    start = System.nanoTime();
    Simulation run = run(problem);
    double first = secondsSince(start);
    double best = first;
    double warming = WARM_SECONDS * Math.sqrt(size / 10_000.0);
    for (long began = System.nanoTime(); secondsSince(began) < warming; ) {
      long before = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      run = run(problem);
      long after = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      best = Math.min(best, (double) (after - before) / 1e9);
    }
    double megabytes = (double) (heap() - heapBefore) / (1 << 20);
    long steps = run.statistics().steps();
    System.out.printf(
        Locale.ROOT,
        "| %s | %d | %.2f | %.2f | %d | %.1f | %.0f | %.1f |%n",
        name(family),
        size,
        compile,
        first,
        steps,
        1e6 * best / (double) steps,
        1e9 * best / (double) steps / size,
        megabytes);
  }

  private static Simulation run(Problem problem) {
    Simulation run = Simulation.start(problem, Settings.DEFAULT.withStepLimit(STEPS));
    try {
      run.advanceTo(run.stopTime());
    } catch (SolverException e) {
      if (e.reason() != SolverException.Reason.TOO_MANY_STEPS) {
        throw e;
      }
    }
    return run;
  }

  private static String name(Family family) {
    return family.name().toLowerCase(Locale.ROOT);
  }

  private static double secondsSince(long start) {
    return (double) (System.nanoTime() - start) / 1e9;
  }

  private static long heap() {
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
