package org.ihdde.verified.internal.reach;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.ihdde.verified.internal.number.Interval;
import org.ihdde.verified.internal.taylor.Composition;
import org.ihdde.verified.internal.taylor.Monomial;
import org.ihdde.verified.internal.taylor.Polynomials;
import org.ihdde.verified.internal.taylor.TaylorModel;
import org.ihdde.verified.internal.taylor.TermCollector;

/** A proven step, applied to a piece. It belongs to one thread. */
final class Flow {
  private final SetPiece piece;
  private final FlowStep step;
  private final double straddle;
  private final Polynomials algebra;

  /** The variables of the step in the symbols. The first is left for the time. */
  private final List<TaylorModel> arguments = new ArrayList<>(List.of(TaylorModel.ZERO));

  private final int mostTerms;
  private int symbols;

  /** Takes all coordinates of the step, and the box that it was proven from. */
  Flow(
      SetPiece piece,
      List<TaylorModel> start,
      List<Interval> box,
      FlowStep step,
      double straddle,
      Polynomials algebra) {
    this.straddle = straddle;
    this.piece = piece;
    this.step = step;
    this.algebra = algebra;
    mostTerms = piece.regime().mostTerms();
    for (int i = 0; i < box.size(); i++) {
      arguments.add(placeIn(box.get(i), start.get(i)));
    }
    symbols = piece.symbols();
    for (int i = 0; i < step.inputs(); i++) {
      symbols +=
          addParameters(
              step.isIdle(i) ? Approximation.ZERO : step.approximation(),
              symbols,
              arguments,
              algebra.collector());
    }
  }

  private TaylorModel placeIn(Interval side, TaylorModel coordinate) {
    if (side.radius() < Double.MIN_NORMAL) {
      return TaylorModel.of(Interval.within(1));
    }
    return algebra.times(
        coordinate.plus(Interval.of(-side.midpoint())), Interval.of(side.radius()).reciprocal());
  }

  /**
   * Adds an input's mean a and a third of its slope, b, in terms of new symbols, and counts those.
   *
   * <p>An input within 1 has |b| ≤ 1 - a² (section 5.1 of the paper). The hexagon of tangents to
   * that set at a = 0 and ±1 is the image of a cube under a linear map, whose range is exact.
   */
  private static int addParameters(
      Approximation approximation,
      int first,
      List<TaylorModel> arguments,
      TermCollector collector) {
    if (approximation == Approximation.ZERO) {
      arguments.addAll(Collections.nCopies(2, TaylorModel.ZERO));
      return 0;
    }
    if (approximation == Approximation.CONSTANT) {
      arguments.addAll(List.of(TaylorModel.affine(0, 1, first), TaylorModel.ZERO));
      return 1;
    }
    long early = Monomial.of(first);
    long middle = Monomial.of(first + 1);
    long late = Monomial.of(first + 2);
    collector.add(early, 0.25);
    collector.add(middle, 0.5);
    collector.add(late, 0.25);
    arguments.add(collector.build());
    collector.add(early, -0.5);
    collector.add(late, 0.5);
    arguments.add(collector.build());
    return 3;
  }

  FlowStep step() {
    return step;
  }

  /**
   * Estimates what kinks will add to the piece: a share of its width for each step in a time scale.
   */
  double straddle() {
    return straddle;
  }

  /** Returns the number of symbols, with those of this step's inputs. */
  int symbols() {
    return symbols;
  }

  /**
   * Returns the coordinates once a share of the step has passed, where that is from 0 to 1. Within
   * the step, the error is the same for every approximation of the inputs, so it takes zero.
   */
  List<TaylorModel> after(TaylorModel share) {
    List<TaylorModel> timed = new ArrayList<>(arguments);
    timed.set(0, share);
    Collections.fill(
        timed.subList(timed.size() - 2 * step.inputs(), timed.size()), TaylorModel.ZERO);
    List<TaylorModel> path = step.path(piece.box().size());
    double[] negligible = SetPiece.negligible(path, ReachTuning.NEGLIGIBLE_IN_PIECE);
    return Composition.of(path, timed, negligible, mostTerms, algebra.collector());
  }

  /** Returns the piece at the end of the step, which is a share of the run. */
  SetPiece end(double share) {
    List<TaylorModel> end = step.end(piece.box().size());
    double[] negligible =
        SetPiece.negligible(
            end, ReachTuning.NEGLIGIBLE_IN_PIECE * Math.min(ReachTuning.MANY_STEPS * share, 1));
    for (int i = 0; i < negligible.length; i++) {
      // Where terms are short of room, products far below the least that is kept are in vain.
      TaylorModel old = piece.coordinates().get(i);
      if (old.size() >= mostTerms) {
        negligible[i] = Math.max(negligible[i], Math.abs(old.coefficient(mostTerms - 1)) / 32);
      }
    }
    List<TaylorModel> image =
        Composition.of(end, arguments, negligible, mostTerms, algebra.collector());
    List<Interval> box = new ArrayList<>();
    for (int i = 0; i < image.size(); i++) {
      Interval range = algebra.range(image.get(i));
      Interval ofBox = end.get(i).bound();
      // A piece can be empty, in which case any box will do.
      box.add(range.meets(ofBox) ? range.intersect(ofBox) : range);
    }
    return SetPiece.absorbErrors(image, symbols, box, piece.regime());
  }
}
