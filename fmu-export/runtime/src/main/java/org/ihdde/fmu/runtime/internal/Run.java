package org.ihdde.fmu.runtime.internal;

import java.util.List;
import org.ihdde.fmu.runtime.PackedModel;
import org.ihdde.solver.Snapshot;
import org.ihdde.solver.spi.Cosimulation;
import org.jspecify.annotations.Nullable;

/**
 * A simulation as a master sees it: at communication points, and on either side of an event.
 *
 * <p>The solver has always handled the events at the master's time. With event mode they are not
 * final until the master says so: the <em>base</em> holds the run before them, and each new set of
 * inputs is tried from there.
 */
final class Run {
  /** The bits of a step's outcome, as in {@code instance.h}. */
  static final int EVENT = 1;

  static final int STOPPED = 2;
  static final int EARLY = 4;

  private final PackedModel model;
  private final Protocol protocol;
  private final Inputs inputs;
  private final Stepping stepping;

  /** The run lasts at least until this time, whatever a saved state says. */
  private final double stop;

  private Cosimulation simulation;
  private double time;
  private SavedState.@Nullable Progress base;

  /** Whether the simulation has come from the base with its events traced. */
  private boolean traced;

  /** What is shown while the master has yet to handle an event that the solver is past. */
  private double @Nullable [] leftLimits;

  private double @Nullable [] rates;

  /** Goes on from the end of initialization, or from a saved state. */
  Run(PackedModel model, Protocol protocol, Inputs inputs, double stop, SavedState.Progress from) {
    this.model = model;
    this.protocol = protocol;
    this.inputs = inputs;
    this.stop = stop;
    stepping = new Stepping(model.problem().variables(), protocol);
    simulation = open(from);
    time = simulation.time();
    if (from instanceof SavedState.Running saved) {
      time = saved.time();
      double error = Stepping.LARGEST_CLOCK_ERROR * (time - simulation.startTime());
      if (saved.reached() - simulation.time() > 2 * error + Math.ulp(time)) {
        throw new IllegalArgumentException("the state is damaged: its times do not fit");
      }
      stepping.begin(Double.NEGATIVE_INFINITY, null);
      stepping.pass(simulation, saved.beforeEvent());
      stepping.passAll(simulation, Math.max(saved.reached(), simulation.time()));
      leftLimits = saved.beforeEvent() ? stepping.leftLimits() : null;
    } else {
      simulation.passInstant();
    }
    base = protocol.eventMode() ? from : null;
  }

  private Cosimulation open(SavedState.Progress progress) {
    return progress instanceof SavedState.Running saved
        ? Cosimulation.resume(saved.snapshot(), stop)
        : new Preparation(model, ((SavedState.Preparing) progress).choices(), stop).waiting();
  }

  double time() {
    return time;
  }

  /** Takes whether new inputs are only on trial, as they are in event mode. */
  double value(int variable, boolean trial) {
    tellInputs(trial);
    return leftLimits != null && model.problem().variables().get(variable).reported()
        ? leftLimits[variable]
        : simulation.value(variable);
  }

  /** Returns a parameter that no input can change. */
  double fixed(int variable) {
    return simulation.value(variable);
  }

  /** Returns each variable's derivative by time, on the side that its value is shown on. */
  double[] rates(boolean trial) {
    tellInputs(trial);
    if (rates == null) {
      rates = shown().rates();
    }
    return rates;
  }

  /** Returns each variable's derivative along a direction; on trial, through the events too. */
  double[] changes(int[] knowns, double[] amounts, boolean trial) {
    tellInputs(trial);
    if (trial && base != null && !traced) {
      retry(base, true);
    }
    return shown().changes(knowns, amounts);
  }

  private Cosimulation shown() {
    return leftLimits != null && base != null ? open(base) : simulation;
  }

  /** Inputs that are set in step mode come after the events at their time. */
  private void tellInputs(boolean trial) {
    if (!inputs.untold()) {
      return;
    }
    rates = null;
    if (trial && base != null) {
      retry(base, false);
      return;
    }
    base = trial ? running(simulation.snapshot()) : null;
    inputs.tell(simulation);
  }

