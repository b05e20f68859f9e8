package org.ihdde.solver.internal.past;

import java.util.BitSet;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.frame.Transfer;
import org.ihdde.solver.spi.Delay;

/**
 * The smooth piece of the past that a delay reads from: the stretch between two breaking points
 * that matter to it. It is held through a step, like a branch (Lenz 5.2.2).
 */
public final class Piece {
  /** Stands for a breaking point where the piece has none. */
  public static final long NONE = -1;

  private final BreakingPoints points;
  private final Tracking tracking;
  private final double start;
  private final BitSet columns = new BitSet();
  private final BitSet derivativeColumns = new BitSet();
  private final boolean readsStates;
  private final boolean drives;
  private final boolean watched;

  /** Whether the delay may pass a mere kink at the start within a step. */
  private final boolean passesStart;

  private long lowerPoint = NONE;
  private long upperPoint = NONE;
  private double lower = Double.NEGATIVE_INFINITY;
  private double upper = Double.POSITIVE_INFINITY;
  private long firstSegment;
  private long endSegment;

  Piece(Frame frame, int delay, BreakingPoints points, Tracking tracking) {
    this.points = points;
    this.tracking = tracking;
    start = frame.start;
    drives = frame.structure.delayDrives(delay);
    watched = frame.structure.delayIsWatched(delay);
    boolean states = false;
    for (Delay.Reading reading : frame.equations.delays().get(delay).readings()) {
      states |=
          reading.variable() < frame.layout.states()
              || frame.structure.supplied.algebraic(reading.variable()) >= 0;
      (reading.derivative() ? derivativeColumns : columns)
          .set(frame.structure.column(reading.variable()));
    }
    readsStates = states;
    Delay own = frame.equations.delays().get(delay);
    boolean plain =
        own.lag() >= 0
            && frame.values[own.lag()] > 0
            && !watched
            && !neutral()
            && !own.readings().isEmpty();
    for (Delay.Reading reading : own.readings()) {
      plain &= reading.variable() < frame.layout.states();
    }
    passesStart = plain && tracking.generations() == 0;
  }

  /** Returns the time where the piece begins, or negative infinity for the oldest. */
  public double lower() {
    return lower;
  }

  /** Returns the time where the piece ends, or positive infinity if it is the newest. */
  public double upper() {
    return upper;
  }

  public long lowerPoint() {
    return lowerPoint;
  }

  public long upperPoint() {
    return upperPoint;
  }

  boolean passesStart() {
    return passesStart;
  }

  /** Returns whether all of it lies before the start. */
  public boolean beforeStart() {
    return lower < start && !spansStart();
  }

  /** Returns whether it has a part before the start, and one after it. */
  public boolean spansStart() {
    return passesStart
        && lower < start
        && upper > start
        && points.end() > 0
        && points.get(points.end() - 1).time() >= start;
  }

  /** Returns whether the step in hand belongs to the piece. */
  public boolean open() {
    return upperPoint == NONE;
  }

  public long firstSegment() {
    return firstSegment;
  }

  /** Returns the first segment after a piece that is not open. */
  public long endSegment() {
    return endSegment;
  }

  /** Returns whether derivatives are read. */
  public boolean neutral() {
    return !derivativeColumns.isEmpty();
  }

  /** Returns the lowest derivative in which a reading may jump as the delay passes a point. */
  public int readingOrder(BreakingPoint point) {
    if ((watched && point.held().changed())
        || point.jumped().intersects(columns)
        || point.jumped().intersects(derivativeColumns)) {
      return 0;
    }
    int order = readsStates ? point.order() - (neutral() ? 1 : 0) : BreakingPoint.SMOOTH;
    return point.kinked().intersects(columns) ? Math.min(order, 1) : order;
  }

  /** Returns whether each reading that jumps at a point does so for a sample of an input. */
  public boolean jumpsQuietly(BreakingPoint point) {
    if (watched && point.held().changed()) {
      return false;
    }
    for (int c = columns.nextSetBit(0); c >= 0; c = columns.nextSetBit(c + 1)) {
      if (point.jumped().get(c) && !point.quiet().get(c)) {
        return false;
      }
    }
    BitSet slopes = derivativeColumns;
    for (int c = slopes.nextSetBit(0); c >= 0; c = slopes.nextSetBit(c + 1)) {
      if ((point.jumped().get(c) || point.order() <= 1) && !point.quiet().get(c)) {
        return false;
      }
    }
    return true;
  }

  boolean matters(BreakingPoint point) {
    int order = readingOrder(point);
    if (order == 0) {
      return true;
    }
    // A delay that only guards and outputs read is followed to their kinks.
    int highest = drives ? tracking.highestOrder() - 1 : 1;
    return order <= highest && point.generation() < tracking.generations();
  }

  private boolean endsAt(long point) {
    return (points.isStart(point, start) && !passesStart) || matters(points.get(point));
  }

  /** Moves to the piece that holds a time, and returns whether that is another one. */
  boolean seek(double t) {
    long before = lowerPoint;
    while (t >= upper && !open()) {
      forward();
    }
    while (t < lower && backward()) {
      // Each round has moved one piece back.
    }
    return lowerPoint != before;
  }

  void forward() {
    setLower(upperPoint);
    long next = upperPoint + 1;
    while (next < points.end() && !endsAt(next)) {
      next++;
    }
    setUpper(next < points.end() ? next : NONE);
  }

  private boolean backward() {
    long previous = lowerPoint - 1;
    while (previous >= points.first() && !endsAt(previous)) {
      previous--;
    }
    if (previous < points.first() && points.first() > 0) {
      return false;
    }
    setUpper(lowerPoint);
    setLower(previous);
    return true;
  }

  /** Moves to the oldest piece that is still kept. */
  void rewind() {
    setUpper(points.first());
    if (points.first() > 0) {
      forward();
    }
  }

  /** Ends an open piece at the newest point if that matters to it, and returns whether it did. */
  boolean close(long newest) {
    if (!open() || !endsAt(newest)) {
      return false;
    }
    setUpper(newest);
    return true;
  }

  private void setLower(long point) {
    lowerPoint = point;
    lower = point == NONE ? Double.NEGATIVE_INFINITY : points.get(point).time();
    firstSegment = point == NONE ? 0 : points.get(point).segment();
  }

  private void setUpper(long point) {
    upperPoint = point;
    upper = point == NONE ? Double.POSITIVE_INFINITY : points.get(point).time();
    endSegment = point == NONE ? 0 : points.get(point).segment();
  }

  /**
   * Moves on from a piece whose end is about to be forgotten, as that of a dormant delay may be.
   */
  void leave(double horizon) {
    while (upper < horizon) {
      forward();
    }
  }

  void transfer(Transfer transfer) {
    lowerPoint = transfer.count(lowerPoint);
    upperPoint = transfer.count(upperPoint);
    lower = transfer.number(lower);
    upper = transfer.number(upper);
    firstSegment = transfer.count(firstSegment);
    endSegment = transfer.count(endSegment);
  }
}
