package org.ihdde.verified.internal.reach;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.ihdde.verified.internal.number.Up;
import org.ihdde.verified.internal.taylor.TaylorModel;
import org.ihdde.verified.internal.taylor.TermCollector;

/**
 * Rewrites a piece with fewer symbols, by letting some take over the part of others.
 *
 * <p>For any numbers λ, the new symbol u = (e + Σ λⱼ eⱼ) / (1 + Σ |λⱼ|) lies within 1. Putting it
 * in for e is exact, and what is left of the eⱼ goes to the error. So the choice of λ affects only
 * the tightness: it cancels the linear terms of the eⱼ, with the least growth of the mean width.
 */
final class SymbolReduction {

  private record Candidate(int symbol, double loss) {}

  private final Generators generators;
  private final int symbols;
  private final double[] lengths;
  private final BitSet removed = new BitSet();

  /** For each symbol, the λ of each that it has taken over. */
  private final double[][] shares;

  /** For each symbol, 1 + Σ |λ|. */
  private final double[] scales;

  private SymbolReduction(SetPiece piece) {
    generators = new Generators(piece);
    symbols = piece.symbols();
    lengths = generators.lengths();
    shares = new double[symbols][symbols];
    scales = new double[symbols];
    Arrays.fill(scales, 1);
  }

  /** Returns a piece that holds the given one, and has at most so many symbols and its errors'. */
  static SetPiece reduce(SetPiece piece, int most, TermCollector collector) {
    return apply(piece, most, 0, collector);
  }

  /** Returns a piece that holds the given one, with as few symbols as a loss of width allows. */
  static SetPiece merge(SetPiece piece, double loss, TermCollector collector) {
    return apply(piece, piece.symbols(), loss, collector);
  }

  private static SetPiece apply(SetPiece piece, int most, double loss, TermCollector collector) {
    SymbolReduction reduction = new SymbolReduction(piece);
    reduction.choose(most, loss);
    int kept = piece.symbols() - reduction.removed.cardinality();
    return piece.change(reduction.images(kept), kept, collector);
  }

  private void choose(int most, double allowedLoss) {
    double left = allowedLoss;
    PriorityQueue<Candidate> queue = new PriorityQueue<>(Comparator.comparing(Candidate::loss));
    for (int j = 0; j < symbols; j++) {
      queue.add(new Candidate(j, loss(j, replace(j))));
    }
    while (!queue.isEmpty()
        && (symbols - removed.cardinality() > most
            || queue.element().loss() < Math.max(left, ReachTuning.FREE_REDUCTION))) {
      Candidate next = queue.remove();
      BasisPursuit replacement = replace(next.symbol());
      double loss = loss(next.symbol(), replacement);
      if (loss > 1.25 * next.loss() + ReachTuning.FREE_REDUCTION) {
        queue.add(new Candidate(next.symbol(), loss));
      } else {
        remove(next.symbol(), replacement);
        left -= loss;
      }
    }
  }

  /** Combines other symbols to act like one. Those that bend as it does are cheaper. */
  private BasisPursuit replace(int symbol) {
    double[] forward = new double[symbols];
    double[] backward = new double[symbols];
    double[] own = generators.bends[symbol];
    for (int k = 0; k < symbols; k++) {
      if (k == symbol || removed.get(k) || lengths[k] < 1e-30 || lengths[symbol] < 1e-30) {
        forward[k] = Double.POSITIVE_INFINITY;
        backward[k] = Double.POSITIVE_INFINITY;
        continue;
      }
      double ratio = lengths[k] / lengths[symbol];
      double[] other = generators.bends[k];
      double apart = 0;
      double together = 0;
      for (int i = 0; i < own.length; i++) {
        apart += (other[i] - ratio * own[i]) * (other[i] - ratio * own[i]);
        together += (other[i] + ratio * own[i]) * (other[i] + ratio * own[i]);
      }
      forward[k] = lengths[k] + Math.sqrt(apart);
      backward[k] = lengths[k] + Math.sqrt(together);
    }
    // What goes to the error does not bend at all.
    double unitCost = 1 + Generators.length(own) / Math.max(lengths[symbol], 1e-30);
    return new BasisPursuit(
        generators.directions[symbol], generators.directions, forward, backward, unitCost);
  }

  private double loss(int symbol, BasisPursuit replacement) {
    double width = -lengths[symbol];
    double[] leftover = generators.bends[symbol].clone();
    for (int i = 0; i < replacement.columns.length; i++) {
      int column = replacement.columns[i];
      double weight = replacement.weights[i];
      width += Math.abs(weight) * (column < 0 ? 1 : lengths[column]);
      for (int j = 0; column >= 0 && j < leftover.length; j++) {
        leftover[j] -= weight * generators.bends[column][j];
      }
    }
    // The bends miss terms of higher degree, and those that cancel at the corners.
    double unseen = generators.curvatures[symbol] / 64;
    return scales[symbol] * (Math.max(width, 0) + Generators.length(leftover) + unseen);
  }

  private void remove(int symbol, BasisPursuit replacement) {
    removed.set(symbol);
    shares[symbol][symbol] = 1;
    for (int i = 0; i < replacement.columns.length; i++) {
      int heir = replacement.columns[i];
      double weight = replacement.weights[i];
      if (heir >= 0 && Double.isFinite(weight)) {
        scales[heir] += Math.abs(weight) * scales[symbol];
        for (int j = 0; j < symbols; j++) {
          shares[heir][j] += weight * shares[symbol][j];
        }
      }
    }
  }

  /** Returns each old symbol in terms of new ones, of which the removed come last. */
  private List<TaylorModel> images(int kept) {
    int[] numbers = new int[symbols];
    int nextKept = 0;
    int nextRemoved = kept;
    for (int j = 0; j < symbols; j++) {
      numbers[j] = removed.get(j) ? nextRemoved++ : nextKept++;
    }
    List<TaylorModel> images = new ArrayList<>();
    for (int k = 0; k < symbols; k++) {
      double[] slopes = new double[symbols];
      double scale = 1;
      for (int j = 0; j < symbols && !removed.get(k); j++) {
        slopes[numbers[j]] = -shares[k][j];
        scale = Up.add(scale, Math.abs(shares[k][j]));
      }
      slopes[numbers[k]] = scale;
      images.add(TaylorModel.linear(slopes));
    }
    return images;
  }
}
