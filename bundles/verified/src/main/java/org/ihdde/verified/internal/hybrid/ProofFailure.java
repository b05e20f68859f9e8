package org.ihdde.verified.internal.hybrid;

import org.ihdde.solver.Origin;
import org.ihdde.solver.SolverException.Reason;
import org.ihdde.verified.internal.number.UnboundedException;
import org.jspecify.annotations.Nullable;

/** Why a proof cannot go on. The run adds the time, and reports it. */
public final class ProofFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  public final Reason reason;
  public final transient @Nullable Origin origin;

  /** How far into the step all is proven. */
  public final double clearFor;

  public ProofFailure(Reason reason, String explanation, @Nullable Origin origin) {
    this(reason, explanation, origin, 0);
  }

  private ProofFailure(
      Reason reason, String explanation, @Nullable Origin origin, double clearFor) {
    super(explanation, null, false, false);
    this.reason = reason;
    this.origin = origin;
    this.clearFor = clearFor;
  }

  /** Returns the failure for a question that the enclosures are too wide to answer. */
  public static ProofFailure undecided(String question, @Nullable Origin origin, double clearFor) {
    return new ProofFailure(
        Reason.UNSUITABLE_METHOD, "cannot decide " + question, origin, clearFor);
  }

  /** Returns the failure for an expression that has no bound on the present enclosures. */
  public static ProofFailure unbounded(UnboundedException cause, @Nullable Origin origin) {
    return new ProofFailure(Reason.NOT_FINITE, String.valueOf(cause.getMessage()), origin);
  }

  public boolean mayYieldToPrecision() {
    return reason == Reason.UNSUITABLE_METHOD || reason == Reason.NOT_FINITE;
  }
}
