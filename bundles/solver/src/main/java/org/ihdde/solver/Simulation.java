package org.ihdde.solver;

import java.util.List;
import java.util.Map;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.frame.Structure;
import org.ihdde.solver.internal.observer.RunObserver;
import org.ihdde.solver.internal.run.Driver;
import org.ihdde.solver.internal.run.SavedRun;
import org.ihdde.solver.internal.run.SnapshotFormat;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A run that can be advanced, given new inputs, saved and restored. It belongs to one thread at a
 * time.
 *
 * <p>Values are right-continuous. The mesh does not depend on where the caller pauses: the solver
 * steps ahead, and interpolates. After a {@link SolverException} the run stands at the time of the
 * failure and cannot be advanced; its values can still be read, and earlier snapshots resumed.
 */
@ProviderType
public interface Simulation {
  /**
   * Starts a run, and handles the events at its start time.
   *
   * @throws IllegalArgumentException if the settings do not suit the problem
   * @throws SolverException if the run cannot leave its start
   */
  static Simulation start(Problem problem, Settings settings) {
    return Driver.create(Structure.of(problem), settings, RunObserver.NONE).begin();
  }

  /**
   * Returns the value that each parameter, state, discrete, automaton and input has before any
   * event, by name, without starting a run. The keys {@code "time.start"} and {@code "time.stop"}
   * hold the two times.
   *
   * @throws IllegalArgumentException if the settings do not suit the problem
   */
  static Map<String, Double> startValues(Problem problem, Settings settings) {
    return new Frame(Structure.of(problem), settings).startValues();
  }

  /**
   * Reads what {@link Snapshot#toBytes()} wrote.
   *
   * @throws IllegalArgumentException if the bytes are damaged, or belong to another problem
   */
  static Snapshot readSnapshot(Problem problem, byte[] bytes) {
    return SnapshotFormat.read(Structure.of(problem), bytes);
  }

  /**
   * Returns a run that goes on from a snapshot, bit for bit as the one it was taken from. It has
   * that run's settings, but neither monitor nor listener.
   */
  static Simulation resume(Snapshot snapshot) {
    return SavedRun.resume(snapshot, Double.NEGATIVE_INFINITY);
  }

  /** Returns the start time. */
  double startTime();

  /** Returns the stop time. */
  double stopTime();

  /** Returns the time that the values belong to. */
  double time();

  /** Returns whether the run has reached its stop time, or a {@code stop} in the model. */
  boolean finished();

  /** Returns whether a {@code stop} in the model has ended the run. */
  boolean stoppedByModel();

  /**
   * Goes on to a time, or to the end of the run if that comes first. Events at that time, or only a
   * rounding error later, are handled.
   *
   * @throws IllegalArgumentException if the time has passed
   */
  void advanceTo(double time);

  /**
   * Goes on as {@link #advanceTo} does, but pauses just after the first jump of a reported value.
   *
   * @return whether it paused at a jump, which may lie at the given time itself
   */
  boolean advanceToJump(double time);

  /** Returns whether a reported value has jumped at the current time; at the start, by an event. */
  boolean jumped();

  /** Returns the current value of the variable at a position in {@link Problem#variables()}. */
  double value(int variable);

  /** Returns a variable's limit from the left, which differs only if {@link #jumped()}. */
  double valueBefore(int variable);

  /**
   * Returns the current value with each comparison taken at this very time, and not just after it.
   * That differs only for an output such as {@code if t <= 2 then a else b}, at 2.
   */
  double valueAtInstant(int variable);

  /**
   * Sets an input from now on, and keeps its past. Inputs set one after another change at once,
   * when the run is next read or advanced. Setting an input to the course it already has changes
   * nothing.
   *
   * @param variable the input's position in {@link Problem#variables()}
   * @param derivatives the value, followed by up to three derivatives by time
   * @throws IllegalArgumentException if it is no input, or a number does not suit it
   */
  void setInput(int variable, double... derivatives);

  /**
   * Returns the next time at which a jump is known to be possible: a timed event, a switch on time,
   * or a jump that leaves a delay which changes only at events. Positive infinity if there is none.
   */
  double nextEventTime();

  /** Saves the whole state, at a cost that does not grow with the length of the past. */
  Snapshot snapshot();

  /** Returns a sentence for each reason to doubt the results so far. A sound run has none. */
  List<String> warnings();

  /** Returns the work done so far. */
  Statistics statistics();
}
