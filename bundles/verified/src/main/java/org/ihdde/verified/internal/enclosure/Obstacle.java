package org.ihdde.verified.internal.enclosure;

import org.ihdde.solver.Origin;
import org.ihdde.solver.SolverException.Reason;
import org.ihdde.verified.internal.number.UnboundedException;
import org.jspecify.annotations.Nullable;

/** What keeps a proof from going on. Whoever knows the time turns it into a failure. */
final class Obstacle extends RuntimeException {
  private static final long serialVersionUID = 1;

  final Reason reason;
  final transient @Nullable Origin origin;

  /** How far into the step all is proven. */
  final double clearFor;

  Obstacle(Reason reason, String explanation, @Nullable Origin origin) {
    this(reason, explanation, origin, 0);
  }

  private Obstacle(Reason reason, String explanation, @Nullable Origin origin, double clearFor) {
    super(explanation, null, false, false);
    this.reason = reason;
    this.origin = origin;
    this.clearFor = clearFor;
  }

  /** Returns the obstacle of a question that the enclosures are too wide to answer. */
  static Obstacle undecided(String question, @Nullable Origin origin, double clearFor) {
    return new Obstacle(Reason.UNSUITABLE_METHOD, "cannot decide " + question, origin, clearFor);
  }

  /** Returns the obstacle of an expression that has no bound on the present enclosures. */
  static Obstacle unbounded(UnboundedException cause, @Nullable Origin origin) {
    return new Obstacle(Reason.NOT_FINITE, String.valueOf(cause.getMessage()), origin);
  }

  boolean mayYieldToPrecision() {
    return reason == Reason.UNSUITABLE_METHOD || reason == Reason.NOT_FINITE;
  }
}
