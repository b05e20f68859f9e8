package org.ihdde.solver.internal.past;

import org.jspecify.annotations.Nullable;

/**
 * The polynomials of the steps taken, for the variables whose past is read. Segments are numbered
 * from the start of the run; each lasts until the next one starts.
 */
public final class History {
  /** A segment is a row of numbers: these four, and then each variable's coefficients. */
  static final int START = 0;

  static final int END = 1;
  static final int SIZE = 2;
  static final int SCALE = 3;
  static final int HEADER = 4;

  private static final int CHUNK_NUMBERS = 512;

  /** The length of a row. */
  final int width;

  private final int shift;
  private final Chunks<double[]> chunks;
  private long end;

  /** A time no later than the end of the first chunk. */
  private double firstChunkEnd = Double.NEGATIVE_INFINITY;

  private double @Nullable [] spare;

  public History(int variables) {
    this(HEADER + Polynomials.TERMS * variables, new Chunks<>(0), 0);
  }

  private History(int width, Chunks<double[]> chunks, long end) {
    this.width = width;
    this.chunks = chunks;
    this.end = end;
    shift = shift(width);
  }

  /** Returns an empty history whose next segment is the first of the chunk that holds a number. */
  public static History from(long segment, int variables) {
    int width = HEADER + Polynomials.TERMS * variables;
    long chunk = segment >> shift(width);
    return new History(width, new Chunks<>(chunk), chunk << shift(width));
  }

  /** Returns the number of variables. */
  public int columns() {
    return (width - HEADER) / Polynomials.TERMS;
  }

  private static int shift(int width) {
    return 31 - Integer.numberOfLeadingZeros(Math.max(1, CHUNK_NUMBERS / width));
  }

  /** Returns the oldest segment that is still kept. */
  public long first() {
    return chunks.first() << shift;
  }

  /** Returns the number that the next segment will have. */
  public long end() {
    return end;
  }

  /** Returns the memory in use, in bytes. */
  public long bytes() {
    return (end - first()) * width * Double.BYTES;
  }

  /** Returns the array that holds a segment's coefficients. */
  public double[] data(long segment) {
    return chunks.get(segment >> shift);
  }

  /** Returns where in {@link #data} a remembered variable's coefficients start. */
  public int offset(long segment, int column) {
    return row(segment) + HEADER + Polynomials.TERMS * column;
  }

  public double until(long segment) {
    return data(segment)[row(segment) + END];
  }

  public double start(long segment) {
    return data(segment)[row(segment) + START];
  }

  /**
   * Returns the length that θ = 1 stands for, which is longer than a segment that was cut short.
   */
  public double size(long segment) {
    return data(segment)[row(segment) + SIZE];
  }

  /** Returns where in {@link #data} a segment's row starts. */
  int row(long segment) {
    return (int) (segment & ((1 << shift) - 1)) * width;
  }

  /** Adds a segment whose coefficients the caller fills in, and returns its number. */
  public long append(double start, double until, double size) {
    if (end >> shift == chunks.end()) {
      chunks.add(spare != null ? spare : new double[width << shift]);
      spare = null;
    }
    double[] data = data(end);
    int row = row(end);
    data[row + START] = start;
    data[row + END] = until;
    data[row + SIZE] = size;
    data[row + SCALE] = 1 / size;
    return end++;
  }

  /**
   * Returns the segment from {@code low} to {@code high} that holds a time, or else the nearest.
   */
  public long find(double t, long low, long high, long hint) {
    // Delays mostly move on by a segment or two, so gallop from the last one found.
    long probe = Math.max(low, Math.min(high, hint));
    for (long stride = 1; low < high; stride *= 2) {
      if (probe < high && t >= start(probe + 1)) {
        low = probe + 1;
        probe = Math.min(probe + stride, (low + high + 1) >>> 1);
      } else if (probe > low && t < start(probe)) {
        high = probe - 1;
        probe = Math.max(probe - stride, (low + high) >>> 1);
      } else {
        return probe;
      }
    }
    return low;
  }

  /** Forgets whole chunks that end before a time. */
  void dropBefore(double t) {
    while (chunks.first() + 1 < chunks.end() && firstChunkEnd < t) {
      firstChunkEnd = until(((chunks.first() + 1) << shift) - 1);
      if (firstChunkEnd < t) {
        spare = chunks.dropFirst();
      }
    }
  }

  /** Returns a view of the segments so far, which later steps do not change. */
  public History share() {
    return new History(width, chunks.share(), end);
  }

  /** Returns a history that goes on from this view. */
  public History fork() {
    return new History(width, chunks.fork(double[]::clone), end);
  }
}
