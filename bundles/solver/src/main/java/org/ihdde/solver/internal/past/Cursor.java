package org.ihdde.solver.internal.past;

import static org.ihdde.solver.internal.past.Polynomials.TERMS;

import java.util.Arrays;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.frame.Gradient;
import org.ihdde.solver.spi.Delay;
import org.ihdde.solver.spi.Kernel;
import org.jspecify.annotations.Nullable;

/** Reads everything that one delay needs, from the polynomial it read last if it can. */
public final class Cursor {
  /** Where the last readings came from. */
  public enum Source {
    /** Nowhere: the delay is dormant. */
    NOTHING,
    /** The constants and signals that hold before the start. */
    BEFORE_START,
    /** The {@link #segment()} of the history. */
    SEGMENT,
    /** The polynomial of the step in hand. */
    STEP,
    /** The frame itself: the delay is zero. */
    FRAME
  }

  /** A polynomial is trusted this many of its lengths beyond either end. */
  static final double REACH = 3;

  /** From this many readings on, a layout that can be vectorized pays for the copying. */
  private static final int WIDE = 24;

  public final int index;
  public final Delay delay;
  public final Piece piece;

  /** The slot of the first reading. */
  public final int slot;

  /** The slot of the variable behind each reading. */
  public final int[] variables;

  /** Whether the argument is the time less a constant. */
  public final boolean constant;

  /** Whether the argument depends on an algebraic variable, and is read as that is solved for. */
  public final boolean supplied;

  /** The constant lag. */
  public final double lag;

  private final Past past;
  private final Frame frame;
  private final boolean[] derivatives;
  private final boolean neutral;
  private final boolean algebraic;
  private final double[] coefficients;

  /** Where each reading's polynomial starts: in the cursor's own array, and in a segment's row. */
  private final int[] ownOffsets;

  private final int[] rowOffsets;
  private final double @Nullable [][] wide;
  private final double[] scratch;
  private final double[] argumentResult;
  private @Nullable Gradient argumentGradient;

  /** Set at an instant while the delay is zero, so that it sees the jumps of that instant. */
  boolean present;

  private double argument;
  private Source source = Source.NOTHING;
  private long segment;
  private long stepVersion;
  private double[] data;
  private int row;
  private int[] offsets;
  private double origin;
  private double scale;
  private double validFrom = Double.NaN;
  private double validTo = Double.NaN;

  Cursor(Past past, Frame frame, int index, Piece piece) {
    this.past = past;
    this.frame = frame;
    this.index = index;
    this.piece = piece;
    delay = frame.equations.delays().get(index);
    slot = frame.structure.firstReading(index);
    constant = delay.lag() >= 0;
    lag = constant ? frame.values[delay.lag()] : Double.NaN;
    int count = delay.readings().size();
    variables = new int[count];
    derivatives = new boolean[count];
    for (int r = 0; r < count; r++) {
      variables[r] = delay.readings().get(r).variable();
      derivatives[r] = delay.readings().get(r).derivative();
    }
    neutral = piece.neutral();
    supplied = frame.structure.supplied.isSupplied(index);
    algebraic = frame.structure.supplied.readsAlgebraic(index);
    coefficients = new double[TERMS * count];
    ownOffsets = new int[count];
    rowOffsets = new int[count];
    for (int r = 0; r < count; r++) {
      ownOffsets[r] = TERMS * r;
      rowOffsets[r] = History.HEADER + TERMS * frame.structure.column(variables[r]);
    }
    data = coefficients;
    offsets = ownOffsets;
    wide = count >= WIDE ? new double[TERMS][count] : null;
    scratch = new double[Math.max(count, TERMS)];
    argumentResult = Frame.results(delay.argument());
  }

  /** Returns the time that was read last, or {@link Kernel#DORMANT}. */
  public double argument() {
    return argument;
  }

  public Source source() {
    return source;
  }

  /** Returns the segment that was read last. */
  public long segment() {
    return segment;
  }

  /** Returns the θ at which a segment or the step in hand was read last. */
  public double theta() {
    return theta(argument);
  }

  /** Returns a time beyond the piece's lower (-1) or upper (1) end that can still be read well. */
  public double edge(int side) {
    long edgeSegment = side < 0 ? piece.firstSegment() : piece.endSegment() - 1;
    History history = past.history;
    if (piece.beforeStart()
        || (side > 0 && piece.open())
        || edgeSegment < history.first()
        || edgeSegment >= history.end()) {
      return side * Double.POSITIVE_INFINITY;
    }
    return history.start(edgeSegment) + (0.5 + side * (REACH - 1)) * history.size(edgeSegment);
  }

  /** Returns the argument with its derivatives by the frame as it stands. */
  public Gradient argumentGradient() {
    if (argumentGradient == null) {
      argumentGradient = new Gradient(delay.argument(), false);
    }
    argumentGradient.evaluate(frame.values);
    return argumentGradient;
  }

