package org.ihdde.verified.internal.enclosure;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ihdde.solver.Origin;
import org.ihdde.verified.internal.number.Ball;
import org.ihdde.verified.internal.number.BallArithmetic;
import org.ihdde.verified.internal.symbolic.Term;

/**
 * A stretch of the solution in which no branch changes.
 *
 * @param rates the derivative of each coordinate: the time, the states and the discretes
 * @param invariants terms that are exactly zero all along
 * @param partialFunctions the roots and the like that must stay defined, each with its source
 */
record SmoothPhase(
    List<Term> rates,
    List<WatchedSurface> watches,
    List<Term> invariants,
    Map<Term, Origin> partialFunctions) {
  /** The coordinate of the time. A model's variable follows at its index plus one. */
  static final int TIME = 0;

  /** Returns a phase of nothing but a field. */
  static SmoothPhase of(List<Term> rates) {
    return new SmoothPhase(rates, List.of(), List.of(), Map.of());
  }

  /** Returns this phase as it is after its first step. */
  SmoothPhase departed() {
    return new SmoothPhase(
        rates,
        watches.stream().map(WatchedSurface::departed).toList(),
        invariants,
        partialFunctions);
  }

  /**
   * Returns the instant at which this phase ends on a surface.
   *
   * @param others the exact values of the variables that are not coordinates
   */
  SymbolicState end(
      WatchedSurface reached, List<Ball> arrival, List<Term> others, BallArithmetic arithmetic) {
    List<Term> values = new ArrayList<>();
    for (int i = 0; i < rates.size(); i++) {
      values.add(Term.variable(i));
    }
    values.addAll(others);
    SymbolicState instant = new SymbolicState(values, arrival, arithmetic);
    instant.learn(reached.surface());
    invariants.forEach(instant::learn);
    return instant;
  }
}
