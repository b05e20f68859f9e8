package org.ihdde.verified.internal.reach;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ihdde.verified.internal.number.Interval;
import org.ihdde.verified.internal.symbolic.Constants;
import org.ihdde.verified.internal.symbolic.Term;
import org.ihdde.verified.internal.taylor.Constraints;
import org.ihdde.verified.internal.taylor.Polynomials;
import org.ihdde.verified.internal.taylor.TaylorModel;

/**
 * What a piece has come to at the end of a step.
 *
 * @param piece unless none of its points can be a solution any more
 * @param end its solutions, if it has any at this time
 * @param tube holds its coordinates all through the step, whether its points are solutions or not
 */
record Landing(Sweep sweep, Optional<SetPiece> piece, Optional<Extent> end, List<Interval> tube) {
  /** Takes the exact time of the step's end, and the share of the run that the step is. */
  static Landing of(Layout layout, Advance.Move move, Term time, double share) {
    Sweep sweep = move.sweep();
    SetPiece end = sweep.flow().end(share);
    List<Interval> tube = new ArrayList<>();
    for (int i = 0; i < layout.size(); i++) {
      Interval chord =
          sweep.piece().box().get(i).hull(end.box().get(i)).widen(sweep.flow().step().sag(i));
      tube.add(narrow(chord, sweep.flow().step().box().get(i)));
    }
    Regime regime = move.regime();
    Term expiry = regime.expiry();
    if (expiry != null
        && (time.equals(expiry) || Constants.enclose(time.minus(expiry)).sign() > 0)) {
      return new Landing(sweep, Optional.empty(), Optional.empty(), tube);
    }
    Window window = sweep.around().window();
    Past past = regime.past().plus(sweep.record(window.end().upper()));
    past = past.since(window.end().minus(Interval.of(layout.longestLag())).lower());

    if (!sweep.isPartial()) {
      return new Landing(
          sweep,
          Optional.of(end.with(regime.with(regime.location(), regime.constraints(), past, null))),
          Optional.of(new Extent(end.box(), Optional.empty(), regime.location())),
          tube);
    }
    Polynomials algebra = sweep.around().algebra();
    Region alive = sweep.alive(sweep.born(end.coordinates(), TaylorModel.of(1)));
    TaylorModel birth = regime.birth();
    boolean allBorn =
        birth == null
            || regime
                .constraints()
                .isPositive(algebra.plus(TaylorModel.of(window.end()), birth, -1), 0, algebra);
    boolean empty = alive.isEmpty(ReachTuning.BISECTIONS_OF_A_TEST);
    // A point that is not yet born may lie beyond a surface, and become a solution all the same.
    Constraints lasting =
        allBorn ? alive.constraints().latest(ReachTuning.MOST_CONSTRAINTS) : regime.constraints();
    Optional<SetPiece> next =
        empty && allBorn
            ? Optional.empty()
            : end.with(regime.with(regime.location(), lasting, past, allBorn ? null : birth))
                .contracted(algebra);
    return new Landing(
        sweep,
        next,
        empty
            ? Optional.empty()
            : Optional.of(new Extent(end.box(), Optional.of(() -> alive), regime.location())),
        tube);
  }

  private static Interval narrow(Interval a, Interval b) {
    return a.meets(b) ? a.intersect(b) : a;
  }

  /** Returns its solutions all through the step. */
  Extent throughout(int states) {
    boolean loose =
        sweep.isPartial()
            || IntStream.range(0, states)
                .anyMatch(
                    i ->
                        sweep.flow().step().sag(i)
                            > ReachTuning.SHARE_OF_SAG * tube.get(i).radius());
    return new Extent(tube, loose ? Optional.of(sweep::alive) : Optional.empty(), sweep.location());
  }
}
