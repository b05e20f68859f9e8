package org.ihdde.solver;

/**
 * The course of an input: straight lines between points, and a jump where a time is repeated.
 * Before its first point the input has its own value, and after the last it keeps that point's.
 * Points before the start are the input's past, unless it has a history.
 */
public final class Signal {
  private final double[] times;
  private final double[] values;

  /**
   * Copies the points.
   *
   * @throws IllegalArgumentException if there is none, one is not finite, or the times decrease
   */
  public Signal(double[] times, double[] values) {
    if (times.length == 0 || times.length != values.length) {
      throw new IllegalArgumentException("a signal needs at least one time, and a value for each");
    }
    this.times = times.clone();
    this.values = values.clone();
    for (int i = 0; i < times.length; i++) {
      if (!Double.isFinite(times[i]) || !Double.isFinite(values[i])) {
        throw new IllegalArgumentException("point " + (i + 1) + " of a signal is not finite");
      }
      if (i > 0 && times[i] < times[i - 1]) {
        throw new IllegalArgumentException("the times of a signal go back at " + times[i]);
      }
    }
  }

  /** Returns the number of points. */
  public int size() {
    return times.length;
  }

  /** Returns the time of a point. */
  public double time(int point) {
    return times[point];
  }

  /** Returns the value of a point. */
  public double value(int point) {
    return values[point];
  }
}
