package org.ihdde.io.plot;

import java.util.Arrays;

/**
 * Records a curve of any length in bounded memory. When it is full it keeps the first, lowest,
 * highest and last point of each column that is narrower than a pixel, which draws the same picture
 * (M4: Jugel, Jerzak, Hackenbroich and Markl, VLDB 2014).
 */
public final class Trace {
  private static final int COLUMNS = 2000;
  private static final int CAPACITY = 8 * COLUMNS;

  private double[] xs = new double[64];
  private double[] ys = new double[64];
  private int size;

  /** Adds a point; x must not decrease. */
  public void add(double x, double y) {
    if (size > 0 && x == xs[size - 1] && y == ys[size - 1]) {
      return;
    }
    if (size == CAPACITY) {
      thin();
    } else if (size == xs.length) {
      xs = Arrays.copyOf(xs, Math.min(2 * size, CAPACITY));
      ys = Arrays.copyOf(ys, xs.length);
    }
    xs[size] = x;
    ys[size++] = y;
  }

  /** Returns the points so far. */
  public Series series() {
    if (size > CAPACITY / 2) {
      thin();
    }
    return new Series(Arrays.copyOf(xs, size), Arrays.copyOf(ys, size));
  }

  private void thin() {
    double origin = xs[0];
    double width = (xs[size - 1] - origin) / COLUMNS;
    int kept = 0;
    int first = 0;
    for (int column = 1; first < size; column++) {
      double edge = column >= COLUMNS ? Double.POSITIVE_INFINITY : origin + column * width;
      int end = first;
      while (end < size && xs[end] <= edge) {
        end++;
      }
      if (end > first) {
        kept = keepOutline(first, end - 1, kept);
      }
      first = end;
    }
    size = kept;
  }

  /** Moves a column's outline to the front of the arrays, and returns where it ends. */
  private int keepOutline(int first, int last, int kept) {
    int lowest = first;
    int highest = first;
    for (int i = first; i <= last; i++) {
      lowest = ys[i] < ys[lowest] ? i : lowest;
      highest = ys[i] > ys[highest] ? i : highest;
    }
    int previous = -1;
    for (int i : new int[] {first, Math.min(lowest, highest), Math.max(lowest, highest), last}) {
      if (i != previous) {
        xs[kept] = xs[i];
        ys[kept++] = ys[i];
        previous = i;
      }
    }
    return kept;
  }
}
