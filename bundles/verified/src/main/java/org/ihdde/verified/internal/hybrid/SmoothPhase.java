package org.ihdde.verified.internal.hybrid;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ihdde.solver.Origin;
import org.ihdde.verified.internal.symbolic.Term;

/**
 * A stretch of the solution in which no branch changes.
 *
 * @param rates the derivative of each coordinate: the time, the model's variables and the rest
 * @param invariants terms that are exactly zero all along
 * @param partialFunctions the roots and the like that must stay defined, each with its source
 * @param deadlines the times that it does not pass
 */
public record SmoothPhase(
    List<Term> rates,
    List<WatchedSurface> watches,
    List<Term> invariants,
    Map<Term, Origin> partialFunctions,
    Forcing forcing,
    List<Deadline> deadlines) {
  /** The coordinate of the time. A model's variable follows at its index plus one. */
  public static final int TIME = 0;

  /** Returns a phase of nothing but a field. */
  public static SmoothPhase of(List<Term> rates) {
    return new SmoothPhase(
        rates, List.of(), List.of(), Map.of(), new Forcing(List.of(), Set.of(), false), List.of());
  }

  /** Returns this phase as it is after its first step. */
  public SmoothPhase departed() {
    return new SmoothPhase(
        rates,
        watches.stream().map(WatchedSurface::departed).toList(),
        invariants,
        partialFunctions,
        forcing,
        deadlines);
  }

  /** Returns the instant at which this phase ends, given the terms that have become zero. */
  public SymbolicState end(List<Term> reached, Arrival arrival) {
    List<Term> values = new ArrayList<>();
    for (int i = 0; i < rates.size(); i++) {
      values.add(Term.variable(i));
    }
    SymbolicState instant = new SymbolicState(values, arrival, forcing);
    reached.forEach(instant::learn);
    invariants.forEach(instant::learn);
    for (Deadline deadline : deadlines) {
      if (instant.isZero(deadline.surface())) {
        deadline.limits().forEach(instant::learn);
      }
    }
    return instant;
  }
}
