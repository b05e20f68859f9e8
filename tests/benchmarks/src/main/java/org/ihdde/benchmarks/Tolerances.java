package org.ihdde.benchmarks;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import org.ihdde.solver.Problem;

/**
 * Times one solver on one contest, at each quarter decade of the tolerance from 1e-4 to 3e-13. It
 * prints the lines that {@link Timing} reads.
 */
public final class Tolerances {
  static final String OURS = "ihdde";
  static final String HIPPARCHUS = "Hipparchus";

  private static final int COUNT = 35;
  private static final double NANOSECONDS = 15e9;

  /** The tolerances take turns in batches of about this length, and each keeps its best. */
  private static final double BATCH = 2e6;

  private Tolerances() {}

  /** Takes the name of a contest, and of a solver. */
  public static void main(String[] arguments) {
    Contest contest = Contest.valueOf(arguments[0]);
    Problem problem = contest.compile();
    DoubleFunction<double[]> solver =
        arguments[1].equals(OURS)
            ? tolerance -> contest.solve(problem, contest.settings(tolerance))
            : tolerance -> Hipparchus.solve(contest, tolerance);
    double[] best = new double[COUNT];
    double[][] states = new double[COUNT][];
    Arrays.fill(best, Double.POSITIVE_INFINITY);
    for (long start = System.nanoTime(); System.nanoTime() - start < (long) NANOSECONDS; ) {
      for (int k = 0; k < COUNT; k++) {
        int repeats = (int) Math.max(1, BATCH / best[k]);
        double tolerance = tolerance(k);
        long before = System.nanoTime();
        for (int repeat = 0; repeat < repeats; repeat++) {
          states[k] = solver.apply(tolerance);
        }
        best[k] = Math.min(best[k], (double) (System.nanoTime() - before) / repeats);
      }
    }
    for (int k = 0; k < COUNT; k++) {
      StringBuilder line = new StringBuilder(contest.model + "," + arguments[1]);
      line.append(',').append(tolerance(k)).append(',').append(best[k] / 1e3);
      Arrays.stream(states[k]).forEach(state -> line.append(',').append(state));
      System.out.println(line);
    }
  }

  private static double tolerance(int k) {
    return Math.pow(10, -4 - k / 4.0);
  }
}
