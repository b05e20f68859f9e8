package org.ihdde.verified.internal.reach;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.ihdde.verified.internal.hybrid.Lags;
import org.ihdde.verified.internal.hybrid.SmoothPhase;
import org.ihdde.verified.internal.number.Interval;
import org.ihdde.verified.internal.taylor.Polynomials;
import org.ihdde.verified.internal.taylor.TaylorModel;

/** All that acts on a piece in a window, beside its coordinates: the time and the past. */
final class Surroundings {
  private final Layout layout;
  private final Past past;
  private final Window window;
  private final Polynomials algebra;
  private final List<Segment> readings = new ArrayList<>();

  Surroundings(Layout layout, Past past, Window window, Polynomials algebra) {
    this.layout = layout;
    this.past = past;
    this.window = window;
    this.algebra = algebra;
    for (Lags.Reading reading : layout.readings()) {
      List<Segment> segments = past.read(reading.lag()).segments(reading.variable());
      readings.add(Segment.fit(segments, window.earlier(layout.lag(reading.lag())), algebra));
    }
  }

  Window window() {
    return window;
  }

  Polynomials algebra() {
    return algebra;
  }

  /** Returns a reading as a function of the place in the window. */
  Segment reading(int reading) {
    return readings.get(reading);
  }

  /** Returns all variables, given the coordinates at a place in the window. */
  List<TaylorModel> variables(List<TaylorModel> coordinates, TaylorModel place) {
    return variables(
        coordinates, window.timeAt(place, algebra), r -> readings.get(r).at(place, algebra));
  }

  /** Encloses all variables all through the window, given a box that holds the coordinates. */
  List<Interval> bounds(List<Interval> box) {
    List<TaylorModel> coordinates = box.stream().map(TaylorModel::of).toList();
    return variables(
            coordinates,
            TaylorModel.of(window.times()),
            r -> TaylorModel.of(readings.get(r).bound()))
        .stream()
        .map(TaylorModel::bound)
        .toList();
  }

  private List<TaylorModel> variables(
      List<TaylorModel> coordinates, TaylorModel time, IntFunction<TaylorModel> values) {
    TaylorModel[] variables = layout.fixedValues();
    variables[SmoothPhase.TIME] = time;
    for (int i = 0; i < layout.size(); i++) {
      variables[layout.coordinates().get(i)] = coordinates.get(i);
    }
    for (int r = 0; r < readings.size(); r++) {
      Lags.Reading reading = layout.readings().get(r);
      variables[layout.reading(r)] = values.apply(r);
      variables[layout.slope(r)] =
          TaylorModel.of(Objects.requireNonNullElse(readings.get(r).slope(), Interval.ZERO));
      Track next = past.next(reading.lag()).orElse(null);
      if (next != null) {
        variables[layout.entry(r)] = Objects.requireNonNull(next.entries().get(reading.variable()));
        variables[layout.entrySlope(r)] = TaylorModel.of(entrySlope(next, reading.variable()));
        variables[layout.breakingPoint(reading.lag())] =
            next.birth().plus(layout.lag(reading.lag()));
      }
    }
    return List.of(variables);
  }

  private static Interval entrySlope(Track track, int variable) {
    Interval births = track.birth().bound();
    return track.segments(variable).stream()
        .filter(segment -> segment.times().meets(births))
        .flatMap(segment -> Stream.ofNullable(segment.slope()))
        .reduce(Interval::hull)
        .orElse(Interval.ZERO);
  }
}
