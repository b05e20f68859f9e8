package org.ihdde.solver.internal.past;

import java.util.Arrays;
import java.util.List;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.spi.Delay;

/**
 * A stretch of the past on which each variable is one polynomial: a segment of the history, the
 * step in hand, or what lies between two points before the start. An integrand reads through one.
 */
public final class Stretch {
  /** Where its polynomials come from. */
  public enum Source {
    BEFORE_START,
    SEGMENT,
    STEP,
    /** The time has been forgotten, or is no number. Every value is NaN. */
    NOTHING
  }

  private final Frame frame;
  private final Past past;
  private final int[] variables;
  private final boolean[] derivatives;
  private final double[] coefficients;
  private final double[] basis = new double[Polynomials.TERMS];

  private Source source = Source.NOTHING;
  private long segment;
  private double lower;
  private double upper;
  private double origin;
  private double scale;

  public Stretch(Frame frame, Past past, List<Delay.Reading> readings) {
    this.frame = frame;
    this.past = past;
    variables = new int[readings.size()];
    derivatives = new boolean[readings.size()];
    for (int r = 0; r < variables.length; r++) {
      variables[r] = readings.get(r).variable();
      derivatives[r] = readings.get(r).derivative();
    }
    coefficients = new double[Polynomials.TERMS * variables.length];
  }

  public Source source() {
    return source;
  }

  public long segment() {
    return segment;
  }

  public double lower() {
    return lower;
  }

  public double upper() {
    return upper;
  }

  /** Returns the slots of the variables that are read. Do not change the array. */
  public int[] variables() {
    return variables;
  }

  public boolean isDerivative(int reading) {
    return derivatives[reading];
  }

  public double theta(double time) {
    return (time - origin) * scale;
  }

  /** Returns whether a time belongs to it. */
  public boolean holds(double time) {
    return Double.isNaN(time) ? Double.isNaN(lower) : time >= lower && time < upper;
  }

  /** Becomes the stretch that holds a time. */
  public void seek(double time) {
    History history = past.history;
    if (variables.length == 0 && !Double.isNaN(time)) {
      // Only the flag for the start is read, so nothing else ends the stretch.
      boolean before = time < frame.start;
      become(
          before ? Source.BEFORE_START : Source.SEGMENT,
          before ? Double.NEGATIVE_INFINITY : frame.start,
          before ? frame.start : Double.POSITIVE_INFINITY);
    } else if (time < frame.start) {
      loadBeforeStart(time);
    } else if (time >= past.step.start) {
      loadStep();
    } else if (time >= history.start(history.first())) {
      loadSegment(history.find(time, history.first(), history.end() - 1, segment));
    } else {
      become(
          Source.NOTHING,
          Double.isNaN(time) ? time : frame.start,
          Double.isNaN(time) ? time : history.start(history.first()));
      Arrays.fill(coefficients, Double.NaN);
    }
    for (int r = 0; r < variables.length; r++) {
      if (derivatives[r]) {
        Polynomials.differentiate(coefficients, Polynomials.TERMS * r, scale);
      }
    }
  }

  private void become(Source kind, double from, double to) {
    source = kind;
    lower = from;
    upper = to;
  }

  private void loadBeforeStart(double time) {
    BreakingPoints points = past.points;
    long next = points.firstAfter(time);
    become(
        Source.BEFORE_START,
        next > points.first() ? points.get(next - 1).time() : Double.NEGATIVE_INFINITY,
        next < points.end() ? Math.min(frame.start, points.get(next).time()) : frame.start);
    origin = upper;
    scale = 1;
    Arrays.fill(coefficients, 0);
    for (int r = 0; r < variables.length; r++) {
      coefficients[Polynomials.TERMS * r] = past.inputPast.value(variables[r], lower, upper);
      coefficients[Polynomials.TERMS * r + 1] = past.inputPast.slope(variables[r], lower);
    }
  }

  private void loadSegment(long found) {
    History history = past.history;
    segment = found;
    become(Source.SEGMENT, history.start(found), history.until(found));
    origin = lower;
    scale = 1 / history.size(found);
    for (int r = 0; r < variables.length; r++) {
      int offset = history.offset(found, frame.structure.column(variables[r]));
      System.arraycopy(
          history.data(found), offset, coefficients, Polynomials.TERMS * r, Polynomials.TERMS);
    }
  }

  private void loadStep() {
    Step step = past.step;
    past.overlapped |= frame.values[frame.layout.time()] > step.start;
    boolean continued = past.continuesLastSegment();
    if (continued) {
      loadSegment(past.history.end() - 1);
    }
    become(Source.STEP, step.start, Double.POSITIVE_INFINITY);
    if (continued) {
      return;
    }
    double size = step.size > 0 ? step.size : 1;
    origin = lower;
    scale = 1 / size;
    for (int r = 0; r < variables.length; r++) {
      past.copyCourse(variables[r], size, coefficients, Polynomials.TERMS * r);
      if (past.atInstant() && variables[r] < step.states) {
        // The step will start from what the events leave.
        coefficients[Polynomials.TERMS * r] = frame.values[variables[r]];
      }
    }
  }

  /** Writes the readings at a time, which may lie a little outside, to {@code out[at]} on. */
  public void read(double time, double[] out, int at) {
    double theta = theta(time);
    for (int r = 0; r < variables.length; r++) {
      out[at + r] = Polynomials.value(coefficients, Polynomials.TERMS * r, theta);
    }
  }

  /** Returns how fast a reading changes with the time at which it is read. */
  public double slope(int reading, double time) {
    Polynomials.basis(theta(time), true, basis);
    double slope = 0;
    for (int term = 1; term < Polynomials.TERMS; term++) {
      slope += basis[term] * coefficients[Polynomials.TERMS * reading + term];
    }
    return slope * scale;
  }
}