  /** Evaluates the argument by its kernel, which knows whether a constant delay is dormant. */
  public double evaluateArgument() {
    delay.argument().evaluate(frame.values, argumentResult);
    return argumentResult[0];
  }

  /** Returns the lag if only an instant can change it, and else NaN. */
  double steadyLag() {
    if (constant) {
      return lag;
    }
    double s = frame.structure.hasSteadyLag(index) ? evaluateArgument() : Kernel.DORMANT;
    return s == Kernel.DORMANT ? Double.NaN : frame.values[frame.layout.time()] - s;
  }

  /** Fills the delay's readings, for a frame whose time is {@code t}. */
  void read(double t, double[] values) {
    readAt(constant ? t - lag : evaluateArgument(), t, values);
  }

  /** Fills the delay's readings for a known argument. */
  public void readAt(double s, double t, double[] values) {
    argument = s;
    if (((s >= validFrom && s < validTo) || moveToNeighbour(s)) && s != t) {
      interpolate(theta(s), values);
    } else {
      readElsewhere(s, t, values);
    }
  }

  /**
   * Loads the segment that holds an argument if that takes no search, and returns until when it
   * holds. Otherwise returns NaN.
   */
  double segmentUntil(double s) {
    return (s >= validFrom && s < validTo) || moveToNeighbour(s) ? validTo : Double.NaN;
  }

  /** Returns the array of the polynomials that are loaded. */
  double[] data() {
    return data;
  }

  /** Returns where in it a reading's polynomial starts. */
  int offset(int reading) {
    return row + offsets[reading];
  }

  /** Returns the θ of an argument in those polynomials. */
  double theta(double s) {
    return (s - origin) * scale;
  }

  /** Moves to the next or the previous segment, if that holds a time and needs no copying. */
  private boolean moveToNeighbour(double s) {
    int direction = s >= validTo ? 1 : -1;
    int next = row + direction * past.history.width;
    if (data == coefficients || Double.isNaN(validFrom) || next < 0 || next >= data.length) {
      return false;
    }
    long candidate = segment + direction;
    if (candidate < piece.firstSegment()
        || candidate >= (piece.open() ? past.history.end() : piece.endSegment())
        || !(s >= data[next + History.START] && s < data[next + History.END])) {
      return false;
    }
    segment = candidate;
    row = next;
    origin = data[next + History.START];
    scale = data[next + History.SCALE];
    validFrom = origin;
    validTo = data[next + History.END];
    return true;
  }

  private void interpolate(double theta, double[] values) {
    if (wide != null) {
      Polynomials.values(wide, theta, scratch, variables.length);
      System.arraycopy(scratch, 0, values, slot, variables.length);
    } else if (variables.length == 1) {
      values[slot] = Polynomials.value(data, row + offsets[0], theta);
    } else {
      for (int r = 0; r < variables.length; r++) {
        values[slot + r] = Polynomials.value(data, row + offsets[r], theta);
      }
    }
  }

  private void readElsewhere(double s, double t, double[] values) {
    validFrom = Double.NaN;
    if (s == Kernel.DORMANT || Double.isNaN(s)) {
      source = Source.NOTHING;
      Arrays.fill(values, slot, slot + variables.length, Double.isNaN(s) ? s : 0);
    } else if (present || (s == t && isZero(t))) {
      source = Source.FRAME;
      for (int r = 0; r < variables.length; r++) {
        values[slot + r] = derivatives[r] ? past.step.slope[variables[r]] : values[variables[r]];
      }
    } else if (piece.spansStart()) {
      readAcrossStart(s, values);
    } else if (piece.beforeStart()) {
      loadBeforeStart();
      interpolate(theta(s), values);
    } else {
      interpolate(load(s), values);
    }
  }

  private void readAcrossStart(double s, double[] values) {
    boolean before = s < frame.start;
    values[frame.layout.beforeStart(index)] = before ? 1 : 0;
    if (before) {
      loadBeforeStart();
      validTo = frame.start;
      interpolate(theta(s), values);
    } else {
      interpolate(load(s), values);
      validFrom = Math.max(validFrom, frame.start);
    }
  }

  private boolean isZero(double t) {
    // Within a step, only the polynomials have derivatives and algebraic variables.
    return piece.open()
        && !piece.beforeStart()
        && !past.atInstant()
        && (!(neutral || algebraic) || t == past.step.start);
  }

