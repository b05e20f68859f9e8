package org.ihdde.solver.internal.past;

import java.util.Arrays;
import org.ihdde.solver.SolverException;
import org.ihdde.solver.SolverException.Reason;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.frame.Transfer;
import org.ihdde.solver.spi.Integral;
import org.ihdde.solver.spi.Supply;
import org.jspecify.annotations.Nullable;

/** Everything up to the end of the step in hand, and a cursor into it for each delay. */
public final class Past {
  private static final long LARGEST_HISTORY = Runtime.getRuntime().maxMemory() / 2;
  private static final Cursor[] NO_CURSORS = {};

  public final Step step;
  public final Inputs inputs;
  public final Recording recording;
  public final InputPast inputPast;
  public final History history;
  public final BreakingPoints points;
  public final Tracking tracking;

  /** Null without algebraic variables and integrals. */
  public final @Nullable Courses courses;

  public final Cursor[] cursors;

  /** The cursors of the delays that the derivatives depend on. */
  public final Cursor[] driving;

  /** The cursors of the delays that a switching function or another delay depends on. */
  public final Cursor[] watched;

  /** The cursors of the delays that are not constant. */
  public final Cursor[] varying;

  /** How far back the model lets a delay reach; may be infinite. */
  public final double memory;

  private final Frame frame;
  private final int timeSlot;
  private final boolean hasInputs;
  private final double kept;
  private final @Nullable LagSweep sweep;
  private boolean atInstant;

  /** The shortest segment since a time, and in at least the longest delay before it. */
  private double windowStart = Double.NEGATIVE_INFINITY;

  private double shortestSince;
  private double shortestBefore;

  /** The resolution of time at the start of the step. */
  double resolution;

  /** Whether a delay has reached into the step in hand. */
  boolean overlapped;

  /** Whether a delay has left its piece by more than its polynomial can be trusted. */
  boolean overreached;

  public Past(Frame frame, Tracking tracking, Recording recording) {
    this.frame = frame;
    this.tracking = tracking;
    this.recording = recording;
    history = recording.history();
    points = recording.points();
    step = new Step(frame.layout.states());
    inputs = new Inputs(frame);
    Supply supply = frame.equations.supply();
    courses = supply == null ? null : new Courses(frame, supply, step);
    inputPast = new InputPast(frame);
    timeSlot = frame.layout.time();
    hasInputs = frame.layout.inputs() > 0;
    int declared = frame.equations.memory();
    memory = declared < 0 ? Double.POSITIVE_INFINITY : frame.values[declared];
    if (!(memory >= 0)) {
      throw new IllegalArgumentException("`memory` must not be negative, but is " + memory);
    }
    cursors = new Cursor[frame.layout.delays()];
    Cursor[] drivers = new Cursor[cursors.length];
    Cursor[] movers = new Cursor[cursors.length];
    int driverCount = 0;
    int moverCount = 0;
    int watchedCount = 0;
    double longest = 0;
    for (int d = 0; d < cursors.length; d++) {
      Cursor cursor = new Cursor(this, frame, d, new Piece(frame, d, points, tracking));
      cursors[d] = cursor;
      watchedCount += frame.structure.delayIsWatched(d) ? 1 : 0;
      cursor.moved();
      if (frame.structure.delayDrives(d)) {
        drivers[driverCount++] = cursor;
      }
      if (!cursor.constant) {
        movers[moverCount++] = cursor;
      } else if (cursor.lag > longest) {
        longest = cursor.lag;
      }
    }
    watched = new Cursor[watchedCount];
    for (int d = cursors.length - 1; d >= 0; d--) {
      if (frame.structure.delayIsWatched(d)) {
        watched[--watchedCount] = cursors[d];
      }
    }
    driving = Arrays.copyOf(drivers, driverCount);
    varying = Arrays.copyOf(movers, moverCount);
    sweep = tracking.generations() == 0 ? new LagSweep(frame, this) : null;
    boolean unbounded = moverCount > 0;
    for (Integral integral : frame.structure.supplied.integrals()) {
      unbounded |= integral.lags().isEmpty();
      for (int lag : integral.lags()) {
        longest = Math.max(longest, frame.values[lag]);
      }
    }
    // A little more than is needed, since an argument may exceed the memory by the solver's error.
    kept = 1.01 * (unbounded ? Math.max(longest, memory) : longest);
    shortestSince = history.end() == 0 ? Double.POSITIVE_INFINITY : 0;
    shortestBefore = shortestSince;
    moveTo(frame.start);
    if (points.end() == 0) {
      inputPast.record(points);
      if (points.end() > 0) {
        restart(frame.start);
      }
    }
  }

