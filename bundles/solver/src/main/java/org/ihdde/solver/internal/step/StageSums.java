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
  private final double[] differences;

  StageSums(double[][] k, int n) {
    this.k = k;
    this.n = n;
    differences = new double[n < WIDE ? n * MOST_STAGES : 0];
  }

  /**
   * Forgets the stages, since one that is not finite would spoil even a sum that it has no part in.
   */
  void clear() {
    Arrays.fill(differences, 0);
  }

  /**
   * Writes {@code base + h * sum}.
   *
   * @param latest the last stage that it may use; each earlier one has been the latest before
   */
  void apply(Combination combination, int latest, double[] base, double h, double[] out) {
    if (n >= WIDE) {
      combination.apply(k, base, h, out, n);
      return;
    }
    double[] w = combination.row;
    double[] d = differences;
    double[] first = k[0];
    double[] last = k[latest];
    double lastWeight = h * w[latest];
    for (int i = 0, at = 0; i < n; i++, at += MOST_STAGES) {
      // The next evaluation waits only for the latest stage, so that is added last.
      d[at + latest] = 0;
      double sum = combination.total * first[i];
      if (latest > 1) {
        sum += w[1] * d[at + 1] + w[2] * d[at + 2] + w[3] * d[at + 3];
      }
      if (latest > 4) {
        sum += (w[4] * d[at + 4] + w[5] * d[at + 5]) + (w[6] * d[at + 6] + w[7] * d[at + 7]);
      }
      if (latest > 8) {
        sum += (w[8] * d[at + 8] + w[9] * d[at + 9]) + (w[10] * d[at + 10] + w[11] * d[at + 11]);
      }
      if (latest > 12) {
        sum += w[12] * d[at + 12] + w[13] * d[at + 13] + w[14] * d[at + 14];
      }
      double difference = last[i] - first[i];
      d[at + latest] = difference;
      out[i] = (base[i] + h * sum) + lastWeight * difference;
    }
  }
}
