package org.ihdde.solver.internal.bounds;

import java.util.Arrays;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.past.Cursor;
import org.ihdde.solver.internal.past.History;
import org.ihdde.solver.internal.past.Past;
import org.ihdde.solver.internal.past.Polynomials;
import org.ihdde.solver.spi.Delay;
import org.ihdde.solver.spi.Kernel;

/**
 * The ranges of what the delays read during a part of the step in hand. A pulse that earlier steps
 * have resolved can lie between the points at which a long step reads them.
 */
final class ReadingRanges {
  /** A segment may hold more than samples show if the interval is this many times as long. */
  static final double SHORT = 8;

  /** A deviation is hidden if the samples show less than this share of it. */
  private static final double VISIBLE = 0.01;

  private static final int SAMPLES = 9;

  private final Frame frame;
  private final Past past;
  private final History history;
  private final Cursor[] cursorOf;

  /** For each delay: its argument at the ends of the interval, and the segments that it covers. */
  private final double[] starts;

  private final double[] ends;
  private final long[] firsts;
  private final long[] lasts;
  private final boolean[] detailed;
  private final double[] coefficients = new double[Polynomials.TERMS];
  private final double[] nodes = new double[SAMPLES];
  private final double[] samples = new double[SAMPLES];
  private final Range part = new Range();

  ReadingRanges(Frame frame, Past past) {
    this.frame = frame;
    this.past = past;
    history = past.history;
    cursorOf = new Cursor[frame.layout.readings()];
    for (Cursor cursor : past.cursors) {
      int first = cursor.slot - frame.layout.reading(0);
      Arrays.fill(cursorOf, first, first + cursor.variables.length, cursor);
    }
    starts = new double[past.cursors.length];
    ends = new double[starts.length];
    firsts = new long[starts.length];
    lasts = new long[starts.length];
    detailed = new boolean[starts.length];
  }

  /** Chooses the interval, and returns whether a delay passes over detail that samples miss. */
  boolean over(double from, double to, Cursor[] delays) {
    findArguments(from, delays, starts);
    findArguments(to, delays, ends);
    boolean any = false;
    for (Cursor cursor : delays) {
      int d = cursor.index;
      double low = Math.min(starts[d], ends[d]);
      double high = Math.max(starts[d], ends[d]);
      long first = Math.max(cursor.piece.firstSegment(), history.first());
      long last = (cursor.piece.open() ? history.end() : cursor.piece.endSegment()) - 1;
      boolean recorded = !cursor.piece.beforeStart() && first <= last && low < past.step.start;
      firsts[d] = recorded ? history.find(low, first, last, cursor.segment()) : 0;
      lasts[d] = recorded ? history.find(high, firsts[d], last, cursor.segment()) : -1;
      detailed[d] = false;
      for (long segment = firsts[d]; segment <= lasts[d] && !detailed[d]; segment++) {
        detailed[d] = SHORT * history.size(segment) < high - low;
      }
      detailed[d] = detailed[d] && hidesAny(cursor);
      any |= detailed[d];
    }
    return any;
  }

  private boolean hidesAny(Cursor cursor) {
    for (int reading = 0; reading < cursor.variables.length; reading++) {
      if (hidden(cursor, reading) > 0) {
        return true;
      }
    }
    return false;
  }

  private void findArguments(double t, Cursor[] delays, double[] out) {
    if (past.varying.length > 0) {
      past.step.statesAt(t, frame.values);
      past.read(t, past.cursors);
    }
    for (Cursor cursor : delays) {
      double s = cursor.constant ? t - cursor.lag : cursor.argument();
      // Before the start, the state of such a delay stands at its start value.
      out[cursor.index] = s < frame.start && cursor.piece.spansStart() ? frame.start : s;
    }
  }

  void load(int slot, Range out) {
    Cursor cursor = cursorOf[slot - frame.layout.reading(0)];
    int d = cursor.index;
    int reading = slot - cursor.slot;
    if (!(Math.abs(starts[d]) < Kernel.DORMANT && Math.abs(ends[d]) < Kernel.DORMANT)) {
      out.set(0);
    } else if (cursor.piece.beforeStart()) {
      // Only an input's past moves there, along a straight line.
      Delay.Reading read = cursor.delay.readings().get(reading);
      double first = past.inputPast.value(read.variable(), cursor.piece.lower(), starts[d]);
      double last = past.inputPast.value(read.variable(), cursor.piece.lower(), ends[d]);
      out.set(
          read.derivative() ? 0 : Math.min(first, last),
          read.derivative() ? 0 : Math.max(first, last));
    } else {
      enclose(cursor, reading, out);
      if (detailed[d]) {
        out.hide(hidden(cursor, reading));
      }
    }
  }

