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

  /** A row with no more than this many entries is added entry by entry. */
  private static final int SPARSE = 3;

  private static final int[] NO_ENTRIES = {};
  private static final int[] DENSE = {};

  public final int width;

  private final double[] zero;
  private double[][] values = {};

  /** Where each row is not zero, if that has been listed and is short; otherwise {@link #DENSE}. */
  private int[][] entries = {};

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
      entries = Arrays.copyOf(entries, 2 * rows);
      Arrays.fill(values, known, values.length, zero);
      Arrays.fill(entries, known, values.length, NO_ENTRIES);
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
    Arrays.fill(entries, from, to, NO_ENTRIES);
  }

  /** Returns a row's values, which the next operation may change. Do not change them. */
  public double[] get(int row) {
    return entries[row] == NO_ENTRIES ? zero : values[row];
  }

  /** Copies values into a row. */
  public void set(int row, double[] source, int offset) {
    System.arraycopy(source, offset, own(row), 0, width);
    entries[row] = DENSE;
  }

  /** Looks for zeros in rows that will be read often and not changed. */
  public void index(int from, int to) {
    for (int row = from; row < to; row++) {
      int[] found = new int[SPARSE + 1];
      int count = 0;
      for (int j = 0; j < width && count <= SPARSE; j++) {
        if (get(row)[j] != 0) {
          found[count++] = j;
        }
      }
      entries[row] = count == 0 ? NO_ENTRIES : count > SPARSE ? DENSE : Arrays.copyOf(found, count);
    }
  }

  @Override
  public void add(double factor, int row) {
    if (entries[row] == NO_ENTRIES || factor == 0) {
      return;
    }
    if (denseTerms + sparseTerms + 2 * BLOCK >= sources.length) {
      grow();
    }
    // Dense terms queue from the front, the others from the back.
    boolean whole = entries[row] == DENSE && Math.abs(factor) <= Double.MAX_VALUE;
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
      if (entries[row] != NO_ENTRIES) {
        entries[row] = NO_ENTRIES;
      }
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
    if (entries[row] != DENSE) {
      entries[row] = DENSE;
    }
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
    double[] term = values[row];
    if (entries[row] != DENSE) {
      for (int j : entries[row]) {
        out[j] += factor * term[j];
      }
      return;
    }
    // An infinite slope, as of sqrt at 0, does no harm in a direction where nothing moves.
    for (int j = 0; j < width; j++) {
      out[j] += term[j] == 0 ? 0 : factor * term[j];
    }
  }
}
