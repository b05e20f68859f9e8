package org.ihdde.solver.spi;

import org.ihdde.solver.Problem;
import org.ihdde.solver.Settings;
import org.ihdde.solver.Simulation;
import org.ihdde.solver.Snapshot;
import org.ihdde.solver.internal.frame.Structure;
import org.ihdde.solver.internal.run.CoupledRun;
import org.ihdde.solver.internal.run.SavedRun;

/**
 * A run as an FMU needs it: it can wait before an instant, tells samples of a signal from its
 * jumps, and has derivatives.
 *
 * <p>While a run waits, its values are the limits from the left. Inputs that are set then join the
 * instant, so its events see them. Reading after that, or advancing, ends the wait.
 */
public interface Cosimulation extends Simulation {
  /** Stands for the time among the positions of variables. */
  int TIME = -1;

  /** Returns a run that waits before the events at its start. It has no snapshot until then. */
  static Cosimulation prepare(Problem problem, Settings settings) {
    return CoupledRun.prepare(Structure.of(problem), settings);
  }

  /** As {@link Simulation#resume}, but the run lasts at least until the given stop time. */
  static Cosimulation resume(Snapshot snapshot, double stop) {
    return SavedRun.resume(snapshot, stop);
  }

  /** Returns the relative tolerance of its settings. */
  double relativeTolerance();

  /**
   * Goes on as {@link #advanceTo} does, but waits before the first instant.
   *
   * @return whether it waits, which may be at the given time itself
   */
  boolean advanceToInstant(double time);

  /** Handles the instant that the run waits before, and takes up the inputs that have been set. */
  void passInstant();

  /**
   * As {@link #setInput}, for a new sample of a continuous signal. The jump to it is
   * <em>quiet</em>, and so are its echoes from delays: the solver treats them as any other, but
   * {@link #jumped} and {@link #nextEventTime} leave them out. What they set off or switch is not
   * quiet.
   */
  void sampleInput(int variable, double... derivatives);

  /** Returns an input's derivative by time, without taking up what has been set. */
  double inputSlope(int variable);

  /** As {@link #nextEventTime}, but with the quiet jumps, and only those up to a horizon. */
  double nextJumpUntil(double horizon);

  /** Returns each variable's derivative by time, from the right unless the run waits. */
  double[] rates();

  /**
   * Returns each variable's derivative along a direction, with branches held. Before the start's
   * events, start values follow their parameters. Later, all variables but the given ones are held.
   *
   * @param knowns positions of variables that are no outputs, or {@link #TIME}
   */
  double[] changes(int[] knowns, double[] amounts);

  /** Lets {@link #changes} pass through the actions of all events from now on, or of none. */
  void traceEvents(boolean on);
}
