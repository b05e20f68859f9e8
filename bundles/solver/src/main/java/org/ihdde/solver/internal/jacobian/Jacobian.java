package org.ihdde.solver.internal.jacobian;

import java.util.Arrays;
import org.ihdde.solver.internal.field.Dynamics;
import org.ihdde.solver.internal.field.RootSinks;
import org.ihdde.solver.internal.frame.Transfer;
import org.ihdde.solver.internal.past.Cursor;
import org.jspecify.annotations.Nullable;

/** The right-hand side, linearized at one point: by the present states, and by each delay's. */
public final class Jacobian {
  private static final int POWER_STEPS = 4;

  /** About the factor by which a derivative within a step amplifies, times the step. */
  private static final double DIFFERENTIATION = 30;

  /** A row is overstated if it is this many times its true size plus a few over the step. */
  private static final double OVERSTATED = 10;

  private static final double STIFF = 3;

  /** Below this share of the largest state, rounding errors of that would exceed a tolerance. */
  private static final double TINY = 1e-8;

  /** A size that is too small by less than this factor does a pivot no harm. */
  private static final double FAR_ABOVE = 1e3;

  /**
   * Beyond this power of 2, a row's factor grows only with the fourth root. Its square must not
   * overflow, and the tiniest states must still be told apart.
   */
  private static final int FULL_SCALING = 200;

  final int states;

  /** The length of each driving delay, or infinity if it cannot reach into a step. */
  final double[] lags;

  Entries entries;

  /** The factor of the equation of each state and each shared term, which decides the pivots. */
  public final double[] rowScales;

  private final Dynamics dynamics;
  private final SmoothJacobian smooth;
  private final @Nullable SparsityPattern[] patterns = new SparsityPattern[SparsityPattern.KINDS];
  private final double[] groupFactors;
  private final double[] unusedLags;
  private double[] vector;
  private double[] image;
  private double[] bounds;
  private @Nullable SlidingJacobian slidingJacobian;

  public Jacobian(Dynamics dynamics) {
    this.dynamics = dynamics;
    states = dynamics.frame.layout.states();
    smooth = new SmoothJacobian(dynamics);
    entries = smooth.entries;
    lags = new double[dynamics.past.driving.length];
    groupFactors = newGroupFactors();
    vector = new double[entries.size];
    image = new double[entries.size];
    bounds = new double[entries.size];
    unusedLags = new double[lags.length];
    rowScales = new double[entries.size];
    Arrays.fill(rowScales, 1);
  }

  /** Returns the number of unknowns while nothing slides. */
  public int smoothSize() {
    return smooth.entries.size;
  }

  /** Returns whether it was last evaluated while nothing slid. */
  public boolean isSmooth() {
    return entries == smooth.entries;
  }

  /** Returns the length that a vector needs for solving; the states come first. */
  public int capacity() {
    int size = smooth.entries.size;
    int switches = dynamics.frame.layout.switches();
    return switches == 0 ? size : 2 * size - states + switches;
  }

  /** Returns an array for a factor of each group of entries, which is 1 for the present. */
  double[] newGroupFactors() {
    double[] factors = new double[Entries.group(lags.length, false)];
    factors[Entries.PRESENT] = 1;
    return factors;
  }

  /** Linearizes at a time, for the states in the frame. */
  public void evaluate(double t) {
    Arrays.fill(lags, Double.POSITIVE_INFINITY);
    evaluate(t, lags);
  }

  private void evaluate(double t, double[] lags) {
    dynamics.work.jacobians++;
    if (dynamics.sliding.active()) {
      SlidingJacobian sliding = slidingJacobian(dynamics.sliding.present().size());
      entries = sliding.entries;
      sliding.evaluate(t, lags);
    } else {
      entries = smooth.entries;
      smooth.evaluate(t, lags);
    }
    RootSinks sinks = dynamics.rootSinks;
    for (int e = 0; sinks != null && e < entries.count; e++) {
      if (sinks.holds(entries.rows[e]) || sinks.holds(entries.columns[e])) {
        entries.values[e] = 0;
      }
    }
  }

