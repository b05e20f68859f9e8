package org.ihdde.solver.internal.step;

import java.util.Arrays;
import org.ihdde.solver.internal.frame.ProgramBuilder;

/**
 * A weighted sum of one state's stage derivatives, as general and as generated code with the same
 * bits. Like a {@link Combination}, it takes the first stage, and each other's difference to it.
 */
final class StageSum {
  private static final int MOST_PAIRS = 5;

  private final double total;
  private final double[] weights;

  /** The last stage that counts, and the first of the pairs of stages that count before it. */
  private final int last;

  private final int from;
  private final int pairs;
  private final double lastWeight;

  /** The weights of those pairs. Unlike an array's entries, they need no check of an index. */
  private final double w0;

  private final double w1;
  private final double w2;
  private final double w3;
  private final double w4;
  private final double w5;
  private final double w6;
  private final double w7;
  private final double w8;
  private final double w9;

  /** Takes the weights, and their exact sum. */
  StageSum(double[] row, double total) {
    this.total = total;
    weights = Arrays.copyOf(row, row.length + 2 * MOST_PAIRS);
    weights[0] = 0;
    int end = row.length;
    while (end > 0 && weights[end] == 0) {
      end--;
    }
    int begin = 0;
    while (begin < end && weights[begin] == 0) {
      begin++;
    }
    last = end;
    lastWeight = weights[last];
    pairs = (last - begin + 1) / 2;
    from = last - 2 * pairs;
    if (pairs > MOST_PAIRS) {
      throw new IllegalArgumentException("too many stages");
    }
    w0 = weights[from];
    w1 = weights[from + 1];
    w2 = weights[from + 2];
    w3 = weights[from + 3];
    w4 = weights[from + 4];
    w5 = weights[from + 5];
    w6 = weights[from + 6];
    w7 = weights[from + 7];
    w8 = weights[from + 8];
    w9 = weights[from + 9];
  }

  /** Returns the sum, for differences that stand from {@code d[at]} on. */
  double of(double first, double[] d, int at) {
    return earlier(first, d, at + from) + lastWeight * d[at + last];
  }

  /**
   * Returns {@code y + h * sum}. The last stage comes last, since only that has to be waited for.
   */
  double from(double y, double h, double first, double[] d, int at) {
    return (y + h * earlier(first, d, at + from)) + (h * lastWeight) * d[at + last];
  }

  /** A loop over so few terms would cost more than their arithmetic. */
  private double earlier(double first, double[] d, int j) {
    double sum = total * first;
    sum = pairs > 0 ? sum + (w0 * d[j] + w1 * d[j + 1]) : sum;
    sum = pairs > 1 ? sum + (w2 * d[j + 2] + w3 * d[j + 3]) : sum;
    sum = pairs > 2 ? sum + (w4 * d[j + 4] + w5 * d[j + 5]) : sum;
    sum = pairs > 3 ? sum + (w6 * d[j + 6] + w7 * d[j + 7]) : sum;
    return pairs > 4 ? sum + (w8 * d[j + 8] + w9 * d[j + 9]) : sum;
  }

  /** Writes {@link #of}. */
  int write(ProgramBuilder code, int first, int[] d) {
    return code.add(writeEarlier(code, first, d), code.times(lastWeight, d[last]));
  }

  /** Writes {@link #from}. */
  int write(ProgramBuilder code, int y, int h, int first, int[] d) {
    int earlier = code.add(y, code.multiply(h, writeEarlier(code, first, d)));
    return code.add(earlier, code.multiply(code.times(lastWeight, h), d[last]));
  }

  private int writeEarlier(ProgramBuilder code, int first, int[] d) {
    int sum = code.times(total, first);
    for (int j = from; j < last; j += 2) {
      sum =
          code.add(
              sum, code.add(code.times(weights[j], d[j]), code.times(weights[j + 1], d[j + 1])));
    }
    return sum;
  }
}
