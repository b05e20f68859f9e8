package org.ihdde.verified.internal.reach;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.ihdde.verified.internal.number.Interval;
import org.ihdde.verified.internal.symbolic.Tape;
import org.ihdde.verified.internal.taylor.AffineChange;
import org.ihdde.verified.internal.taylor.Composition;
import org.ihdde.verified.internal.taylor.Monomial;
import org.ihdde.verified.internal.taylor.RangeBounder;
import org.ihdde.verified.internal.taylor.TaylorArithmetic;
import org.ihdde.verified.internal.taylor.TaylorModel;
import org.ihdde.verified.internal.taylor.TermCollector;

/**
 * A part of the reachable set: those values of a polynomial map on a cube that lie in a box. Each
 * variable of the map, a <em>symbol</em>, stands for a range, for past inputs or for past errors.
 *
 * @param coordinates polynomials without error
 */
record SetPiece(List<TaylorModel> coordinates, int symbols, List<Interval> box) {

  static SetPiece atStart(Inclusion inclusion) {
    TermCollector collector = new TermCollector();
    int symbols = inclusion.setup().symbols();
    List<TaylorModel> variables =
        IntStream.range(0, symbols).mapToObj(i -> TaylorModel.affine(0, 1, i)).toList();
    List<TaylorModel> start =
        Tape.of(inclusion.equations().starts())
            .evaluate(new TaylorArithmetic(collector, 1e-12, Monomial.HIGHEST_DEGREE), variables);
    return absorbErrors(start, symbols, ranges(start, collector));
  }

  private static List<Interval> ranges(List<TaylorModel> models, TermCollector collector) {
    return models.stream().map(model -> RangeBounder.of(model, collector)).toList();
  }

  /** Gives each error a symbol, so that the flow turns it along instead of wrapping it. */
  static SetPiece absorbErrors(List<TaylorModel> models, int symbols, List<Interval> box) {
    List<TaylorModel> exact = new ArrayList<>();
    for (TaylorModel model : models) {
      exact.add(model.withErrorAs(symbols + exact.size()));
    }
    return new SetPiece(exact, symbols + models.size(), box);
  }

  /** Returns the size below which each coordinate's terms are not worth keeping. */
  private static double[] negligible(List<TaylorModel> models, double share) {
    return models.stream().mapToDouble(model -> share * (model.spread() + model.error())).toArray();
  }

  /** Returns the image under a flow from this piece's box, over a share of the run. */
  SetPiece advance(FlowStep flow, double share) {
    TermCollector collector = new TermCollector();
    List<TaylorModel> arguments = new ArrayList<>(List.of(TaylorModel.ZERO));
    for (int i = 0; i < box.size(); i++) {
      arguments.add(placeInBox(i, collector));
    }
    int next = symbols;
    for (int i = 0; i < flow.inputs(); i++) {
      next += addParameters(flow.approximation(), next, arguments, collector);
    }
    List<TaylorModel> end = flow.end();
    double[] negligible =
        negligible(
            end, ReachTuning.NEGLIGIBLE_IN_PIECE * Math.min(ReachTuning.MANY_STEPS * share, 1));
    for (int i = 0; i < negligible.length; i++) {
      // Where terms are short of room, products far below the least that is kept are in vain.
      TaylorModel old = coordinates.get(i);
      if (old.size() >= ReachTuning.MOST_TERMS) {
        negligible[i] =
            Math.max(negligible[i], Math.abs(old.coefficient(ReachTuning.MOST_TERMS - 1)) / 32);
      }
    }
    List<TaylorModel> image =
        Composition.of(end, arguments, negligible, ReachTuning.MOST_TERMS, collector);
    List<Interval> newBox = new ArrayList<>();
    for (int i = 0; i < image.size(); i++) {
      Interval range = RangeBounder.of(image.get(i), collector);
      Interval ofBox = end.get(i).bound();
      // A piece can be empty, in which case any box will do.
      newBox.add(range.meets(ofBox) ? range.intersect(ofBox) : range);
    }
    return absorbErrors(image, next, newBox);
  }

  private TaylorModel placeInBox(int coordinate, TermCollector collector) {
    Interval side = box.get(coordinate);
    if (side.radius() < Double.MIN_NORMAL) {
      return TaylorModel.of(Interval.within(1));
    }
    collector.add(
        coordinates.get(coordinate).plus(Interval.of(-side.midpoint())),
        Interval.of(side.radius()).reciprocal());
    return collector.build();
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

  /** Returns the image of one half of a symbol's range, or nothing if that misses the box. */
  List<SetPiece> half(int symbol, double side, TermCollector collector) {
    List<TaylorModel> images = new ArrayList<>();
    for (int i = 0; i < symbols; i++) {
      images.add(i == symbol ? TaylorModel.affine(side / 2, 0.5, i) : TaylorModel.affine(0, 1, i));
    }
    List<TaylorModel> half = change(images, symbols, collector);
    List<Interval> newBox = new ArrayList<>();
    for (Interval range : ranges(half, collector)) {
      if (!range.meets(box.get(newBox.size()))) {
        return List.of();
      }
      newBox.add(range.intersect(box.get(newBox.size())));
    }
    return List.of(absorbErrors(half, symbols, newBox));
  }

  /** Replaces each symbol by an affine function of new ones, and keeps the first of those. */
  List<TaylorModel> change(List<TaylorModel> images, int kept, TermCollector collector) {
    AffineChange change = new AffineChange(images, kept, collector);
    double[] negligible = negligible(coordinates, ReachTuning.NEGLIGIBLE_IN_PIECE / 64);
    return IntStream.range(0, negligible.length)
        .mapToObj(i -> change.apply(coordinates.get(i), negligible[i]))
        .toList();
  }
}
