package org.ihdde.solver.internal.step;

import java.util.Arrays;

/**
 * Forms the combinations of an explicit scheme, each as soon as its last stage is known.
 *
 * <p>With few states the loops over stages and states would cost more than the arithmetic. So each
 * state's stages are kept side by side, and are summed by straight-line code.
 */
final class StageSums {
  static final int MOST_STAGES = 16;

  private static final int WIDE = 24;

  private final double[][] k;
  private final int n;

  /** Each stage's difference to the first, state by state; empty for many states. */
  private final double[][] differences;

  StageSums(double[][] k, int n) {
    this.k = k;
    this.n = n;
    differences = new double[n < WIDE ? n : 0][];
    for (int i = 0; i < differences.length; i++) {
      differences[i] = new double[MOST_STAGES];
    }
  }

  /**
   * Forgets the stages, since one that is not finite would spoil even a sum that it has no part in.
   */
  void clear() {
    for (double[] d : differences) {
      Arrays.fill(d, 0);
    }
  }

  /**
   * Writes {@code base + h * sum}.
   *
   * @param latest the last stage that it may use; each earlier one has been the latest before
   */
  void apply(Combination combination, int latest, double[] base, double h, double[] out) {
    if (differences.length == 0) {
      combination.apply(k, base, h, out, n);
      return;
    }
    double[] first = k[0];
    double[] last = k[latest];
    double lastWeight = h * combination.row[latest];
    int i = 0;
    do {
      double[] d = differences[i];
      // The next evaluation waits only for the latest stage, so that is added last.
      d[latest] = 0;
      double earlier = base[i] + h * combination.sum(first[i], d, latest);
      d[latest] = last[i] - first[i];
      out[i] = earlier + lastWeight * d[latest];
    } while (++i != n);
  }
}
