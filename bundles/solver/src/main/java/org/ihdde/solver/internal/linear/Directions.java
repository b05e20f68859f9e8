package org.ihdde.solver.internal.linear;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/**
 * The value of each row in several directions at once. Each row is an array of its own, so that the
 * sums vectorize; rows that are zero, or nearly all zero as those of parameters are, cost nothing.
 */
public final class Directions implements Rows {
  private static final int BLOCK = 4;

  /** The kinds of row. A positive kind is one more than the only direction it has but the last. */
  private static final int ZERO = 0;

  private static final int DENSE = -1;

  public final int width;

  private final double[] zero;
  private double[][] values = {};

  private int[] kinds = {};

  /** The two entries of each row that has no others, side by side. */
  private double[] pairs = {};

  private final Deque<double[]> spare = new ArrayDeque<>();
  private final double[] scratch;
  private int[] sources = new int[8 * BLOCK];
  private double[] factors = new double[8 * BLOCK];
  private int denseTerms;
  private int sparseTerms;

  public Directions(int width) {
    this.width = width;
    zero = new double[width];
    scratch = new double[width];
  }

  /** Makes room for this many rows. New ones are zero. */
  void reserve(int rows) {
    if (rows > values.length) {
      int known = values.length;
      values = Arrays.copyOf(values, 2 * rows);
      kinds = Arrays.copyOf(kinds, 2 * rows);
      Arrays.fill(values, known, values.length, zero);
    }
  }

  /** Frees rows that will not be read again. */
  void release(int from, int to) {
    for (int row = from; row < to; row++) {
      if (values[row] != zero) {
        spare.push(values[row]);
      }
    }
    Arrays.fill(values, from, to, zero);
    Arrays.fill(kinds, from, to, ZERO);
  }

  /** Returns a row's values, which the next operation may change. Do not change them. */
  public double[] get(int row) {
    return kinds[row] == ZERO ? zero : values[row];
  }

  /** Copies values into a row. */
  public void set(int row, double[] source, int offset) {
    System.arraycopy(source, offset, own(row), 0, width);
    kinds[row] = DENSE;
  }

  /** Looks for zeros in rows that will be read often and not changed. */
  public void index(int from, int to) {
    pairs = Arrays.copyOf(pairs, Math.max(pairs.length, 2 * to));
    for (int row = from; row < to; row++) {
      double[] entries = get(row);
      int only = 0;
      int count = 0;
      for (int j = 0; j < width - 1; j++) {
        if (entries[j] != 0) {
          only = j;
          count++;
        }
      }
      pairs[2 * row] = count == 0 ? 0 : entries[only];
      pairs[2 * row + 1] = entries[width - 1];
      kinds[row] = count > 1 ? DENSE : (count == 0 && entries[width - 1] == 0) ? ZERO : only + 1;
    }
  }

  @Override
  public void add(double factor, int row) {
    if (kinds[row] == ZERO || factor == 0) {
      return;
    }
    if (denseTerms + sparseTerms + 2 * BLOCK >= sources.length) {
      grow();
    }
    // Dense terms queue from the front, the others from the back.
    boolean whole = kinds[row] == DENSE && Math.abs(factor) <= Double.MAX_VALUE;
    int at = whole ? denseTerms++ : sources.length - ++sparseTerms;
    sources[at] = row;
    factors[at] = factor;
  }

  private void grow() {
    int length = sources.length;
    sources = Arrays.copyOf(sources, 2 * length);
    factors = Arrays.copyOf(factors, 2 * length);
    System.arraycopy(sources, 0, sources, length, length);
    System.arraycopy(factors, 0, factors, length, length);
  }

  @Override
  public void store(int row) {
    if (denseTerms + sparseTerms == 0) {
      kinds[row] = ZERO;
      return;
    }
    boolean readsItself = false;
    for (int term = BLOCK; term < denseTerms; term++) {
      readsItself |= sources[term] == row;
    }
    for (int term = sources.length - sparseTerms; term < sources.length; term++) {
      readsItself |= sources[term] == row;
    }
    double[] target = own(row);
    double[] out = readsItself ? scratch : target;
    addDense(out, sources, 0, factors, denseTerms);
    for (int term = sources.length - sparseTerms; term < sources.length; term++) {
      addSparse(factors[term], sources[term], out);
    }
    if (readsItself) {
      System.arraycopy(scratch, 0, target, 0, width);
    }
    kinds[row] = DENSE;
    denseTerms = 0;
    sparseTerms = 0;
  }

  private double[] own(int row) {
    if (values[row] == zero) {
      values[row] = spare.isEmpty() ? new double[width] : spare.pop();
    }
    return values[row];
  }

  /**
   * Stores a sum of other rows, whose factors are finite. Returns false, and does nothing, if one
   * of them is not dense.
   */
  boolean combine(int row, int[] from, int offset, double[] weights) {
    for (int first : from) {
      if (kinds[first + offset] != DENSE) {
        return false;
      }
    }
    addDense(own(row), from, offset, weights, from.length);
    kinds[row] = DENSE;
    return true;
  }

  private void addDense(double[] out, int[] from, int offset, double[] weights, int count) {
    double[][] rows = values;
    int term = count > 0 && weights[0] == 1 ? 1 : 0;
    double[] base = term == 1 ? rows[from[0] + offset] : zero;
    if (term == count) {
      System.arraycopy(base, 0, out, 0, width);
    }
    for (; term < count; term += BLOCK, base = out) {
      int left = count - term;
      double[] p = rows[from[term] + offset];
      double[] q = left > 1 ? rows[from[term + 1] + offset] : zero;
      double b = left > 1 ? weights[term + 1] : 0;
      if (left <= 2) {
        pass(out, base, p, q, weights[term], b);
      } else {
        double[] r = rows[from[term + 2] + offset];
        double[] s = left > 3 ? rows[from[term + 3] + offset] : zero;
        pass(
            out,
            base,
            p,
            q,
            r,
            s,
            weights[term],
            b,
            weights[term + 2],
            left > 3 ? weights[term + 3] : 0);
      }
    }
  }

  private static void pass(
      double[] out, double[] base, double[] p, double[] q, double a, double b) {
    for (int j = 0; j < out.length; j++) {
      out[j] = base[j] + (a * p[j] + b * q[j]);
    }
  }

  private static void pass(
      double[] out,
      double[] base,
      double[] p,
      double[] q,
      double[] r,
      double[] s,
      double a,
      double b,
      double c,
      double d) {
    for (int j = 0; j < out.length; j++) {
      out[j] = base[j] + (a * p[j] + b * q[j]) + (c * r[j] + d * s[j]);
    }
  }

  private void addSparse(double factor, int row, double[] out) {
    if (kinds[row] != DENSE && Math.abs(factor) <= Double.MAX_VALUE) {
      out[kinds[row] - 1] += factor * pairs[2 * row];
      out[width - 1] += factor * pairs[2 * row + 1];
      return;
    }
    double[] term = values[row];
    // An infinite slope, as of sqrt at 0, does no harm in a direction where nothing moves.
    for (int j = 0; j < width; j++) {
      out[j] += term[j] == 0 ? 0 : factor * term[j];
    }
  }
}
