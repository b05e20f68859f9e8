package org.ihdde.solver.internal.step;

/**
 * A weighted sum of stage derivatives. It is formed from their differences to the first, so that a
 * constant derivative is integrated without any error.
 */
public final class Combination {
  private static final int BLOCK = 3;

  /** From this many states on, vectorized passes beat one sum after another. */
  private static final int WIDE = 10;

  private final double total;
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