  /** Fills the frame's time, inputs and the readings of the given delays. */
  public void read(double t, Cursor[] delays) {
    double[] values = frame.values;
    values[timeSlot] = t;
    if (hasInputs) {
      inputs.write(t, values);
    }
    for (Cursor cursor : delays) {
      cursor.read(t, values);
    }
  }

  /**
   * Fills the frame for the derivatives. Unlike {@link #read}, it may leave cursors as they were.
   */
  public void readDriving(double t) {
    read(t, sweep == null || atInstant ? driving : sweep.read(t, frame.values));
  }

  /** Returns whether the derivatives depend on derivatives in the past. */
  public boolean neutral() {
    for (Cursor cursor : driving) {
      if (cursor.piece.neutral()) {
        return true;
      }
    }
    return false;
  }

  /** Begins an attempt at a step. */
  public void aimAt(double end) {
    step.aimAt(end);
    overlapped = false;
    overreached = false;
  }

  /** Returns whether a delay has reached into the step in hand since the attempt began. */
  public boolean overlapped() {
    return overlapped;
  }

  /** Returns whether a delay has run far out of its piece since the attempt began. */
  public boolean overreached() {
    return overreached;
  }

  /** Writes a variable's polynomial over the step in hand, or its tangent if there is none yet. */
  public void copyCourse(int variable, double size, double[] out, int at) {
    if (variable < step.states && step.hasPolynomial()) {
      step.copyPolynomial(variable, out, at);
    } else if (courses != null && frame.structure.supplied.algebraic(variable) >= 0) {
      courses.copy(frame.structure.supplied.algebraic(variable), size, out, at);
    } else if (variable >= frame.layout.input(0)) {
      inputs.copyPolynomial(variable, step.start, size, out, at);
    } else {
      Arrays.fill(out, at, at + Polynomials.TERMS, 0);
      out[at] = variable < step.states ? step.coefficients[0][variable] : frame.values[variable];
      out[at + 1] = variable < step.states ? size * step.slope[variable] : 0;
    }
  }

  /** Returns whether the last polynomial is the best guess of a step that has none yet. */
  boolean continuesLastSegment() {
    long last = history.end() - 1;
    return !step.hasPolynomial()
        && step.size > 0
        && last >= history.first()
        && points.firstAfter(history.start(last)) == points.end()
        && step.end - history.start(last) < Cursor.REACH * history.size(last);
  }

  /** Returns whether anything reads the past. */
  public boolean keepsHistory() {
    return cursors.length > 0 || frame.structure.remembered().length > 0;
  }

  /** Makes the step in hand part of the history, and starts the next from the frame's states. */
  public void commit() {
    if (keepsHistory()) {
      int[] remembered = frame.structure.remembered();
      long segment = history.append(step.start, step.end, step.size);
      double[] data = history.data(segment);
      for (int column = 0; column < remembered.length; column++) {
        copyCourse(remembered[column], step.size, data, history.offset(segment, column));
      }
      noteSize();
      history.dropBefore(step.start - kept);
      recording.shares().dropBefore(step.start - kept);
      if (history.bytes() > LARGEST_HISTORY) {
        throw new SolverException(
            Reason.TOO_MANY_STEPS,
            step.start,
            "the past no longer fits in memory; declare how far delays reach with `memory`",
            null);
      }
    }
    if (courses != null) {
      courses.commit();
    }
    moveTo(step.end);
  }

  private void noteSize() {
    if (step.start - windowStart > kept) {
      windowStart = step.start;
      shortestBefore = shortestSince;
      shortestSince = step.size;
    }
    shortestSince = step.size < shortestSince ? step.size : shortestSince;
  }

  /** Returns a size that no segment is below which a constant delay can reach. */
  public double shortestSegment() {
    return shortestBefore < shortestSince ? shortestBefore : shortestSince;
  }

  /** Lets the next step start at a time, from the frame's states. */
  public void moveTo(double t) {
    System.arraycopy(frame.values, 0, step.coefficients[0], 0, step.states);
    step.start = t;
    resolution = frame.resolution(t);
    aimAt(t);
  }

