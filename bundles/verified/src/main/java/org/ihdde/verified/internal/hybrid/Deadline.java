package org.ihdde.verified.internal.hybrid;

import java.util.List;
import org.ihdde.solver.Origin;
import org.ihdde.verified.internal.symbolic.Term;

/**
 * A time at which a phase must end.
 *
 * @param limits terms that are known to tend to zero as it comes
 */
public record Deadline(Term time, Origin origin, List<Term> limits) {
  public Deadline(Term time, Origin origin) {
    this(time, origin, List.of());
  }

  Term surface() {
    return Term.variable(SmoothPhase.TIME).minus(time);
  }

  public boolean isNow(SymbolicState instant) {
    return instant.provenSign(surface(), origin) == 0;
  }
}
