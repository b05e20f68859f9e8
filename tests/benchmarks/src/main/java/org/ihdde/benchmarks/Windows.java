package org.ihdde.benchmarks;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.List;
import java.util.Locale;
import org.ihdde.compiler.Compilation;
import org.ihdde.model.Models;
import org.ihdde.solver.Problem;
import org.ihdde.solver.Settings;
import org.ihdde.solver.Simulation;

/** Prints the time of a step in microseconds, for distributed delays over ever longer windows. */
public final class Windows {
  private static final List<String> INTEGRANDS =
      List.of(
          "x(t - s) / W",
          "exp(-s) * x(t - s)",
          "s^2 * exp(-s) * x(t - s)",
          "x(t - s) / (1 + s)",
          "sin(x(t - s) - x) / W");
  private static final List<Integer> WINDOWS = List.of(1, 10, 100, 1000);

  /** The steps are timed for this long, once the window has left the start behind. */
  private static final double TIMED = 200;

  private static final int REPEATS = 3;

  private Windows() {}

  public static void main(String[] arguments) {
    System.out.println("| Integrand | W = 1 | 10 | 100 | 1,000 |");
    System.out.println("| --- | --- | --- | --- | --- |");
    for (String integrand : INTEGRANDS) {
      String text =
          "model M time 0 .. 2000 parameter W = 1 state x = 0 x' = sin(t) - x - 0.1 * integral(s in 0 .. W: "
              + integrand
              + ")";
      Problem problem = Compilation.of(Models.parse(text, "m.ihdde").model()).problem();
      StringBuilder row = new StringBuilder("| `" + integrand + "` |");
      for (int window : WINDOWS) {
        row.append(String.format(Locale.ROOT, " %,.0f |", microseconds(problem, window)));
      }
      System.out.println(row);
    }
  }

  private static double microseconds(Problem problem, double window) {
    ThreadMXBean clock = ManagementFactory.getThreadMXBean();
    Simulation run = Simulation.start(problem, Settings.DEFAULT.withValue("W", window));
    run.advanceTo(1000);
    double best = Double.POSITIVE_INFINITY;
    for (int repeat = 0; repeat < REPEATS; repeat++) {
      long steps = run.statistics().steps();
      long before = clock.getCurrentThreadCpuTime();
      run.advanceTo(run.time() + TIMED);
      best =
          Math.min(
              best,
              (double) (clock.getCurrentThreadCpuTime() - before)
                  / 1e3
                  / (double) (run.statistics().steps() - steps));
    }
    return best;
  }
}
