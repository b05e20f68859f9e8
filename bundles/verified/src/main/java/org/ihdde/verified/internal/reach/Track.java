package org.ihdde.verified.internal.reach;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ihdde.verified.internal.number.Interval;
import org.ihdde.verified.internal.symbolic.Term;
import org.ihdde.verified.internal.taylor.TaylorModel;
import org.jspecify.annotations.Nullable;

/**
 * The past of a piece from one instant to the next at which what is read changes its course. Each
 * solution's variables lie, at each time in between, in at least one of the segments.
 *
 * @param birth the time of that instant
 * @param entries each variable just after it
 * @param segments of each variable
 */
record Track(
    Track.Form form,
    TaylorModel birth,
    Map<Integer, TaylorModel> entries,
    Map<Integer, List<Segment>> segments) {
  /**
   * What is known of a track in symbols.
   *
   * @param time the time of its birth, which is closed if it is exact
   * @param courses of each variable
   * @param started whether it lies after the start
   */
  record Form(Term time, Map<Integer, Course> courses, boolean started, boolean slides) {}

  /**
   * What is known of a variable in symbols.
   *
   * @param before its limit before the track, which is closed if it is exact
   * @param after its first value, likewise
   * @param formula its value as a function of the time, if that is known
   */
  record Course(Term before, Term after, boolean jumps, Term rate, @Nullable Term formula) {}

  Course course(int variable) {
    return Objects.requireNonNull(form.courses().get(variable));
  }

  List<Segment> segments(int variable) {
    return segments.getOrDefault(variable, List.of());
  }

  Track plus(Map<Integer, Segment> more) {
    Map<Integer, List<Segment>> all = new TreeMap<>(segments);
    more.forEach(
        (i, segment) ->
            all.put(i, Stream.concat(segments(i).stream(), Stream.of(segment)).toList()));
    return new Track(form, birth, entries, all);
  }

  /** Drops the segments that end before a time, but for each variable's last. */
  Track since(double time) {
    Map<Integer, List<Segment>> kept = new TreeMap<>();
    segments.forEach(
        (i, all) -> {
          List<Segment> late = all.stream().filter(each -> each.times().upper() >= time).toList();
          kept.put(i, late.isEmpty() ? List.of(all.get(all.size() - 1)) : late);
        });
    return new Track(form, birth, entries, kept);
  }

  Track map(UnaryOperator<TaylorModel> change) {
    Map<Integer, TaylorModel> values = new TreeMap<>();
    entries.forEach((i, value) -> values.put(i, change.apply(value)));
    Map<Integer, List<Segment>> changed = new TreeMap<>();
    segments.forEach(
        (i, all) -> changed.put(i, all.stream().map(each -> each.map(change)).toList()));
    return new Track(form, change.apply(birth), values, changed);
  }

  /** Returns a track that holds this one and another of the same form. */
  Track join(Track other, BinaryOperator<TaylorModel> join) {
    Map<Integer, TaylorModel> values = new TreeMap<>(entries);
    other.entries.forEach((i, value) -> values.merge(i, value, join));
    Map<Integer, List<Segment>> all = new TreeMap<>(segments);
    other.segments.forEach((i, more) -> all.merge(i, more, (a, b) -> join(a, b, join)));
    return new Track(form, join.apply(birth, other.birth), values, all);
  }

  /** A segment that only one of two pieces has says nothing wrong of the other, as it only adds. */
  private static List<Segment> join(
      List<Segment> first, List<Segment> second, BinaryOperator<TaylorModel> join) {
    List<Segment> left = new ArrayList<>(second);
    List<Segment> joined = new ArrayList<>();
    for (Segment a : first) {
      Segment b = left.stream().filter(each -> isTwin(a, each)).findFirst().orElse(null);
      if (b == null) {
        joined.add(a);
        continue;
      }
      left.remove(b);
      List<TaylorModel> coefficients =
          IntStream.rangeClosed(0, Segment.DEGREE)
              .mapToObj(k -> join.apply(a.coefficients().get(k), b.coefficients().get(k)))
              .toList();
      Interval slope =
          Stream.of(a.slope(), b.slope())
              .filter(Objects::nonNull)
              .reduce(Interval::hull)
              .orElse(null);
      joined.add(
          new Segment(a.window(), a.times(), coefficients, Math.max(a.error(), b.error()), slope)
              .map(UnaryOperator.identity()));
    }
    joined.addAll(left);
    return joined;
  }

  private static boolean isTwin(Segment a, Segment b) {
    return a.window().equals(b.window()) && a.times().equals(b.times());
  }
}
