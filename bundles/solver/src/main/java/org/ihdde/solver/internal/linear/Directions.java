package org.ihdde.solver.internal.linear;

import java.util.Arrays;

/**
 * The value of each row in several directions at once. Each row is an array of its own, so that the
 * sums vectorize; rows that are zero, or nearly all zero as those of parameters are, cost nothing.
 */
public final class Directions implements Rows {
  private static final int BLOCK = 4;

  /** A row with no more than this many entries is added entry by entry. */
  private static final int SPARSE = 3;

  private static final int[] NO_ENTRIES = {};

  public final int width;

  private final double[] zero;
  private double[][] values = {};

  /** Where each row is not zero, if that has been listed and is short; otherwise {@link #dense}. */
  private int[][] entries = {};

  private final int[] dense = new int[0];
  private double[] sum;
  private final double[][] terms = new double[BLOCK][];
  private final double[] factors = new double[BLOCK];
  private int waiting;
  private boolean begun;

  public Directions(int width) {
    this.width = width;
    zero = new double[width];
    sum = new double[width];
  }

  /** Makes room for this many rows. New ones are zero. */
  void reserve(int rows) {
    if (rows > values.length) {
      int known = values.length;
      values = Arrays.copyOf(values, 2 * rows);
      entries = Arrays.copyOf(entries, 2 * rows);
      release(known, values.length);
    }
  }

  /** Frees rows that will not be read again. */
  void release(int from, int to) {
    Arrays.fill(values, from, to, zero);
    Arrays.fill(entries, from, to, NO_ENTRIES);
  }

  /** Returns a row's values, which the next operation may change. Do not change them. */
  public double[] get(int row) {
    return entries[row] == NO_ENTRIES ? zero : values[row];
  }

  /** Copies values into a row. */
  public void set(int row, double[] source, int offset) {
    System.arraycopy(source, offset, sum, 0, width);
    begun = true;
    store(row);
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
      entries[row] = count == 0 ? NO_ENTRIES : count > SPARSE ? dense : Arrays.copyOf(found, count);
    }
  }

  @Override
  public void add(double factor, int row) {
    int[] known = entries[row];
    if (known == NO_ENTRIES || factor == 0) {
      return;
    }
    if (known == dense && Math.abs(factor) <= Double.MAX_VALUE) {
      terms[waiting] = values[row];
      factors[waiting] = factor;
      if (++waiting == BLOCK) {
        addWaiting();
      }
    } else {
      addEntries(factor, values[row], known);
    }
  }

  private void addEntries(double factor, double[] term, int[] known) {
    if (!begun) {
      addWaiting();
    }
    if (known != dense) {
      for (int j : known) {
        sum[j] += factor * term[j];
      }
      return;
    }
    // An infinite slope, as of sqrt at 0, does no harm in a direction where nothing moves.
    for (int j = 0; j < width; j++) {
      sum[j] += term[j] == 0 ? 0 : factor * term[j];
    }
  }

  private void addWaiting() {
    for (int unused = waiting; unused < BLOCK; unused++) {
      terms[unused] = zero;
      factors[unused] = 0;
    }
    double[] out = sum;
    double[] base = begun ? sum : zero;
    double[] p = terms[0];
    double[] q = terms[1];
    double[] r = terms[2];
    double[] s = terms[3];
    double a = factors[0];
    double b = factors[1];
    double c = factors[2];
    double d = factors[3];
    for (int j = 0; j < out.length; j++) {
      out[j] = base[j] + (a * p[j] + b * q[j]) + (c * r[j] + d * s[j]);
    }
    waiting = 0;
    begun = true;
  }

  @Override
  public void store(int row) {
    if (waiting > 0) {
      addWaiting();
    }
    if (!begun) {
      entries[row] = NO_ENTRIES;
      return;
    }
    double[] old = values[row];
    values[row] = sum;
    entries[row] = dense;
    sum = old == zero ? new double[width] : old;
    begun = false;
  }
}
