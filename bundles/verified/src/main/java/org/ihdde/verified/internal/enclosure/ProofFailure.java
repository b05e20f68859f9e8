package org.ihdde.verified.internal.enclosure;

import org.ihdde.solver.Origin;
import org.ihdde.solver.SolverException.Reason;
import org.ihdde.verified.internal.number.UnboundedException;
import org.jspecify.annotations.Nullable;

/** Why a proof cannot go on. The {@link Encloser} adds the time, and reports it. */
final class ProofFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  final Reason reason;
  final transient @Nullable Origin origin;

  /** How far into the step all is proven. */
  final double clearFor;

  ProofFailure(Reason reason, String explanation, @Nullable Origin origin) {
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
  static ProofFailure undecided(String question, @Nullable Origin origin, double clearFor) {
    return new ProofFailure(
        Reason.UNSUITABLE_METHOD, "cannot decide " + question, origin, clearFor);
  }

  /** Returns the failure for an expression that has no bound on the present enclosures. */
  static ProofFailure unbounded(UnboundedException cause, @Nullable Origin origin) {
    return new ProofFailure(Reason.NOT_FINITE, String.valueOf(cause.getMessage()), origin);
  }

  boolean mayYieldToPrecision() {
    return reason == Reason.UNSUITABLE_METHOD || reason == Reason.NOT_FINITE;
  }
}