  /** Returns when a constant delay next passes a breaking point, or positive infinity. */
  public double nextCrossing() {
    double next = Double.POSITIVE_INFINITY;
    for (Cursor cursor : cursors) {
      if (cursor.constant && cursor.piece.upper() + cursor.lag < next) {
        next = cursor.piece.upper() + cursor.lag;
      }
    }
    return next;
  }

  /**
   * Returns when a jump next leaves a delay whose lag holds until the next instant. Returns
   * positive infinity if none does before a horizon.
   *
   * @param quietToo whether the echoes of samples count
   */
  public double nextJump(double horizon, boolean quietToo) {
    double next = horizon;
    for (Cursor cursor : cursors) {
      Piece piece = cursor.piece;
      double lag = piece.open() ? Double.NaN : cursor.steadyLag();
      for (long point = piece.upperPoint();
          !Double.isNaN(lag) && point < points.end() && points.get(point).time() + lag < next;
          point++) {
        BreakingPoint found = points.get(point);
        if (piece.readingOrder(found) == 0 && (quietToo || !piece.jumpsQuietly(found))) {
          next = found.time() + lag;
        }
      }
    }
    return next < horizon ? next : Double.POSITIVE_INFINITY;
  }

  public boolean atInstant() {
    return atInstant;
  }

  /** Begins an instant at the start of the step: a delay that is zero sees what happens in it. */
  public void openInstant() {
    atInstant = true;
    for (Cursor cursor : cursors) {
      if (cursor.constant && !(cursor.lag > resolution)) {
        holdPresent(cursor);
      }
    }
  }

  /** Moves a constant delay over the next breaking point if it has reached it. */
  public boolean passPoint(Cursor cursor) {
    if (!(cursor.piece.upper() + cursor.lag <= step.start + resolution)) {
      return false;
    }
    cursor.piece.forward();
    cursor.moved();
    return true;
  }

  /** Lets a delay read from the piece that holds a time, and returns whether that is news. */
  public boolean hold(Cursor cursor, double t) {
    boolean moved = cursor.piece.seek(t) || cursor.present;
    cursor.present = false;
    cursor.moved();
    return moved;
  }

  /** Lets a delay read the frame itself, and returns whether that is news. */
  public boolean holdPresent(Cursor cursor) {
    boolean moved = cursor.piece.seek(Double.POSITIVE_INFINITY) || !cursor.present;
    cursor.present = true;
    cursor.moved();
    return moved;
  }

  /** Ends an instant, and records it if any delay will notice. Returns its number, or -1. */
  public long closeInstant(BreakingPoint point) {
    atInstant = false;
    boolean matters = points.end() == 0 || points.get(points.end() - 1).time() < frame.start;
    for (int d = 0; d < cursors.length && !matters; d++) {
      matters = cursors[d].piece.matters(point);
    }
    if (courses != null) {
      courses.restart();
      // An integral runs over every jump, whether or not one of its limits passes it.
      matters |= !point.jumped().isEmpty();
    }
    long number = matters ? points.end() : -1;
    if (matters) {
      points.append(point);
    }
    double horizon = step.start - kept;
    for (Cursor cursor : cursors) {
      if (matters && cursor.piece.close(number) && cursor.present) {
        cursor.piece.forward();
      }
      cursor.present = false;
      cursor.piece.leave(horizon);
      cursor.moved();
    }
    if (sweep != null) {
      sweep.restart();
    }
    points.dropBefore(horizon);
    return number;
  }

  /** Goes on at a time from the frame's states, after the history and points that it was given. */
  public void restart(double t) {
    moveTo(t);
    for (Cursor cursor : cursors) {
      cursor.piece.rewind();
      cursor.moved();
      while (cursor.constant && passPoint(cursor)) {
        // Each round has moved one piece on. The varying delays are placed with the branches.
      }
    }
  }

  public void transfer(Transfer transfer) {
    step.transfer(transfer);
    inputs.transfer(transfer);
    if (courses != null) {
      courses.transfer(transfer);
    }
    for (Cursor cursor : cursors) {
      cursor.piece.transfer(transfer);
      cursor.moved();
    }
    resolution = frame.resolution(step.start);
    if (transfer.isRestoring()) {
      read(step.start, NO_CURSORS);
    }
  }
}
