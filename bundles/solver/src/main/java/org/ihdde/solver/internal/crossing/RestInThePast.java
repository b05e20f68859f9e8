package org.ihdde.solver.internal.crossing;

import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.past.Cursor;
import org.ihdde.solver.internal.past.History;
import org.ihdde.solver.internal.past.Past;

/**
 * Finds when a resting function that reads the past begins to move. A smooth function does so from
 * the start of a step or not at all. But a step may read many segments of the history, and the rest
 * may end with any of them, too smoothly for a breaking point.
 */
final class RestInThePast {
  private final Frame frame;
  private final Past past;
  private final EventIndicators guards;
  private final double[] values;

  RestInThePast(Frame frame, Past past, EventIndicators guards) {
    this.frame = frame;
    this.past = past;
    this.guards = guards;
    values = new double[guards.count];
  }

  /**
   * Returns the first time after the step's start at which a delay ends a rest, or infinity.
   *
   * @param rows the values of all guards at some times, from the start on
   */
  double firstEnd(int[] watched, int count, double[] times, double[][] rows) {
    double first = Double.POSITIVE_INFINITY;
    for (int i = 0; i < count; i++) {
      int guard = watched[i];
      double level = rows[0][guard];
      for (int node = 1; node < times.length && guards.resting(guard); node++) {
        if (rows[node][guard] != level) {
          guards.needBands();
          if (Math.abs(rows[node][guard] - level) > guards.band[guard]) {
            double end = end(guard, level, times[node]);
            first = end > past.step.start + frame.resolution(end) ? Math.min(first, end) : first;
            break;
          }
        }
      }
    }
    return first;
  }

  /**
   * Returns when the delays enter the segments in which a guard first moves, or the step's start.
   *
   * @param level its value at the start
   * @param moved a time at which it is outside its band
   */
  private double end(int guard, double level, double moved) {
    double still = past.step.start;
    for (double t = between(still, moved); t > still && t < moved; t = between(still, moved)) {
      guards.evaluate(t, values);
      if (Math.abs(values[guard] - level) > guards.band[guard]) {
        moved = t;
      } else {
        still = t;
      }
    }
    double end = past.step.start;
    for (Cursor cursor : past.watched) {
      end = entry(cursor, end, moved);
    }
    return end;
  }

  /** Returns from when on a delay reads the segment that it reads at the later of two times. */
  private double entry(Cursor cursor, double from, double to) {
    long segment = segment(cursor, to);
    if (segment(cursor, from) == segment) {
      return from;
    }
    for (double t = between(from, to); t > from && t < to; t = between(from, to)) {
      if (segment(cursor, t) == segment) {
        to = t;
      } else {
        from = t;
      }
    }
    return to;
  }

  /** Returns the middle, or an end if the time cannot tell the two apart. */
  private double between(double from, double to) {
    return to - from > Math.ulp(past.step.end) ? from + (to - from) / 2 : to;
  }

  private long segment(Cursor cursor, double t) {
    guards.evaluate(t, values);
    double argument = cursor.constant ? t - cursor.lag : cursor.argument();
    History history = past.history;
    return argument >= past.step.start || history.end() == history.first()
        ? history.end()
        : history.find(argument, history.first(), history.end() - 1, history.end() - 1);
  }
}
