package org.ihdde.verified.internal.reach;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ihdde.verified.internal.number.Interval;
import org.ihdde.verified.internal.taylor.AffineChange;
import org.ihdde.verified.internal.taylor.Polynomials;
import org.ihdde.verified.internal.taylor.TaylorModel;
import org.ihdde.verified.internal.taylor.TermCollector;

/**
 * A part of the reachable set: those values of a polynomial map on a cube that lie in a box. Each
 * variable of the map, a <em>symbol</em>, stands for a range, for past inputs or for past errors.
 *
 * @param coordinates polynomials without error
 */
record SetPiece(List<TaylorModel> coordinates, int symbols, List<Interval> box, Regime regime) {
  /** A smaller cube makes the constraints more nearly linear, and so lets them cut again. */
  private static final int MOST_CONTRACTIONS = 4;

  static SetPiece of(List<TaylorModel> models, int symbols, Regime regime, Polynomials algebra) {
    return absorbErrors(models, symbols, models.stream().map(algebra::range).toList(), regime);
  }

  /** Gives each error a symbol, so that the flow turns it along instead of wrapping it. */
  static SetPiece absorbErrors(
      List<TaylorModel> models, int symbols, List<Interval> box, Regime regime) {
    List<TaylorModel> exact = new ArrayList<>();
    for (TaylorModel model : models) {
      exact.add(model.withErrorAs(symbols + exact.size()));
    }
    return new SetPiece(exact, symbols + models.size(), box, regime);
  }

  /** Returns the size below which each model's terms are not worth keeping. */
  static double[] negligible(List<TaylorModel> models, double share) {
    return models.stream().mapToDouble(model -> share * (model.spread() + model.error())).toArray();
  }

  SetPiece with(Regime other) {
    return new SetPiece(coordinates, symbols, box, other);
  }

  /** Returns the coordinates, and then models that stand for all else that the symbols act on. */
  List<TaylorModel> samples() {
    return Stream.concat(coordinates.stream(), regime.samples().stream()).toList();
  }

  /** Returns the image of one half of a symbol's range, or nothing if that is empty. */
  Optional<SetPiece> half(int symbol, double side, Polynomials algebra) {
    List<TaylorModel> images = new ArrayList<>();
    for (int i = 0; i < symbols; i++) {
      images.add(i == symbol ? TaylorModel.affine(side / 2, 0.5, i) : TaylorModel.affine(0, 1, i));
    }
    return change(images, symbols, algebra.collector()).narrowed(algebra);
  }

  /** Returns the same set on a cube that its constraints fill better, or nothing if it is empty. */
  Optional<SetPiece> contracted(Polynomials algebra) {
    SetPiece piece = this;
    boolean cut = false;
    for (int pass = 0; pass < MOST_CONTRACTIONS; pass++) {
      if (piece.regime.constraints().isEmpty(0, algebra)) {
        return Optional.empty();
      }
      List<TaylorModel> images = piece.regime.constraints().contraction(piece.symbols);
      if (images.isEmpty()) {
        break;
      }
      piece = piece.change(images, piece.symbols, algebra.collector());
      cut = true;
    }
    return cut ? piece.narrowed(algebra) : Optional.of(this);
  }

  private Optional<SetPiece> narrowed(Polynomials algebra) {
    List<Interval> narrow = new ArrayList<>();
    for (int i = 0; i < box.size(); i++) {
      Interval range = algebra.range(coordinates.get(i));
      if (!range.meets(box.get(i))) {
        return Optional.empty();
      }
      narrow.add(range.intersect(box.get(i)));
    }
    return Optional.of(new SetPiece(coordinates, symbols, narrow, regime));
  }

  /** Replaces each symbol by an affine function of new ones, and keeps the first of those. */
  SetPiece change(List<TaylorModel> images, int kept, TermCollector collector) {
    AffineChange affine = new AffineChange(images, kept, collector);
    UnaryOperator<TaylorModel> change =
        model ->
            affine.apply(
                model, ReachTuning.NEGLIGIBLE_IN_PIECE / 64 * (model.spread() + model.error()));
    return absorbErrors(coordinates.stream().map(change).toList(), kept, box, regime.map(change));
  }
}