  private SlidingJacobian slidingJacobian(int surfaces) {
    if (slidingJacobian == null || slidingJacobian.surfaces != surfaces) {
      slidingJacobian = new SlidingJacobian(dynamics, smooth, surfaces);
      Arrays.fill(patterns, SparsityPattern.KINDS / 2, SparsityPattern.KINDS, null);
      vector = new double[capacity()];
      image = new double[capacity()];
      bounds = new double[capacity()];
    }
    return slidingJacobian;
  }

  /**
   * Scales up the equations of the states that are tiny and will stay so in a step of some size,
   * given the states in the frame. Eliminated by another equation, such a state would get that
   * one's rounding errors, and an extinct species would come back.
   */
  public void scaleRows(double size) {
    double largest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < states; i++) {
      vector[i] = Math.abs(dynamics.frame.values[i]);
      largest = vector[i] > largest ? vector[i] : largest;
      least = vector[i] < least ? vector[i] : least;
    }
    Arrays.fill(rowScales, 1);
    if (least < TINY * largest) {
      for (int d = 0; d < lags.length; d++) {
        groupFactors[Entries.group(d, false)] = 0;
        groupFactors[Entries.group(d, true)] = 0;
      }
      bound(bounds);
      for (int i = 0; i < states; i++) {
        vector[i] = Math.max(vector[i], size * bounds[i]);
      }
      for (int round = 0; round < states && passOnGrowth(size); round++) {
        // Each round reaches one state further down a cascade.
      }
      for (int i = 0; i < states; i++) {
        rowScales[i] = vector[i] < TINY * largest ? reciprocal(vector[i] / largest) : 1;
      }
      if (entries == smooth.entries && entries.size > states) {
        // A shared term must keep its own pivot against these, or it passes the same errors on.
        bound(bounds);
        for (int i = states; i < entries.size; i++) {
          rowScales[i] = reciprocal(size * bounds[i] / largest);
        }
      }
    }
  }

  /**
   * Raises the sizes of the states that others will lift far above them in a step, and returns
   * whether there are any. An equation that is scaled up too far takes the pivots of large states.
   */
  private boolean passOnGrowth(double size) {
    bound(bounds);
    Arrays.fill(image, 0);
    addDiagonal(image);
    boolean raised = false;
    for (int i = 0; i < states; i++) {
      double reached = size * bounds[i] / (1 + size * image[i]);
      if (reached > FAR_ABOVE * vector[i]) {
        vector[i] = reached;
        raised = true;
      }
    }
    return raised;
  }

  /** Returns about the reciprocal, as a power of 2, which adds no rounding error. */
  private static double reciprocal(double share) {
    int exponent = -Math.getExponent(share);
    int full = Math.max(-FULL_SCALING, Math.min(FULL_SCALING, exponent));
    return Math.scalb(1.0, full + (exponent - full) / 4);
  }

  /** Adds the size of each state's own entry in the present. */
  public void addDiagonal(double[] out) {
    for (int e = 0; e < entries.count; e++) {
      int row = entries.rows[e];
      if (row < states && row == entries.columns[e] && entries.groups[e] == Entries.PRESENT) {
        out[row] += Math.abs(entries.values[e]);
      }
    }
  }

  /**
   * Returns whether an equation is far less stiff at a time than this Jacobian makes it. Newton's
   * corrections and filtered error estimates would then be tiny, however wrong the step is.
   *
   * @param weights the reciprocal of each state's scale; the states stand in the frame
   */
  public boolean overstates(double t, double size, double[] weights) {
    for (int d = 0; d < lags.length; d++) {
      groupFactors[Entries.group(d, false)] = lags[d] < size ? 1 : 0;
      groupFactors[Entries.group(d, true)] = 0;
    }
    for (int i = 0; i < states; i++) {
      vector[i] = 1 / weights[i];
    }
    bound(bounds);
    boolean stiff = false;
    for (int i = 0; i < states; i++) {
      bounds[i] = bounds[i] / OVERSTATED - STIFF * vector[i] / size;
      stiff |= bounds[i] > 0;
    }
    if (!stiff) {
      return false;
    }
    entries.exchangeValues();
    evaluate(t, unusedLags);
    bound(image);
    entries.exchangeValues();
    for (int i = 0; i < states; i++) {
      if (bounds[i] > image[i]) {
        return true;
      }
    }
    return false;
  }

  /** Writes how far each row can move if no state moves by more than the vector says. */
  private void bound(double[] out) {
    Arrays.fill(out, 0);
    for (int e = 0; e < entries.count; e++) {
      int column = entries.columns[e];
      double operand = column < states ? vector[column] : out[column];
      out[entries.rows[e]] +=
          groupFactors[entries.groups[e]] * Math.abs(entries.values[e]) * operand;
    }
  }

  /** Returns whether a delay reaches into a step of this size. */
  public boolean overlaps(double size) {
    for (double lag : lags) {
      if (lag < size) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether any delay could, judging by the model alone. */
  public boolean mayOverlap(double size) {
    for (Cursor cursor : dynamics.past.driving) {
      if (!cursor.constant || cursor.lag < size) {
        return true;
      }
    }
    return false;
  }

  /** Returns the number of the pattern that the entries have now. */
  int kind(boolean delayed) {
    return (entries == smooth.entries ? 0 : 2) + (delayed ? 1 : 0);
  }

  SparsityPattern pattern(boolean delayed) {
    SparsityPattern pattern = patterns[kind(delayed)];
    if (pattern == null) {
      pattern = new SparsityPattern(entries, delayed);
      patterns[kind(delayed)] = pattern;
    }
    return pattern;
  }

  /**
   * Estimates the rate of the fastest motion that an explicit step of this size would have to
   * follow, by the power method.
   *
   * @param weights the reciprocal of each state's scale
   */
  public double fastestRate(double size, double[] weights) {
    for (int d = 0; d < lags.length; d++) {
      // The sign keeps a delayed term from cancelling a present one, which it does not do in time.
      groupFactors[Entries.group(d, false)] = lags[d] < size ? -2 : 0;
      groupFactors[Entries.group(d, true)] = lags[d] < size ? DIFFERENTIATION / size : 0;
    }
    for (int i = 0; i < states; i++) {
      // Irregular, so that it has a part of every mode.
      vector[i] = ((i + 1) * 0.6180339887 % 1 - 0.5) / weights[i];
    }
    double previous = 0;
    double growth = 0;
    for (int power = 0; power < POWER_STEPS; power++) {
      previous = growth;
      growth = multiply(weights);
      if (!(growth > 0 && growth < Double.POSITIVE_INFINITY)) {
        return growth;
      }
    }
    // Two steps, since an oscillation passes between states of different scales.
    double rate = Math.sqrt(previous * growth);
    // A state of tiny scale can take over the vector, and hide a faster decay of another.
    Arrays.fill(image, 0);
    addDiagonal(image);
    for (int i = 0; i < states; i++) {
      rate = Math.max(rate, image[i]);
    }
    return rate;
  }

  /** Multiplies the vector by the Jacobian, scales it to norm 1, and returns the norm it had. */
  private double multiply(double[] weights) {
    Arrays.fill(image, 0);
    for (int e = 0; e < entries.count; e++) {
      int column = entries.columns[e];
      double operand = column < states ? vector[column] : image[column];
      image[entries.rows[e]] += groupFactors[entries.groups[e]] * entries.values[e] * operand;
    }
    double norm = 0;
    for (int i = 0; i < states; i++) {
      norm = Math.max(norm, Math.abs(image[i]) * weights[i]);
    }
    double scale = 1 / norm;
    for (int i = 0; i < states; i++) {
      vector[i] = scale * image[i];
    }
    return norm;
  }

  public void transfer(Transfer transfer) {

    int surfaces =
        transfer.index(
            slidingJacobian != null && entries != smooth.entries ? slidingJacobian.surfaces : -1);
    entries = surfaces >= 0 ? slidingJacobian(surfaces).entries : smooth.entries;
    transfer.numbers(entries.values, 0, entries.count);
    transfer.numbers(lags);
    transfer.numbers(rowScales);
  }
}
