package org.ihdde.verified.internal.reach;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.ihdde.compiler.flat.FlatModel;
import org.ihdde.compiler.flat.Node;
import org.ihdde.compiler.flat.Quantity;
import org.ihdde.solver.Origin;
import org.ihdde.solver.SolverException.Reason;
import org.ihdde.verified.internal.hybrid.Arrival;
import org.ihdde.verified.internal.hybrid.ProofFailure;
import org.ihdde.verified.internal.hybrid.SmoothPhase;
import org.ihdde.verified.internal.hybrid.SymbolicState;
import org.ihdde.verified.internal.hybrid.WatchedSurface;
import org.ihdde.verified.internal.number.Interval;
import org.ihdde.verified.internal.number.IntervalArithmetic;
import org.ihdde.verified.internal.number.UnboundedException;
import org.ihdde.verified.internal.symbolic.Tape;
import org.ihdde.verified.internal.symbolic.Term;

/** A condition that is to hold for all solutions at all times. */
public record Claim(Node condition, Origin origin) {
  /** Finds it in a model that {@link ModelVariants#withClaim} has made. */
  public static Claim of(FlatModel model, String text) {
    Quantity output =
        model.outputs().stream()
            .filter(each -> each.name().equals(ModelVariants.CLAIM))
            .findAny()
            .orElseThrow();
    if (!output.logical()) {
      throw new IllegalArgumentException(
          "the claim `" + text + "` is a number; write a condition, such as `x < 1`");
    }
    return new Claim(output.value(), Origin.of(text));
  }

  /** Tells whether it is proven for the solutions of a piece, all through a step. */
  boolean holds(Layout layout, Instants instants, Landing landing) {
    Sweep sweep = landing.sweep();
    List<Interval> box = sweep.around().bounds(landing.tube());
    Arrival quick = term -> Tape.evaluate(term, IntervalArithmetic.INSTANCE, box).toBall();
    Regime regime = sweep.piece().regime();
    return regime
        .location()
        .asking(
            () ->
                isProven(
                        () ->
                            holds(
                                regime,
                                instants.arrive(
                                    regime.location(), regime.past(), List.of(), quick)))
                    || isProven(() -> inAllCases(layout, instants, regime, sweep.alive())));
  }

  /** Tells whether it is proven in each case of a region that cannot be ruled out. */
  boolean holds(Layout layout, Instants instants, Regime regime, Region region) {
    return isProven(() -> inAllCases(layout, instants, regime, region));
  }

  private boolean inAllCases(Layout layout, Instants instants, Regime regime, Region region) {
    List<CaseAnalysis.Assumption> known = new ArrayList<>();
    for (WatchedSurface watch : regime.location().watches()) {
      // A solution may touch a surface and go on, but never a time.
      boolean strict =
          watch.contact() == 0
              && watch.side() * watch.surface().content().signum() < 0
              && watch.surface().primitive().minus(Term.variable(SmoothPhase.TIME)).isClosed();
      if (!layout.isErratic(watch.surface())) {
        known.add(
            strict
                ? CaseAnalysis.Assumption.strictly(watch.surface(), watch.side())
                : CaseAnalysis.Assumption.weakly(watch.surface(), watch.side()));
      }
    }
    return !CaseAnalysis.all(
            layout,
            region,
            known,
            each -> {
              SymbolicState state =
                  instants.arrive(regime.location(), regime.past(), each.zeros(), each);
              each.begin(state);
              if (!holds(regime, state)) {
                throw new ProofFailure(Reason.UNSUITABLE_METHOD, "the claim may fail", origin);
              }
              return true;
            })
        .contains(false);
  }

  private boolean holds(Regime regime, SymbolicState state) {
    return regime.location().rounds().holds(condition, origin, state);
  }

  private static boolean isProven(BooleanSupplier proof) {
    try {
      return proof.getAsBoolean();
    } catch (ProofFailure | UnboundedException e) {
      return false;
    }
  }
}
