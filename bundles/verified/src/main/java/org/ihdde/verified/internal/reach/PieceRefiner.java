package org.ihdde.verified.internal.reach;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.ihdde.verified.internal.taylor.Polynomials;
import org.ihdde.verified.internal.taylor.TermCollector;

/** Keeps the pieces cheap by reducing their symbols, and nearly linear by splitting them. */
final class PieceRefiner {

  /** Where a piece would be split, and how urgently; not at all if that is 0. */
  private record Cut(SetPiece piece, int symbol, double urgency) {}

  private final Layout layout;

  PieceRefiner(Layout layout) {
    this.layout = layout;
  }

  /** Reduces the pieces that have many symbols, and splits those that are curved. */
  List<SetPiece> apply(List<SetPiece> pieces) {
    boolean room = pieces.size() < ReachLimits.PIECES;
    return split(
        pieces,
        piece ->
            room && !piece.regime().rough() ? alongCurve(piece) : new Cut(reduce(piece), 0, 0));
  }

  /** Splits each piece with a positive urgency along its longest symbol, while there is room. */
  List<SetPiece> shrink(List<SetPiece> pieces, ToDoubleFunction<SetPiece> urgency) {
    if (pieces.size() >= ReachLimits.PIECES
        || pieces.stream().mapToDouble(urgency).allMatch(u -> u <= 0)) {
      return pieces;
    }
    return split(pieces, piece -> alongLength(piece, urgency.applyAsDouble(piece)));
  }

  private SetPiece reduce(SetPiece piece) {
    return isCrowded(piece)
        ? SymbolReduction.reduce(piece, keptSymbols(piece), new TermCollector())
        : piece;
  }

  private int keptSymbols(SetPiece piece) {
    int nonlinear = ReachTuning.SYMBOLS + 3 * layout.size() + layout.setup().symbols();
    Regime regime = piece.regime();
    boolean linear =
        !regime.rough()
            && piece.coordinates().stream().allMatch(model -> model.size() <= piece.symbols())
            && layout.dynamics(regime.location().phase()).forwards().derivatives().isLinear();
    return linear ? Math.max(ReachTuning.LINEAR_SYMBOLS, nonlinear) : nonlinear;
  }

  private boolean isCrowded(SetPiece piece) {
    return piece.symbols() > keptSymbols(piece) + ReachTuning.REDUCTION_BATCH + layout.size();
  }

  private static List<SetPiece> split(List<SetPiece> pieces, Function<SetPiece, Cut> assessment) {
    List<Cut> cuts = new ArrayList<>(pieces.parallelStream().map(assessment).toList());
    cuts.sort(Comparator.comparing(Cut::urgency).reversed());
    List<SetPiece> result = new ArrayList<>();
    int room = ReachLimits.PIECES - pieces.size();
    for (Cut cut : cuts) {
      if (cut.urgency() > 0 && room-- > 0) {
        Polynomials algebra = new Polynomials();
        cut.piece().half(cut.symbol(), -1, algebra).ifPresent(result::add);
        cut.piece().half(cut.symbol(), 1, algebra).ifPresent(result::add);
      } else {
        result.add(cut.piece());
      }
    }
    return result;
  }

  private Cut alongCurve(SetPiece piece) {
    SetPiece reduced = reduce(piece);
    Cut cut = mostCurved(reduced);
    if (cut.urgency() > 0
        || !isCrowded(piece)
        || new Generators(reduced).nonlinearity <= ReachTuning.CURVED) {
      return cut;
    }
    // Past inputs spread over many like symbols. They must be merged before a split can pay.
    Cut merged =
        mostCurved(SymbolReduction.merge(reduced, ReachTuning.MERGE_LOSS, new TermCollector()));
    return merged.urgency() > 0 ? merged : cut;
  }

  private static Cut mostCurved(SetPiece piece) {
    Generators generators = new Generators(piece);
    double[] curvatures = generators.curvatures;
    int symbol = largest(curvatures);
    boolean pays =
        generators.nonlinearity > ReachTuning.CURVED
            && curvatures[symbol] > ReachTuning.DOMINANT * Arrays.stream(curvatures).sum();
    return new Cut(piece, symbol, pays ? generators.nonlinearity : 0);
  }

  private Cut alongLength(SetPiece piece, double urgency) {
    SetPiece reduced = urgency > 0 ? reduce(piece) : piece;
    double[] lengths = new Generators(reduced).lengths();
    int symbol = largest(lengths);
    return new Cut(reduced, symbol, lengths[symbol] > ReachTuning.DOMINANT ? urgency : 0);
  }

  private static int largest(double[] values) {
    int largest = 0;
    for (int i = 1; i < values.length; i++) {
      largest = values[i] > values[largest] ? i : largest;
    }
    return largest;
  }
}