  private void loadBeforeStart() {
    source = Source.BEFORE_START;
    double from = piece.beforeStart() ? piece.lower() : Double.NEGATIVE_INFINITY;
    double size = frame.start - from;
    Arrays.fill(coefficients, 0);
    for (int r = 0; r < variables.length; r++) {
      coefficients[TERMS * r] = past.inputPast.value(variables[r], from, from);
      coefficients[TERMS * r + 1] =
          past.inputPast.gives(variables[r], from)
              ? past.inputPast.slope(variables[r], from) * size
              : 0;
    }
    loaded(size < Double.POSITIVE_INFINITY ? from : 0, size);
    validFrom = -Double.MAX_VALUE;
    validTo = Kernel.DORMANT;
  }

  /** Loads the polynomial for a time after the start, and returns the θ to read it at. */
  private double load(double s) {
    History history = past.history;
    long first = Math.max(piece.firstSegment(), history.first());
    long last = (piece.open() ? history.end() : piece.endSegment()) - 1;
    if (piece.open() && (last < first || s > past.step.start + past.resolution)) {
      if (Math.abs(s - past.step.start) > past.resolution) {
        past.overlapped = true;
      }
      // Until the step has a polynomial, the last one is the best guess, if it reaches that far.
      boolean guess =
          last >= first && past.step.end - history.start(last) < REACH * history.size(last);
      if (past.step.hasPolynomial() || !guess) {
        return loadStep(s);
      }
    }
    if (last < first) {
      // Only an argument beyond the memory gets here, and its guard ends the run.
      loadBeforeStart();
      return 0;
    }
    loadSegment(history.find(s, first, last, segment));
    double size = history.size(segment);
    validFrom = segment > first ? origin : origin - REACH * size;
    validTo = segment < last ? history.start(segment + 1) : origin + (1 + REACH) * size;
    if (segment == last && piece.open()) {
      validTo = past.step.start;
    }
    double theta = (s - origin) * scale;
    if (theta < -REACH || theta > 1 + REACH) {
      past.overreached = true;
      return theta < 0 ? -REACH : 1 + REACH;
    }
    return theta;
  }

  private void loadSegment(long found) {
    if (source == Source.SEGMENT && found == segment) {
      return;
    }
    source = Source.SEGMENT;
    segment = found;
    History history = past.history;
    double[] chunk = history.data(found);
    int start = history.row(found);
    if (neutral || wide != null) {
      for (int r = 0; r < variables.length; r++) {
        System.arraycopy(chunk, start + rowOffsets[r], coefficients, TERMS * r, TERMS);
      }
      loaded(chunk[start + History.START], chunk[start + History.SIZE]);
    } else {
      data = chunk;
      row = start;
      offsets = rowOffsets;
      origin = chunk[start + History.START];
      scale = chunk[start + History.SCALE];
    }
  }

  private double loadStep(double s) {
    Step step = past.step;
    if (source != Source.STEP
        || stepVersion != step.version()
        || !step.hasPolynomial()
        || algebraic) {
      source = Source.STEP;
      stepVersion = step.version();
      double size = step.hasPolynomial() || (algebraic && step.size > 0) ? step.size : 1;
      for (int r = 0; r < variables.length; r++) {
        past.copyCourse(variables[r], size, coefficients, TERMS * r);
      }
      loaded(step.start, size);
    }
    return (s - origin) * scale;
  }

  private void loaded(double start, double size) {
    data = coefficients;
    row = 0;
    offsets = ownOffsets;
    origin = start;
    scale = 1 / size;
    if (neutral) {
      for (int r = 0; r < variables.length; r++) {
        if (derivatives[r]) {
          Polynomials.differentiate(coefficients, TERMS * r, scale);
        }
      }
    }
    if (wide != null) {
      for (int r = 0; r < variables.length; r++) {
        for (int term = 0; term < TERMS; term++) {
          wide[term][r] = coefficients[TERMS * r + term];
        }
      }
    }
  }

  /**
   * Writes how fast the last readings change with their argument, times a factor, to their slots in
   * {@code rates}. A delay that is zero takes this from the variables' slots there.
   */
  public void slopes(double factor, double[] rates) {
    if (source == Source.SEGMENT || source == Source.STEP) {
      Polynomials.basis(theta(), true, scratch);
    }
    for (int r = 0; r < variables.length; r++) {
      double slope = 0;
      if (source == Source.FRAME) {
        slope = derivatives[r] ? 0 : rates[variables[r]];
      } else if (source == Source.BEFORE_START) {
        slope = data[offsets[r] + 1] * scale;
      } else if (source == Source.SEGMENT || source == Source.STEP) {
        for (int term = 1; term < TERMS; term++) {
          slope += scratch[term] * data[row + offsets[r] + term];
        }
        slope *= scale;
      }
      rates[slot + r] = slope == 0 ? 0 : slope * factor;
    }
  }

  /** Takes note that the piece, or whether the delay is zero, has changed. */
  void moved() {
    validFrom = Double.NaN;
    frame.values[frame.layout.beforeStart(index)] = piece.beforeStart() && !present ? 1 : 0;
  }
}
