package org.ihdde.verified.internal.reach;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ihdde.solver.SolverException.Reason;
import org.ihdde.verified.internal.hybrid.ProofFailure;
import org.ihdde.verified.internal.taylor.Polynomials;

/** Takes one piece through a step, with all the pieces that its instants make. For one thread. */
final class Advance {
  /** A piece whose step is proven, and its regime from then on. */
  record Move(Sweep sweep, Regime regime) {}

  private final Layout layout;
  private final Instants instants;
  private final List<Approximation> choices;
  private final Window window;
  private final Polynomials algebra = new Polynomials();
  private final List<Move> moves = new ArrayList<>();
  private int room;

  /** Takes how many more pieces it may make by splitting. */
  Advance(Layout layout, Instants instants, List<Approximation> choices, Window window, int room) {
    this.layout = layout;
    this.instants = instants;
    this.choices = choices;
    this.window = window;
    this.room = room;
  }

  Sweep sweep(SetPiece piece) {
    return new Sweep(layout, piece, window, choices, algebra);
  }

  /** Throws an {@link UnboundedException} or a {@link ProofFailure} if the step is too long. */
  List<Move> follow(Sweep sweep) {
    follow(sweep, 0);
    return moves;
  }

  private void follow(Sweep sweep, int generation) {
    Regime regime = sweep.piece().regime();
    BitSet departed = new BitSet();
    List<SetPiece> children = new ArrayList<>();
    for (int surface = 0; surface < sweep.location().watches().size(); surface++) {
      Crossing crossing = new Crossing(layout, instants, sweep, surface);
      if (regime.crossed().contains(surface) || crossing.isStillLeaving()) {
        continue;
      }
      departed.set(surface);
      if (!crossing.isPossible()) {
        continue;
      }
      if (generation >= ReachLimits.GENERATIONS || moves.size() > ReachLimits.MOST_PIECES) {
        throw new ProofFailure(
            Reason.ZENO,
            "events or switches may accumulate",
            sweep.location().watches().get(surface).origin());
      }
      boolean hopeful = !regime.sliced().contains(surface);
      Optional<Crossing.Whole> whole = hopeful ? crossing.whole() : Optional.empty();
      if (whole.isPresent()) {
        children.addAll(whole.get().pieces());
        regime = regime.afterCrossing(surface, whole.get().expiry());
        continue;
      }
      if (hopeful && !crossing.isLikely()) {
        continue;
      }
      if (hopeful && !regime.rough() && room > 0) {
        Sweep wide = withWidestSymbol(sweep, crossing);
        if (splittingHelps(wide, surface, ReachTuning.HALVINGS)) {
          room--;
          int symbol = new Crossing(layout, instants, wide, surface).widestSymbol();
          halves(wide, symbol).forEach(half -> follow(half, generation));
          return;
        }
      }
      List<SetPiece> slices = crossing.slice();
      children.addAll(slices);
      regime = slices.isEmpty() ? regime : regime.afterSlicing(surface);
    }
    moves.add(
        new Move(
            sweep,
            regime.with(
                regime.location().departed(departed),
                regime.constraints(),
                regime.past(),
                regime.birth())));
    children.forEach(child -> follow(sweep(child), generation + 1));
  }

  /**
   * Disturbances spread a piece over many like symbols, which must be merged before a split can
   * pay. That is worth it only with delays, since joined slices lose the tie to their past.
   */
  private Sweep withWidestSymbol(Sweep sweep, Crossing crossing) {
    return layout.lags() == 0 || crossing.widestSymbol() >= 0
        ? sweep
        : sweep(
            SymbolReduction.merge(
                sweep.piece(), ReachTuning.MERGE_LOSS_AT_SURFACE, algebra.collector()));
  }

  /** Tells whether the part that meets a surface first can cross as a whole after some halvings. */
  private boolean splittingHelps(Sweep sweep, int surface, int halvings) {
    int symbol = new Crossing(layout, instants, sweep, surface).widestSymbol();
    if (symbol < 0 || halvings == 0) {
      return false;
    }
    for (Sweep half : halves(sweep, symbol)) {
      Crossing crossing = new Crossing(layout, instants, half, surface);
      if (crossing.isPossible()) {
        return crossing.whole().isPresent()
            || !crossing.isLikely()
            || splittingHelps(half, surface, halvings - 1);
      }
    }
    return true;
  }

  private List<Sweep> halves(Sweep sweep, int symbol) {
    return Stream.of(-1, 1)
        .flatMap(side -> sweep.piece().half(symbol, side, algebra).stream())
        .map(this::sweep)
        .toList();
  }
}
