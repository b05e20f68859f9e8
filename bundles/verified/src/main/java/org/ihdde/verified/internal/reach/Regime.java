package org.ihdde.verified.internal.reach;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ihdde.verified.internal.symbolic.Constants;
import org.ihdde.verified.internal.symbolic.Term;
import org.ihdde.verified.internal.taylor.Constraints;
import org.ihdde.verified.internal.taylor.TaylorModel;
import org.jspecify.annotations.Nullable;

/**
 * Which points of a piece are solutions, and what they obey.
 *
 * <p>A piece that an instant has made starts before that instant, with its equations followed
 * backwards. A point of it is a solution only from its birth on, and until it meets a surface.
 *
 * @param birth each point's time of birth, until all are born
 * @param expiry a time at which all have met a surface, if one is known
 * @param crossed the surfaces whose crossings all have their pieces already
 * @param sliced the surfaces that the piece crosses a step at a time
 * @param rough whether it stems from such a slice, and so is to be joined with its like
 */
record Regime(
    Location location,
    Constraints constraints,
    Past past,
    @Nullable TaylorModel birth,
    @Nullable Term expiry,
    Set<Integer> crossed,
    Set<Integer> sliced,
    boolean rough) {
  static Regime of(
      Location location,
      Constraints constraints,
      Past past,
      @Nullable TaylorModel birth,
      boolean rough) {
    return new Regime(location, constraints, past, birth, null, Set.of(), Set.of(), rough);
  }

  /** Tells whether it is a slice or gives slices. */
  boolean isCoarse() {
    return rough || !sliced.isEmpty();
  }

  /** Returns how many terms a coordinate keeps. */
  int mostTerms() {
    boolean smooth = location.watches().isEmpty() && past.tracks().isEmpty();
    return rough
        ? ReachTuning.MOST_ROUGH_TERMS
        : smooth ? ReachTuning.MOST_TERMS : ReachTuning.MOST_HYBRID_TERMS;
  }

  /** Changes the symbols. */
  Regime map(UnaryOperator<TaylorModel> change) {
    return with(
        location,
        constraints.map(change),
        past.map(change),
        birth == null ? null : change.apply(birth));
  }

  Regime with(Location place, Constraints limits, Past history, @Nullable TaylorModel born) {
    return new Regime(place, limits, history, born, expiry, crossed, sliced, rough);
  }

  Regime afterCrossing(int surface, Term over) {
    Term first = expiry != null && Constants.enclose(expiry.minus(over)).sign() < 0 ? expiry : over;
    return new Regime(
        location, constraints, past, birth, first, plus(crossed, surface), sliced, rough);
  }

  Regime afterSlicing(int surface) {
    return new Regime(
        location, constraints, past, birth, expiry, crossed, plus(sliced, surface), rough);
  }

  private static Set<Integer> plus(Set<Integer> surfaces, int surface) {
    return Stream.concat(surfaces.stream(), Stream.of(surface))
        .collect(Collectors.toUnmodifiableSet());
  }

  /** Returns models that a reduction of the symbols should spare, beside the coordinates. */
  List<TaylorModel> samples() {
    List<TaylorModel> samples = new ArrayList<>(constraints.models());
    samples.addAll(past.samples());
    if (birth != null) {
      samples.add(birth);
    }
    return samples;
  }
}
