package org.ihdde.verified.internal.reach;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import org.ihdde.verified.internal.number.Interval;
import org.ihdde.verified.internal.taylor.Constraints;
import org.ihdde.verified.internal.taylor.Polynomials;
import org.ihdde.verified.internal.taylor.TaylorModel;

/** Keeps the pieces few by joining those of one location, the closest first. */
final class PieceJoiner {
  private PieceJoiner() {}

  /** Takes the share of the run that a step is. Short steps leave room for few pieces. */
  static List<SetPiece> apply(List<SetPiece> pieces, double share) {
    int slices =
        (int)
            Math.max(
                ReachTuning.FEWEST_SLICES,
                Math.min(share * ReachTuning.SLICE_STEPS, ReachTuning.MOST_SLICES));
    boolean crowded = pieces.size() > 2 * ReachLimits.CROSSING_PIECES;
    List<SetPiece> result = new ArrayList<>();
    Map<List<?>, List<SetPiece>> groups = new LinkedHashMap<>();
    for (SetPiece piece : pieces) {
      Regime regime = piece.regime();
      if ((crowded || regime.rough()) && regime.birth() == null && regime.expiry() == null) {
        groups
            .computeIfAbsent(
                List.of(regime.location().key(), regime.past().form()), key -> new ArrayList<>())
            .add(piece);
      } else {
        result.add(piece);
      }
    }
    for (List<SetPiece> group : groups.values()) {
      int most = crowded ? (group.size() + 1) / 2 : slices;
      boolean joined = true;
      while (joined && group.size() > 1) {
        joined = joinClosest(group, group.size() > most);
      }
      result.addAll(group);
    }
    return result;
  }

  /** Joins two that are nearly the same, or else the closest if it must. Tells whether it has. */
  private static boolean joinClosest(List<SetPiece> group, boolean must) {
    List<Interval> all =
        group.stream().map(SetPiece::box).reduce(IntervalVectors::hull).orElseThrow();
    int first = 0;
    int second = 1;
    double least = Double.POSITIVE_INFINITY;
    for (int a = 0; a < group.size(); a++) {
      for (int b = a + 1; b < group.size(); b++) {
        double size = 0;
        boolean alike = true;
        for (int i = 0; i < all.size(); i++) {
          Interval one = group.get(a).box().get(i);
          Interval other = group.get(b).box().get(i);
          double floor = ReachTuning.NARROWEST * all.get(i).magnitude() + Double.MIN_NORMAL;
          size += one.hull(other).radius() / (all.get(i).radius() + floor);
          alike &=
              one.hull(other).radius()
                  <= ReachTuning.FREE_JOIN * Math.max(one.radius(), other.radius()) + floor;
        }
        size = alike ? -1 / (1 + size) : must ? size : Double.POSITIVE_INFINITY;
        if (size < least) {
          least = size;
          first = a;
          second = b;
        }
      }
    }
    if (least == Double.POSITIVE_INFINITY) {
      return false;
    }
    SetPiece other = group.remove(second);
    group.set(first, join(group.get(first), other));
    return true;
  }

  /** A new symbol leads from the one to the other. That holds both, whatever their symbols mean. */
  private static SetPiece join(SetPiece a, SetPiece b) {
    Polynomials algebra = new Polynomials();
    int symbol = Math.max(a.symbols(), b.symbols());
    BinaryOperator<TaylorModel> join = (x, y) -> algebra.join(x, y, symbol);
    List<Interval> box = IntervalVectors.hull(extent(a, algebra), extent(b, algebra));
    List<TaylorModel> coordinates = new ArrayList<>();
    for (int i = 0; i < box.size(); i++) {
      TaylorModel joined = join.apply(a.coordinates().get(i), b.coordinates().get(i));
      boolean loose = algebra.range(joined).radius() > ReachTuning.LOOSE_JOIN * box.get(i).radius();
      coordinates.add(loose ? TaylorModel.of(box.get(i)) : joined);
    }
    Regime first = a.regime();
    Regime second = b.regime();
    Set<Integer> sliced = new HashSet<>(first.sliced());
    sliced.addAll(second.sliced());
    Location location = first.location().join(second.location());
    Past past = first.past().join(second.past(), join);
    return SetPiece.absorbErrors(
        coordinates,
        symbol + 1,
        box,
        new Regime(location, Constraints.NONE, past, null, null, Set.of(), sliced, true));
  }

  private static List<Interval> extent(SetPiece piece, Polynomials algebra) {
    List<Interval> extent = new ArrayList<>(piece.box());
    for (int i = 0; i < extent.size() && !piece.regime().constraints().models().isEmpty(); i++) {
      Interval side = extent.get(i);
      extent.set(
          i,
          piece
              .regime()
              .constraints()
              .range(piece.coordinates().get(i), algebra)
              .filter(side::meets)
              .map(side::intersect)
              .orElse(side));
    }
    return extent;
  }
}
