package org.ihdde.solver.internal.sensitivity;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ihdde.solver.Origin;
import org.ihdde.solver.Settings;
import org.ihdde.solver.SolverException;
import org.ihdde.solver.SolverException.Reason;
import org.jspecify.annotations.Nullable;

/** Decides when two derivatives count as equal, and what becomes of a place without one. */
final class Smoothness {
  private static final int MOST_NOTES = 20;

  private final Tangent tangent;
  private final boolean oneSided;
  private final double tolerance;
  private final List<String> notes = new ArrayList<>();
  private final Set<String> noted = new HashSet<>();

  Smoothness(Tangent tangent, boolean oneSided) {
    this.tangent = tangent;
    this.oneSided = oneSided;
    Settings settings = tangent.frame.settings;
    double error = settings.step().isPresent() ? 1 : 100 * settings.relativeTolerance();
    tolerance = Math.max(1e-9, Math.min(1e-4, error));
  }

  /** Returns whether two computed numbers differ by more than the solver's error explains. */
  boolean differ(double a, double b, double scale) {
    return !(Math.abs(a - b) <= tolerance * (Math.abs(a) + Math.abs(b) + scale));
  }

  /** Returns whether the times in two rows move differently with the parameters. */
  boolean moveApart(int first, int second) {
    double t = tangent.dynamics.past.step.start;
    return first != second
        && differ(
            tangent.machine.probe(first),
            tangent.machine.probe(second),
            1e-6 * tangent.frame.span(t));
  }

  /** Ends the run where there is no derivative, unless a one-sided one is welcome. */
  void kink(double t, String explanation, @Nullable Origin origin) {
    if (!oneSided) {
      throw refusal(t, "the solution is not differentiable, because " + explanation, origin);
    }
    note(t, explanation, origin);
  }

  /** Tells the user, once for each cause, that a derivative is one-sided. */
  void note(double t, String explanation, @Nullable Origin origin) {
    String cause = explanation + (origin == null ? "" : ": " + origin);
    if (notes.size() < MOST_NOTES && noted.add(cause)) {
      notes.add("at t = " + t + ": a derivative is one-sided, because " + cause);
    }
  }

  static SolverException refusal(double t, String explanation, @Nullable Origin origin) {
    return new SolverException(Reason.NOT_DIFFERENTIABLE, t, explanation, origin);
  }

  List<String> notes() {
    return List.copyOf(notes);
  }
}
