package org.ihdde.verified.internal.reach;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ihdde.verified.internal.number.Interval;
import org.ihdde.verified.internal.symbolic.Term;

/**
 * Where the solutions of one piece are, at a time or in a step.
 *
 * @param box holds all its points, whether they are solutions or not
 * @param region its solutions, if that may be less than the box
 */
record Extent(List<Interval> box, Optional<Supplier<Region>> region, Location location) {
  /** Bounds the states of all. A region is only looked into where it would widen the result. */
  static List<Interval> hull(List<Extent> extents, int states) {
    return IntStream.range(0, states)
        .mapToObj(state -> new Interval(-farthest(extents, state, -1), farthest(extents, state, 1)))
        .toList();
  }

  private static double farthest(List<Extent> extents, int state, int side) {
    ToDoubleFunction<Extent> plain =
        each -> each.location.clip(1 + state, each.box.get(state)).times(side).upper();
    double farthest = Double.NEGATIVE_INFINITY;
    for (Extent each :
        extents.stream().sorted(Comparator.comparingDouble(plain).reversed()).toList()) {
      double own = plain.applyAsDouble(each);
      if (own > farthest && each.region.isPresent()) {
        own =
            Math.min(
                own, each.region.get().get().farthest(Term.variable(1 + state), side, farthest));
      }
      farthest = Math.max(farthest, own);
    }
    if (farthest == Double.NEGATIVE_INFINITY) {
      throw new IllegalStateException("no piece holds the solutions");
    }
    return farthest;
  }
}
