package org.ihdde.solver.internal.past;

/** The breaking points so far, in the order of time. Only those of signals precede the start. */
public final class BreakingPoints {
  private static final int SHIFT = 5;
  private static final int MASK = (1 << SHIFT) - 1;

  private final Chunks<BreakingPoint[]> chunks;
  private long end;

  public BreakingPoints() {
    this(new Chunks<>(0), 0);
  }

  private BreakingPoints(Chunks<BreakingPoint[]> chunks, long end) {
    this.chunks = chunks;
    this.end = end;
  }

  /** Returns an empty list whose next point has a number that {@link #first()} has given. */
  public static BreakingPoints from(long first) {
    return new BreakingPoints(new Chunks<>(first >> SHIFT), first);
  }

  /** Returns the oldest point that is still kept. */
  public long first() {
    return chunks.first() << SHIFT;
  }

  /** Returns the number that the next point will have. */
  public long end() {
    return end;
  }

  public BreakingPoint get(long index) {
    return chunks.get(index >> SHIFT)[(int) (index & MASK)];
  }

  /** Returns whether a point is the first at the time where the run starts. */
  boolean isStart(long index, double start) {
    return get(index).time() == start && (index == first() || get(index - 1).time() < start);
  }

  public void append(BreakingPoint point) {
    if (end >> SHIFT == chunks.end()) {
      chunks.add(new BreakingPoint[MASK + 1]);
    }
    chunks.get(end >> SHIFT)[(int) (end & MASK)] = point;
    end++;
  }

  /** Forgets whole chunks of points before a time. */
  void dropBefore(double t) {
    while (chunks.first() + 1 < chunks.end() && get(first() + MASK + 1).time() < t) {
      chunks.dropFirst();
    }
  }

  /** Returns a view of the points so far, which later ones do not change. */
  public BreakingPoints share() {
    return new BreakingPoints(chunks.share(), end);
  }

  /** Returns a list that goes on from this view. */
  public BreakingPoints fork() {
    return new BreakingPoints(chunks.fork(BreakingPoint[]::clone), end);
  }

  /** Returns the number of the first point that is later than a time, or the end. */
  public long firstAfter(double t) {
    long low = first();
    for (long high = end; low < high; ) {
      long middle = (low + high) >>> 1;
      if (get(middle).time() <= t) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
