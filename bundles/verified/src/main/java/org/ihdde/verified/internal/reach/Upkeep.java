package org.ihdde.verified.internal.reach;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.ihdde.verified.internal.taylor.Collector;

/** Keeps the pieces cheap by reducing their symbols, and nearly linear by splitting them. */
final class Upkeep {
  /** A linear system has no products of symbols, so it can afford many. */
  private static final int LINEAR_SYMBOLS = 200;

  /** A nonlinear system keeps so many symbols, and more for its coordinates and ranges. */
  private static final int SYMBOLS = 24;

  /** Symbols are removed in batches of at least this many, which is cheaper and tighter. */
  private static final int BATCH = 16;

  /** A piece is split once this share of a coordinate's terms is nonlinear. */
  private static final double CURVED = 0.1;

  /** Splitting a symbol pays only if it is behind this share of the nonlinear terms. */
  private static final double DOMINANT = 0.15;

  /** Merging symbols before a split may add this share to the width. */
  private static final double MERGE_LOSS = 0.02;

  /** Where a piece would be split, and how urgently; not at all if that is 0. */
  private record Cut(Piece piece, int symbol, double urgency) {}

  private final int symbols;
  private final int mostSymbols;

  Upkeep(Inclusion inclusion) {
    int size = inclusion.size();
    int nonlinear = SYMBOLS + 3 * size + inclusion.setup().symbols();
    symbols = inclusion.derivatives().isLinear() ? Math.max(LINEAR_SYMBOLS, nonlinear) : nonlinear;
    mostSymbols = symbols + BATCH + size;
  }

  /** Reduces the pieces that have many symbols, and splits those that are curved. */
  List<Piece> apply(List<Piece> pieces) {
    boolean room = pieces.size() < Limits.PIECES;
    return split(pieces, piece -> room ? alongCurve(piece) : new Cut(reduce(piece), 0, 0));
  }

  /** Splits each piece with a positive urgency along its longest symbol, while there is room. */
  List<Piece> shrink(List<Piece> pieces, ToDoubleFunction<Piece> urgency) {
    if (pieces.size() >= Limits.PIECES
        || pieces.stream().mapToDouble(urgency).allMatch(u -> u <= 0)) {
      return pieces;
    }
    return split(pieces, piece -> alongLength(piece, urgency.applyAsDouble(piece)));
  }

  private Piece reduce(Piece piece) {
    return piece.symbols() > mostSymbols
        ? Reduction.reduce(piece, symbols, new Collector())
        : piece;
  }

  private static List<Piece> split(List<Piece> pieces, Function<Piece, Cut> assessment) {
    List<Cut> cuts = new ArrayList<>(pieces.parallelStream().map(assessment).toList());
    cuts.sort(Comparator.comparing(Cut::urgency).reversed());
    List<Piece> result = new ArrayList<>();
    int room = Limits.PIECES - pieces.size();
    for (Cut cut : cuts) {
      if (cut.urgency() > 0 && room-- > 0) {
        Collector collector = new Collector();
        result.addAll(cut.piece().half(cut.symbol(), -1, collector));
        result.addAll(cut.piece().half(cut.symbol(), 1, collector));
      } else {
        result.add(cut.piece());
      }
    }
    return result;
  }

  private Cut alongCurve(Piece piece) {
    Piece reduced = reduce(piece);
    Cut cut = mostCurved(reduced);
    if (cut.urgency() > 0
        || piece.symbols() <= mostSymbols
        || new Generators(reduced).nonlinearity <= CURVED) {
      return cut;
    }
    // Past inputs spread over many like symbols. They must be merged before a split can pay.
    Cut merged = mostCurved(Reduction.merge(reduced, MERGE_LOSS, new Collector()));
    return merged.urgency() > 0 ? merged : cut;
  }

  private static Cut mostCurved(Piece piece) {
    Generators generators = new Generators(piece);
    double[] curvatures = generators.curvatures;
    int symbol = largest(curvatures);
    boolean pays =
        generators.nonlinearity > CURVED
            && curvatures[symbol] > DOMINANT * Arrays.stream(curvatures).sum();
    return new Cut(piece, symbol, pays ? generators.nonlinearity : 0);
  }

  private Cut alongLength(Piece piece, double urgency) {
    Piece reduced = urgency > 0 ? reduce(piece) : piece;
    double[] lengths = new Generators(reduced).lengths();
    int symbol = largest(lengths);
    return new Cut(reduced, symbol, lengths[symbol] > DOMINANT ? urgency : 0);
  }

  private static int largest(double[] values) {
    int largest = 0;
    for (int i = 1; i < values.length; i++) {
      largest = values[i] > values[largest] ? i : largest;
    }
    return largest;
  }
}
