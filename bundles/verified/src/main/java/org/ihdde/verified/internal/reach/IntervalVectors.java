package org.ihdde.verified.internal.reach;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ihdde.verified.internal.number.Interval;
import org.ihdde.verified.internal.number.Up;

/** Operations on vectors of intervals, and on vectors of upper bounds. */
final class IntervalVectors {
  private IntervalVectors() {}

  static Interval[] zero(int size) {
    Interval[] zero = new Interval[size];
    Arrays.fill(zero, Interval.ZERO);
    return zero;
  }

  static Interval[] plus(Interval[] a, Interval[] b) {
    Interval[] sum = new Interval[a.length];
    Arrays.setAll(sum, i -> a[i].plus(b[i]));
    return sum;
  }

  static Interval[] minus(Interval[] a, Interval[] b) {
    Interval[] difference = new Interval[a.length];
    Arrays.setAll(difference, i -> a[i].minus(b[i]));
    return difference;
  }

  /** Returns a box that holds two. One without sides is empty. */
  static List<Interval> hull(List<Interval> a, List<Interval> b) {
    if (a.isEmpty() || b.isEmpty()) {
      return a.isEmpty() ? b : a;
    }
    return IntStream.range(0, a.size()).mapToObj(i -> a.get(i).hull(b.get(i))).toList();
  }

  static Interval[] within(double[] radii) {
    return Arrays.stream(radii).mapToObj(Interval::within).toArray(Interval[]::new);
  }

  /** Adds to some bounds the size of a vector times a positive weight. */
  static void addSize(double[] bounds, Interval[] vector, double weight) {
    Arrays.setAll(bounds, i -> Up.add(bounds[i], Up.multiply(vector[i].magnitude(), weight)));
  }

  static double largest(double[] bounds) {
    double largest = 0;
    for (double bound : bounds) {
      largest = Math.max(largest, bound);
    }
    return largest;
  }
}
