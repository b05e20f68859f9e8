package org.ihdde.ui.internal.results;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ihdde.io.plot.Curves;
import org.ihdde.io.plot.Limits;
import org.ihdde.io.plot.Series;
import org.ihdde.io.plot.Stacking;
import org.ihdde.io.plot.Trace;
import org.jspecify.annotations.Nullable;

/** The curves of a run, over common times. */
final class Solution {
  static final Solution NONE = new Solution(new double[0], List.of(), List.of());

  /** So many panels are large enough to read in a view of the usual height. */
  private static final int FIRST_PANELS = 3;

  /** Longer curves are thinned to what a screen can show. */
  private static final int MOST_POINTS = 8000;

  private final double[] times;
  private final List<Curve> curves;
  private final Map<String, Curve> byName = new HashMap<>();
  private final List<Double> events;
  private final List<String> suggested;

  /** Takes the times of the events and switches too. */
  Solution(double[] times, List<Curve> curves, List<Double> events) {
    this.times = times;
    this.curves = curves;
    this.events = events;
    curves.forEach(curve -> byName.put(curve.name(), curve));
    List<Stacking.Curve> sample =
        IntStream.of(Curves.sample(curves.stream().map(Curve::quantity).toList()))
            .mapToObj(
                i -> Stacking.Curve.of(curves.get(i).quantity(), overTime(curves.get(i), null)))
            .toList();
    suggested =
        Stacking.groups(sample).stream()
            .limit(FIRST_PANELS)
            .flatMap(List::stream)
            .map(curve -> curve.quantity().name())
            .toList();
  }

  List<Curve> curves() {
    return curves;
  }

  Optional<Curve> curve(String name) {
    return Optional.ofNullable(byName.get(name));
  }

  List<Double> events() {
    return events;
  }

  /** Returns the curves to plot until the user has chosen. */
  List<String> suggested() {
    return suggested;
  }

  /** Returns how many numbers it keeps in memory. */
  long size() {
    return (long) times.length * curves.size();
  }

  /** Returns a curve's points, of which those between some limits matter, or else all. */
  Series overTime(Curve curve, @Nullable Limits limits) {
    double[] values = curve.values().get();
    if (times.length <= MOST_POINTS) {
      return new Series(times, values);
    }
    Trace trace = new Trace();
    for (int row = 0; row < times.length; row++) {
      boolean before = limits != null && times[Math.min(row + 1, times.length - 1)] < limits.low();
      boolean after = limits != null && times[Math.max(row - 1, 0)] > limits.high();
      if (!before && !after) {
        trace.add(times[row], values[row]);
      }
    }
    return trace.series();
  }
}
