package org.ihdde.verified.internal.reach;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ihdde.verified.internal.taylor.TaylorModel;

/**
 * What the solutions of a piece have been, as far back as a lag reaches. Immutable.
 *
 * @param tracks in the order of time; the last goes on
 * @param current for each lag, the position of the track that it reads
 */
record Past(List<Track> tracks, List<Integer> current) {
  static final Past NONE = new Past(List.of(), List.of());

  /** So many values of the past of each variable have a say in which symbols are kept. */
  private static final int SAMPLES = 3;

  /** Returns the track after the one that a lag reads. */
  Optional<Track> next(int lag) {
    int position = current.get(lag) + 1;
    return position < tracks.size() ? Optional.of(tracks.get(position)) : Optional.empty();
  }

  Track read(int lag) {
    return tracks.get(current.get(lag));
  }

  Track last() {
    return tracks.get(tracks.size() - 1);
  }

  /** Adds segments to the track at a position. */
  Past plus(int position, Map<Integer, Segment> segments) {
    List<Track> more = new ArrayList<>(tracks);
    more.set(position, tracks.get(position).plus(segments));
    return new Past(more, current);
  }

  /** Adds segments to the track that goes on. */
  Past plus(Map<Integer, Segment> segments) {
    return tracks.isEmpty() ? this : plus(tracks.size() - 1, segments);
  }

  Past plus(Track track) {
    return new Past(Stream.concat(tracks.stream(), Stream.of(track)).toList(), current);
  }

  /** Returns the past after a lag has come to its next track. */
  Past passed(int lag) {
    List<Integer> next = new ArrayList<>(current);
    next.set(lag, current.get(lag) + 1);
    return new Past(tracks, next);
  }

  /** Drops what no lag reads any more, given the earliest time that one does. */
  Past since(double time) {
    int first = current.stream().min(Integer::compare).orElse(0);
    return new Past(
        tracks.stream().skip(first).map(track -> track.since(time)).toList(),
        current.stream().map(position -> position - first).toList());
  }

  Past map(UnaryOperator<TaylorModel> change) {
    return new Past(tracks.stream().map(track -> track.map(change)).toList(), current);
  }

  /** Returns what two pasts must share to be joined. */
  List<?> form() {
    return List.of(tracks.stream().map(Track::form).toList(), current);
  }

  Past join(Past other, BinaryOperator<TaylorModel> join) {
    return new Past(
        IntStream.range(0, tracks.size())
            .mapToObj(i -> tracks.get(i).join(other.tracks.get(i), join))
            .toList(),
        current);
  }

  /** Returns a few models that stand for all. */
  List<TaylorModel> samples() {
    List<TaylorModel> samples = new ArrayList<>();
    Map<Integer, List<Segment>> all = new TreeMap<>();
    for (Track track : tracks) {
      track
          .segments()
          .forEach((i, more) -> all.computeIfAbsent(i, key -> new ArrayList<>()).addAll(more));
    }
    tracks.stream().skip(1).limit(SAMPLES).forEach(track -> samples.add(track.birth()));
    for (List<Segment> segments : all.values()) {
      for (int k = 0; k < SAMPLES; k++) {
        samples.add(segments.get(k * segments.size() / SAMPLES).coefficients().get(0));
      }
    }
    return samples;
  }
}
