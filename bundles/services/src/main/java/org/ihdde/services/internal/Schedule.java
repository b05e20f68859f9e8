package org.ihdde.services.internal;

import java.util.List;
import java.util.function.LongToDoubleFunction;
import org.ihdde.io.Decimals;
import org.ihdde.services.Sampling;

/** The times of a {@link Sampling} within a run, one after another. */
final class Schedule {
  private static final double MOST_ROWS = 1e10;

  /** Times that are this many units in the last place apart differ by rounding alone. */
  private static final int ROUNDING = 4;

  private final LongToDoubleFunction times;
  private final double stop;
  private long index;
  private double next;

  private Schedule(LongToDoubleFunction times, double stop) {
    this.times = times;
    this.stop = stop;
    this.next = time(0);
  }

  /** Throws an {@link IllegalArgumentException} if the sampling does not suit the run. */
  static Schedule of(Sampling sampling, double start, double stop) {
    if (sampling instanceof Sampling.At at) {
      List<Double> times = at.times();
      requireWithin(times.get(0), start, stop);
      requireWithin(times.get(times.size() - 1), start, stop);
      return new Schedule(
          i -> i < times.size() ? Math.max(start, times.get((int) i)) : Double.POSITIVE_INFINITY,
          stop);
    }
    if (sampling instanceof Sampling.Every every) {
      if (Double.isFinite(stop) && (stop - start) / every.interval() > MOST_ROWS) {
        throw new IllegalArgumentException(
            "an interval of " + Decimals.exact(every.interval()) + " gives more than 1e10 rows");
      }
      return new Schedule(DecimalGrid.stepping(start, every.interval())::point, stop);
    }
    if (!Double.isFinite(stop)) {
      throw new IllegalArgumentException("a run without a stop time needs an interval or times");
    }
    int count = ((Sampling.Intervals) sampling).count();
    return new Schedule(DecimalGrid.dividing(start, stop, count)::point, stop);
  }

  /** Returns the next time, or positive infinity after the last. */
  double next() {
    return next;
  }

  void advance() {
    next = next == stop ? Double.POSITIVE_INFINITY : time(++index);
  }

  private double time(long position) {
    double time = times.applyAsDouble(position);
    return Double.isFinite(time) && (time > stop || alike(time, stop)) ? stop : time;
  }

  static boolean alike(double one, double other) {
    return Math.abs(one - other) <= ROUNDING * Math.ulp(Math.min(Math.abs(one), Math.abs(other)));
  }

  private static void requireWithin(double time, double start, double stop) {
    if ((time < start && !alike(time, start)) || (time > stop && !alike(time, stop))) {
      throw new IllegalArgumentException(
          "the time %s lies outside the run, which goes from %s to %s"
              .formatted(Decimals.exact(time), Decimals.exact(start), Decimals.exact(stop)));
    }
  }
}