  /** Bounds each polynomial's distance from the chord across the interval. */
  private void enclose(Cursor cursor, int reading, Range out) {
    int d = cursor.index;
    double first = valueAt(cursor, reading, starts[d]);
    double last = valueAt(cursor, reading, ends[d]);
    double low = Math.min(starts[d], ends[d]);
    double high = Math.max(starts[d], ends[d]);
    double rate = high > low ? (last - first) / (ends[d] - starts[d]) : 0;
    double least = Math.min(first, last);
    double most = Math.max(first, last);
    double radius = 0;
    boolean inStep = lasts[d] < firsts[d] || (cursor.piece.open() && high > past.step.start);
    for (long segment = firsts[d]; segment <= lasts[d] + (inStep ? 1 : 0); segment++) {
      boolean stored = segment <= lasts[d];
      double origin = stored ? history.start(segment) : past.step.start;
      double size = load(cursor, reading, segment);
      double from = segment == firsts[d] ? low : origin;
      double to = stored && (segment < lasts[d] || inStep) ? history.until(segment) : high;
      StepRanges.enclose(coefficients, (from - origin) / size, (to - origin) / size, part);
      double chord = first + rate * ((from + to) / 2 - starts[d]);
      double turn = Math.abs(part.slope - rate * (to - from) / 2);
      radius = Math.max(radius, Math.abs(part.middle - chord) + turn + part.radius);
      least = Math.min(least, part.lower);
      most = Math.max(most, part.upper);
    }
    if (cursor.constant) {
      out.setBoth(least, most, (first + last) / 2, (last - first) / 2, radius);
    } else {
      out.set(least, most);
    }
  }

  /** Loads a segment, or after the delay's last one the step in hand, and returns its size. */
  private double load(Cursor cursor, int reading, long segment) {
    int variable = cursor.variables[reading];
    boolean stored = segment <= lasts[cursor.index];
    double size = stored ? history.size(segment) : past.step.size;
    if (stored) {
      int offset = history.offset(segment, frame.structure.column(variable));
      System.arraycopy(history.data(segment), offset, coefficients, 0, Polynomials.TERMS);
    } else {
      past.copyCourse(variable, size, coefficients, 0);
    }
    if (cursor.delay.readings().get(reading).derivative()) {
      Polynomials.differentiate(coefficients, 0, 1 / size);
    }
    return size;
  }

  private double valueAt(Cursor cursor, int reading, double s) {
    int d = cursor.index;
    boolean inStep = lasts[d] < firsts[d] || (cursor.piece.open() && s > past.step.start);
    long segment = inStep ? lasts[d] + 1 : history.find(s, firsts[d], lasts[d], firsts[d]);
    double origin = inStep ? past.step.start : history.start(segment);
    double size = load(cursor, reading, segment);
    return Polynomials.value(coefficients, 0, (s - origin) / size);
  }

  /** Returns how far short segments leave the polynomial through samples that hardly show it. */
  private double hidden(Cursor cursor, int reading) {
    int d = cursor.index;
    double highestTerm = 0;
    double size = 0;
    for (int j = 0; j < SAMPLES; j++) {
      double fraction = (1 - Math.cos(Math.PI * j / (SAMPLES - 1))) / 2;
      nodes[j] = starts[d] + fraction * (ends[d] - starts[d]);
      samples[j] = valueAt(cursor, reading, nodes[j]);
      highestTerm += weight(j) * samples[j] / (SAMPLES - 1);
      size = Math.max(size, Math.abs(samples[j]));
    }
    double deviation = 0;
    for (long segment = firsts[d]; segment <= lasts[d]; segment++) {
      double s = (history.start(segment) + history.until(segment)) / 2;
      if ((s - starts[d]) * (s - ends[d]) < 0) {
        deviation = Math.max(deviation, Math.abs(valueAt(cursor, reading, s) - interpolate(s)));
      }
    }
    // The past itself is no smoother than the tolerance.
    double shown = Math.abs(highestTerm) + VISIBLE * frame.settings.relativeTolerance() * size;
    return VISIBLE * deviation > shown ? deviation : 0;
  }

  /** The barycentric formula for Chebyshev points. */
  private double interpolate(double s) {
    double above = 0;
    double below = 0;
    for (int j = 0; j < SAMPLES; j++) {
      if (s == nodes[j]) {
        return samples[j];
      }
      above += weight(j) / (s - nodes[j]) * samples[j];
      below += weight(j) / (s - nodes[j]);
    }
    return above / below;
  }

  private static double weight(int j) {
    return (j % 2 == 0 ? 1 : -1) * (j == 0 || j == SAMPLES - 1 ? 0.5 : 1);
  }
}
