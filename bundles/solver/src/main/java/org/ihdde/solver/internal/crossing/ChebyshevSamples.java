package org.ihdde.solver.internal.crossing;

/**
 * Judges a function on an interval from its values at nine Chebyshev points.
 *
 * <p>The polynomial through the values stands for the function once its highest terms are small.
 * Its Bernstein coefficients then enclose it, and are monotone only if it is.
 */
final class ChebyshevSamples {
  static final int COUNT = 9;
  static final int LAST = COUNT - 1;

  /** The points, as fractions of the interval. */
  static final double[] NODES = new double[COUNT];

  /** What the values say. */
  enum Verdict {
    /** The function stays within its bounds. */
    INSIDE,
    /** It crosses a bound once, and ends outside. */
    LEAVES,
    /** It comes close, so a shorter interval must tell. */
    CLOSE,
    /** The values do not describe it. */
    UNRESOLVED
  }

  private static final int TAIL_TERMS = 3;
  private static final int RESIDUE_BITS = 4;
  private static final double RESOLVED = 0.01;

  /** An error of the tail's size moves no Bernstein coefficient by more than this many tails. */
  private static final double SAFE = 64;

  /** Even values that describe nothing are safe this many times their range from a bound. */
  private static final double FAR = 30;

  private static final double[][] TO_TAIL = new double[TAIL_TERMS][COUNT];
  private static final double[][] TO_BERNSTEIN = new double[COUNT][COUNT];

  static {
    for (int j = 0; j < COUNT; j++) {
      NODES[j] = 2 * j == LAST ? 0.5 : (1 - StrictMath.cos(Math.PI * j / LAST)) / 2;
    }
    for (int j = 0; j < COUNT; j++) {
      for (int term = 0; term < TAIL_TERMS; term++) {
        double weight = (j == 0 || j == LAST ? 1.0 : 2.0) / LAST / (term == 0 ? 2 : 1);
        TO_TAIL[term][j] = weight * StrictMath.cos(Math.PI * j * (LAST - term) / LAST);
      }
      double[] lagrange = lagrangeInBernsteinForm(j);
      for (int i = 0; i < COUNT; i++) {
        TO_BERNSTEIN[i][j] = lagrange[i];
      }
    }
  }

  final double[] values = new double[COUNT];
  double least;
  double most;

  private static double[] lagrangeInBernsteinForm(int node) {
    double[] b = new double[COUNT];
    b[0] = 1;
    for (int other = 0, degree = 0; other < COUNT; other++) {
      if (other != node) {
        double atZero = -NODES[other] / (NODES[node] - NODES[other]);
        double atOne = (1 - NODES[other]) / (NODES[node] - NODES[other]);
        degree++;
        for (int i = degree; i >= 0; i--) {
          b[i] = ((degree - i) * atZero * b[i] + (i > 0 ? i * atOne * b[i - 1] : 0)) / degree;
        }
      }
    }
    return b;
  }

  /** Takes one function's values from rows that hold all functions at each point. */
  void load(double[][] rows, int function) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    double sum = 0;
    for (int j = 0; j < COUNT; j++) {
      double value = rows[j][function];
      values[j] = value;
      low = value < low ? value : low;
      high = value > high ? value : high;
      sum += value;
    }
    least = Double.isNaN(sum) ? sum : low;
    most = high;
  }

  /**
   * Returns the size of values that look like what rounding has left of a cancellation, or else 0.
   * Such values are all small multiples of one power of two, as those of no resolved function are.
   */
  double residue() {
    double size = Math.max(-least, most);
    if (!(least < most && size < Double.POSITIVE_INFINITY)) {
      return 0;
    }
    double unit = Math.scalb(1.0, Math.getExponent(size) - RESIDUE_BITS);
    for (double value : values) {
      if (value / unit != Math.rint(value / unit)) {
        return 0;
      }
    }
    return size;
  }

  /** Judges the values against bounds that only count as crossed when passed by a band. */
  Verdict judge(double lower, double upper, double band) {
    double margin = Math.min(least - lower, upper - most) + band;
    double range = most - least;
    if (margin >= FAR * range || (least == most && least >= lower && most <= upper)) {
      return Verdict.INSIDE;
    }
    double noise = band + 4 * Math.ulp(Math.max(-least, most));
    if (range <= 2 * noise && range < Double.POSITIVE_INFINITY) {
      return margin >= 0 ? Verdict.INSIDE : Verdict.LEAVES;
    }
    double tail = 0;
    for (double[] weights : TO_TAIL) {
      tail += Math.abs(sum(weights));
    }
    if (!(tail <= RESOLVED * range + noise && range < Double.POSITIVE_INFINITY)) {
      return Verdict.UNRESOLVED;
    }
    return margin > range ? Verdict.INSIDE : judgeClosely(lower - band, upper + band, tail, noise);
  }

  private Verdict judgeClosely(double lower, double upper, double tail, double noise) {
    boolean inside = true;
    boolean rising = true;
    boolean falling = true;
    // The same from the last coefficient on that is safely inside, as all before it are.
    boolean safe = values[0] >= lower && values[0] <= upper;
    boolean risingLater = true;
    boolean fallingLater = true;
    double previous = 0;
    for (int i = 0; i < COUNT; i++) {
      double change = sum(TO_BERNSTEIN[i]);
      double margin = Math.min(values[0] + change - lower, upper - (values[0] + change));
      inside &= margin >= tail;
      rising &= change >= previous - noise;
      falling &= change <= previous + noise;
      safe &= i == 0 || margin > SAFE * (tail + noise);
      risingLater &= safe || change > previous + SAFE * tail;
      fallingLater &= safe || change < previous - SAFE * tail;
      previous = change;
    }
    if (rising || falling) {
      return least >= lower && most <= upper ? Verdict.INSIDE : Verdict.LEAVES;
    }
    // A polynomial crosses a bound no more often than its coefficients do.
    boolean crossesOnce =
        (risingLater && values[LAST] > upper) || (fallingLater && values[LAST] < lower);
    // The start may lie on the bound, so another point must bracket the crossing.
    if (crossesOnce && Math.min(values[1] - lower, upper - values[1]) > 2 * noise) {
      return Verdict.LEAVES;
    }
    return inside ? Verdict.INSIDE : Verdict.CLOSE;
  }

  private double sum(double[] weights) {
    double sum = 0;
    for (int j = 1; j < COUNT; j++) {
      sum += weights[j] * (values[j] - values[0]);
    }
    return sum;
  }
}