  /** Each trial starts from the base, so what an earlier one set off leaves no trace. */
  private void retry(SavedState.Progress from, boolean tracing) {
    simulation = open(from);
    traced = tracing;
    if (tracing) {
      simulation.traceEvents(true);
    }
    inputs.tell(simulation);
    simulation.passInstant();
    if (from instanceof SavedState.Running saved) {
      simulation.advanceTo(Math.max(saved.reached(), simulation.time()));
    }
  }

  private SavedState.Running running(Snapshot snapshot) {
    return new SavedState.Running(snapshot, time, simulation.time(), leftLimits != null);
  }

  void enterEventMode() {
    leftLimits = null;
    rates = null;
    if (base instanceof SavedState.Running saved) {
      base = new SavedState.Running(saved.snapshot(), time, saved.reached(), false);
    }
  }

  /** Makes the inputs on trial and their events final. */
  void commit() {
    tellInputs(base != null);
    simulation.passInstant();
    simulation.traceEvents(false);
    inputs.clear();
    base = null;
    traced = false;
  }

  boolean stopped(boolean trial) {
    tellInputs(trial);
    return simulation.stoppedByModel();
  }

  List<String> warnings() {
    return simulation.warnings();
  }

  double nextEventTime() {
    return simulation.nextEventTime();
  }

  /** Inputs on trial are saved with the others that the master has set, and tried again. */
  SavedState.Progress save() {
    return base != null ? base : running(simulation.snapshot());
  }

  /**
   * Takes a communication step, and returns its outcome.
   *
   * @param eventLog receives the jumps, if the master wants to read of them
   * @param sampler asks for the inputs within the step, if the master gives them
   */
  int step(double from, double size, @Nullable Messages eventLog, @Nullable InputSampler sampler) {
    double end = from + size;
    checkStep(from, size, end);
    double error = Stepping.clockError(simulation.startTime(), size, end);
    if (sampler != null) {
      sampler.begin(simulation, size, end);
    }
    tellInputs(false);
    inputs.beginStep();
    base = null;
    rates = null;
    stepping.begin(simulation.time(), eventLog);
    boolean paused = sampler != null && followInputs(sampler, from, 2 * error);
    double wanted = sampler == null ? end : sampler.end();
    double point = Math.min(wanted, simulation.stopTime());
    paused = paused || stepping.advanceToPoint(simulation, point, error);
    boolean stopped = simulation.stoppedByModel();
    boolean cutShort = paused || (stopped && simulation.time() < point - error);
    time = cutShort ? simulation.time() : wanted;
    if (sampler != null) {
      sampler.finish(paused, time);
    }
    leftLimits = stepping.leftLimits();
    Snapshot before = stepping.before();
    base = before == null ? null : running(before);
    int early = time < end && protocol.earlyReturn() ? EARLY : 0;
    // A stop that comes with a jump is announced in event mode, so that both limits are seen.
    return early | (leftLimits != null ? EVENT : stopped ? STOPPED : 0);
  }

  /** Goes to the start of the last piece of the inputs, and returns whether it paused before. */
  private boolean followInputs(InputSampler sampler, double from, double margin) {
    double reached = Math.max(from, simulation.time());
    while (true) {
      reached = sampler.givePiece(simulation, reached, margin);
      if (reached >= sampler.end()) {
        return false;
      }
      boolean paused = stepping.advance(simulation, reached);
      if (paused || simulation.finished()) {
        return paused;
      }
    }
  }

  private void checkStep(double from, double size, double end) {
    if (!(size > 0) || !Double.isFinite(end)) {
      throw new IllegalArgumentException(
          "a step must be finite and positive, but this is one of " + size + " from " + from);
    }
    // Masters add up their steps in different ways, so their times differ by rounding errors.
    double slack = 1e-6 * size + 1e-9 * (time - simulation.startTime()) + 16 * Math.ulp(time);
    if (Math.abs(from - time) > slack) {
      throw new IllegalArgumentException(
          "the step starts at " + from + ", but the FMU is at " + time);
    }
    if (end > simulation.stopTime() + slack) {
      throw new IllegalArgumentException(
          "the step ends at " + end + ", after the stop time " + simulation.stopTime());
    }
  }
}
