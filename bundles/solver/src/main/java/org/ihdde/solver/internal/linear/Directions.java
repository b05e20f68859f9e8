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
    addDense(out);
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

  private void addDense(double[] out) {
    double[] base = zero;
    int term = 0;
    do {
      pass(
          out,
          base,
          term(term),
          term(term + 1),
          term(term + 2),
          term(term + 3),
          factor(term),
          factor(term + 1),
          factor(term + 2),
          factor(term + 3));
      base = out;
      term += BLOCK;
    } while (term < denseTerms);
  }

  private double[] term(int term) {
    return term < denseTerms ? values[sources[term]] : zero;
  }

  private double factor(int term) {
    return term < denseTerms ? factors[term] : 0;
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
