package org.ihdde.verified.internal.hybrid;

import java.util.ArrayList;
import java.util.List;
import org.ihdde.solver.Origin;
import org.ihdde.solver.SolverException.Reason;
import org.ihdde.verified.internal.number.Ball;
import org.ihdde.verified.internal.number.BallArithmetic;
import org.ihdde.verified.internal.number.Magnitude;
import org.ihdde.verified.internal.number.UnboundedException;
import org.ihdde.verified.internal.symbolic.Tape;
import org.ihdde.verified.internal.symbolic.Term;

/** Finds the equation or surface that is to blame when no step can be proven. */
public final class SingularityLocator {
  private SingularityLocator() {}

  /** Looks for a singularity in ever wider boxes around the solution. */
  public static ProofFailure of(
      HybridSystem system,
      SmoothPhase phase,
      List<Ball> hull,
      Reason reason,
      UnboundedException fallback) {
    List<Term> terms = new ArrayList<>(phase.rates().subList(1, 1 + system.states()));
    List<Origin> origins = new ArrayList<>();
    system.model().derivatives().forEach(derivative -> origins.add(derivative.origin()));
    for (WatchedSurface watch : phase.watches()) {
      terms.add(watch.surface());
      origins.add(watch.origin());
    }
    terms.addAll(phase.partialFunctions().keySet());
    origins.addAll(phase.partialFunctions().values());
    BallArithmetic arithmetic = new BallArithmetic(64);
    for (int bits = 120; bits > 0; bits -= 25) {
      Magnitude margin = Magnitude.powerOfTwo(-bits);
      List<Ball> box = hull.stream().map(ball -> ball.widen(margin)).toList();
      for (int i = 0; i < terms.size(); i++) {
        try {
          Tape.withSlopes(List.of(terms.get(i))).evaluate(arithmetic, box);
        } catch (UnboundedException e) {
          return new ProofFailure(reason, String.valueOf(e.getMessage()), origins.get(i));
        }
      }
    }
    return new ProofFailure(reason, String.valueOf(fallback.getMessage()), null);
  }
}
