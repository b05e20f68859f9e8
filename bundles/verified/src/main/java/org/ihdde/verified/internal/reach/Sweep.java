package org.ihdde.verified.internal.reach;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ihdde.verified.internal.hybrid.Lags;
import org.ihdde.verified.internal.hybrid.SmoothPhase;
import org.ihdde.verified.internal.hybrid.WatchedSurface;
import org.ihdde.verified.internal.number.Interval;
import org.ihdde.verified.internal.number.IntervalArithmetic;
import org.ihdde.verified.internal.number.UnboundedException;
import org.ihdde.verified.internal.symbolic.Tape;
import org.ihdde.verified.internal.symbolic.Term;
import org.ihdde.verified.internal.taylor.Constraints;
import org.ihdde.verified.internal.taylor.Polynomials;
import org.ihdde.verified.internal.taylor.TaylorModel;
import org.jspecify.annotations.Nullable;

/** A piece all through a window. It belongs to one thread. */
final class Sweep {
  private final Layout layout;
  private final SetPiece piece;
  private final Surroundings around;
  private final Flow flow;
  private final Polynomials algebra;
  private final List<Interval> bounds;
  private @Nullable Region born;
  private @Nullable Region alive;

  /** Throws an {@link UnboundedException} if the window is too long or the piece too large. */
  Sweep(
      Layout layout,
      SetPiece piece,
      Window window,
      List<Approximation> choices,
      Polynomials algebra) {
    this.layout = layout;
    this.piece = piece;
    this.algebra = algebra;
    around = new Surroundings(layout, piece.regime().past(), window, algebra);
    flow = layout.dynamics(location().phase()).flow(piece, around, choices);
    bounds = around.bounds(flow.step().box());
  }

  SetPiece piece() {
    return piece;
  }

  Location location() {
    return piece.regime().location();
  }

  Surroundings around() {
    return around;
  }

  Flow flow() {
    return flow;
  }

  /** Returns the symbol of the place in the window, which follows all others. */
  int place() {
    return flow.symbols();
  }

  /** Returns all points from their births on, whether they have met a surface or not. */
  Region born() {
    if (born == null) {
      List<TaylorModel> path = flow.after(TaylorModel.affine(0.5, 0.5, place()));
      born = born(path, TaylorModel.affine(0, 1, place()));
    }
    return born;
  }

  /** Returns the points that are born, given their coordinates at a place in the window. */
  Region born(List<TaylorModel> coordinates, TaylorModel place) {
    List<TaylorModel> variables = around.variables(coordinates, place);
    Constraints constraints = piece.regime().constraints();
    TaylorModel birth = piece.regime().birth();
    if (birth != null) {
      constraints = constraints.and(algebra.plus(variables.get(SmoothPhase.TIME), birth, -1));
    }
    return new Region(variables, constraints, algebra);
  }

  /** Returns the points that may be solutions. */
  Region alive() {
    if (alive == null) {
      alive = alive(born());
    }
    return alive;
  }

  /** Leaves of a region in this window the points that are on the right side of each surface. */
  Region alive(Region region) {
    Region left = region;
    for (WatchedSurface watch : location().watches()) {
      if (!isPlainly(watch.surface(), watch.side())) {
        left = left.where(watch.surface(), watch.side());
      }
    }
    return left;
  }

  /** Tells whether some points may not be solutions at some time in the window. */
  boolean isPartial() {
    return piece.regime().birth() != null
        || !piece.regime().constraints().models().isEmpty()
        || location().watches().stream()
            .anyMatch(watch -> !isPlainly(watch.surface(), watch.side()));
  }

  /** Tells whether a term has a sign all over the box of the step, which is quick to see. */
  boolean isPlainly(Term term, int side) {
    try {
      return Tape.evaluate(term, IntervalArithmetic.INSTANCE, bounds).times(side).lower() > 0;
    } catch (UnboundedException e) {
      return false;
    }
  }

  /** Returns the course of each variable that a lag reads, from the window's start to a time. */
  Map<Integer, Segment> record(double until) {
    Map<Integer, Segment> segments = new TreeMap<>();
    Window window = around.window();
    Interval times = new Interval(window.start().lower(), Math.max(until, window.start().upper()));
    for (Lags.Reading reading : layout.readings()) {
      segments.computeIfAbsent(
          reading.variable(),
          variable -> {
            Interval slope = born().range(location().phase().rates().get(variable)).orElse(null);
            return Segment.of(
                window,
                times,
                algebra.byPowers(
                    algebra.shorten(
                        born().variable(variable),
                        ReachTuning.NEGLIGIBLE_IN_PAST,
                        ReachTuning.MOST_HYBRID_TERMS),
                    place()),
                slope,
                algebra);
          });
    }
    return segments;
  }
}
