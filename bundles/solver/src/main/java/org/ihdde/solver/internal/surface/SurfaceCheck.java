package org.ihdde.solver.internal.surface;

import org.ihdde.solver.Origin;
import org.ihdde.solver.SolverException;
import org.ihdde.solver.SolverException.Reason;
import org.ihdde.solver.internal.field.Domains;
import org.ihdde.solver.internal.field.Dynamics;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.past.Cursor;
import org.ihdde.solver.internal.past.Past;
import org.ihdde.solver.spi.Kernel;

/** Ends a run whose switching functions are no numbers, or whose delays read what they must not. */
public final class SurfaceCheck {
  private final Frame frame;
  private final Past past;
  private final Domains domains;
  private final double[] functions;
  private final SwitchingSurfaces surfaces;
  private final SwitchingValues switching;

  public SurfaceCheck(Dynamics dynamics, SwitchingSurfaces surfaces, SwitchingValues switching) {
    this.surfaces = surfaces;
    this.switching = switching;
    frame = dynamics.frame;
    past = dynamics.past;
    domains = dynamics.domains;
    functions = Frame.results(frame.equations.switching());
  }

  /**
   * Checks the values as last measured.
   *
   * @param stray the surface of a delay that a step has seen leave its range, or -1
   */
  public void check(int stray) {
    double t = past.step.start;
    for (Cursor cursor : past.cursors) {
      if (cursor.constant && !(cursor.lag >= 0 && cursor.lag <= past.memory)) {
        past.read(t, past.cursors);
        double error = 4 * frame.resolution(Math.abs(t) + frame.span(t));
        checkArgument(cursor, cursor.evaluateArgument(), error);
      }
    }
    for (int k = surfaces.switches; k < surfaces.count; k++) {
      double argument = switching.value(k);
      if (switching.live(k) && !(argument <= t && argument >= t - past.memory)) {
        Cursor cursor = surfaces.cursor(k);
        checkArgument(cursor, argument, switching.argumentError(cursor) * (k == stray ? 0 : 1));
      }
    }
    if (domains.limit(frame.equations.switching())) {
      past.read(t, past.cursors);
      domains.evaluate(frame.equations.switching(), functions);
    }
    for (int k = 0; k < surfaces.switches; k++) {
      if (Double.isNaN(switching.value(k)) || Double.isNaN(functions[k])) {
        throw notANumber(k);
      }
    }
  }

  private void checkArgument(Cursor cursor, double argument, double error) {
    double t = past.step.start;
    Origin origin = cursor.delay.origin();
    if (Double.isNaN(argument) || Double.isInfinite(argument)) {
      throw new SolverException(Reason.NOT_FINITE, t, "a delayed argument is " + argument, origin);
    }
    if (argument != Kernel.DORMANT && argument > t + error) {
      throw new SolverException(
          Reason.BAD_ARGUMENT,
          t,
          "a delayed argument reaches into the future, to " + argument,
          origin);
    }
    if (argument < t - past.memory * (1 + Frame.ROUNDING) - error) {
      throw new SolverException(
          Reason.BAD_ARGUMENT,
          t,
          "a delay reaches back to "
              + argument
              + ", further than `memory "
              + past.memory
              + "` allows",
          origin);
    }
  }

  public SolverException notANumber(int k) {
    String what = surfaces.isDelay(k) ? "a delayed argument" : "what a switch compares";
    return new SolverException(
        Reason.NOT_FINITE, past.step.start, what + " becomes NaN", surfaces.origin(k));
  }
}
