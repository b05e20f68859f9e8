package org.ihdde.solver.internal.step;

import java.util.Arrays;

/**
 * A weighted sum of stage derivatives. It is formed from their differences to the first, so that a
 * constant derivative is integrated without any error.
 */
public final class Combination {
  private static final int BLOCK = 3;

  /** From this many states on, vectorized passes beat one sum after another. */
  private static final int WIDE = 16;

  final double total;

  /** All weights, padded with zeros. */
  final double[] row;

  private final int count;
  private final int[] stages;
  private final double[] weights;

  /**
   * Keeps the weights that are not zero.
   *
   * @param total the exact sum of the weights
   */
  public Combination(double[] row, double total) {
    this.total = total;
    this.row = Arrays.copyOf(row, StageSums.MOST_STAGES);
    stages = new int[row.length + BLOCK];
    weights = new double[row.length + BLOCK];
    int used = 0;
    for (int stage = 1; stage < row.length; stage++) {
      if (row[stage] != 0) {
        stages[used] = stage;
        weights[used++] = row[stage];
      }
    }
    count = used;
  }

  /** Writes {@code base + h * sum} for the first {@code n} states; {@code out} is another array. */
  public void apply(double[][] k, double[] base, double h, double[] out, int n) {
    if (n >= WIDE) {
      applyInPasses(k, base, h, out, n);
      return;
    }
    double[] first = k[0];
    for (int i = 0; i < n; i++) {
      double reference = first[i];
      double sum = total * reference;
      for (int term = 0; term < count; term++) {
        sum += weights[term] * (k[stages[term]][i] - reference);
      }
      out[i] = base[i] + h * sum;
    }
  }

  /** Sums one state's stages before the latest, given as their differences to the first. */
  double sum(double first, double[] d, int latest) {
    double[] w = row;
    double sum = total * first;
    if (latest > 12) {
      sum += w[14] * d[14] + w[13] * d[13] + w[12] * d[12];
    }
    if (latest > 8) {
      sum += (w[11] * d[11] + w[10] * d[10]) + (w[9] * d[9] + w[8] * d[8]);
    }
    if (latest > 4) {
      sum += (w[7] * d[7] + w[6] * d[6]) + (w[5] * d[5] + w[4] * d[4]);
    }
    return sum + (w[3] * d[3] + w[2] * d[2] + w[1] * d[1]);
  }

  private void applyInPasses(double[][] k, double[] base, double h, double[] out, int n) {
    double[] first = k[0];
    for (int i = 0; i < n; i++) {
      out[i] = total * first[i];
    }
    for (int term = 0; term < count; term += BLOCK) {
      double[] p = k[stages[term]];
      double[] q = k[stages[term + 1]];
      double[] r = k[stages[term + 2]];
      double wp = weights[term];
      double wq = weights[term + 1];
      double wr = weights[term + 2];
      for (int i = 0; i < n; i++) {
        double reference = first[i];
        out[i] += wp * (p[i] - reference) + wq * (q[i] - reference) + wr * (r[i] - reference);
      }
    }
    for (int i = 0; i < n; i++) {
      out[i] = base[i] + h * out[i];
    }
  }
}
