package org.ihdde.verified.internal.hybrid;

import org.ihdde.solver.Origin;
import org.ihdde.verified.internal.symbolic.Term;

/**
 * A function whose next zero ends a phase.
 *
 * @param side its sign during the phase
 * @param contact how many of its derivatives, counting its value, are zero where the phase starts
 */
public record WatchedSurface(Term surface, int side, int contact, Origin origin) {
  /** Returns this watch as it is after the first step of its phase. */
  public WatchedSurface departed() {
    return contact == 0 ? this : new WatchedSurface(surface, side, 0, origin);
  }
}
