package org.ihdde.solver.internal.step;

import org.ihdde.solver.internal.frame.ProgramBuilder;

/**
 * A weighted sum of one state's stage derivatives, as a loop and as generated code with the same
 * bits. Like a {@link Combination}, it is formed from their differences to the first.
 */
final class StageSum {
  private final double total;
  private final double[] weights;

  /** The stages after the first whose weights count, up to and with the last. */
  private final int from;

  private final int last;

  /** Takes the weights, and their exact sum. */
  StageSum(double[] weights, double total) {
    this.total = total;
    this.weights = weights;
    int end = weights.length - 1;
    while (end > 0 && weights[end] == 0) {
      end--;
    }
    int begin = 1;
    while (begin < end && weights[begin] == 0) {
      begin++;
    }
    from = begin;
    last = end;
  }

  /** Returns the sum, for stages that stand from {@code k[at]} on. */
  double of(double first, double[] k, int at) {
    return upTo(last + 1, first, k, at);
  }

  /**
   * Returns {@code y + h * sum}. The last stage comes last, since only that has to be waited for.
   */
  double from(double y, double h, double first, double[] k, int at) {
    double earlier = y + h * upTo(last, first, k, at);
    return last == 0 ? earlier : earlier + (h * weights[last]) * (k[at + last] - first);
  }

  private double upTo(int end, double first, double[] k, int at) {
    double[] w = weights;
    double sum = total * first;
    for (int stage = from; stage < end; stage++) {
      sum += w[stage] * (k[at + stage] - first);
    }
    return sum;
  }

  /** Writes {@link #of}, given the value of each stage. */
  int write(ProgramBuilder code, int[] k) {
    return writeUpTo(last + 1, code, k);
  }

  /** Writes {@link #from}. */
  int write(ProgramBuilder code, int y, int h, int[] k) {
    int earlier = code.add(y, code.multiply(h, writeUpTo(last, code, k)));
    return last == 0
        ? earlier
        : code.add(
            earlier, code.multiply(code.times(weights[last], h), code.subtract(k[last], k[0])));
  }

  private int writeUpTo(int end, ProgramBuilder code, int[] k) {
    int sum = code.times(total, k[0]);
    for (int stage = from; stage < end; stage++) {
      sum = code.add(sum, code.times(weights[stage], code.subtract(k[stage], k[0])));
    }
    return sum;
  }
}
