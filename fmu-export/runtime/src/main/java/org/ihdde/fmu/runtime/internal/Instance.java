package org.ihdde.fmu.runtime.internal;

import java.util.List;
import org.ihdde.fmu.runtime.PackedModel;
import org.ihdde.fmu.runtime.References;
import org.ihdde.fmu.runtime.ValueType;
import org.ihdde.solver.Variable;
import org.ihdde.solver.spi.Declaration;
import org.ihdde.solver.spi.Equations;
import org.jspecify.annotations.Nullable;

/** The state machine of both versions of FMI. A call that breaks a rule throws an exception. */
final class Instance {
  private final PackedModel model;
  private final Variables variables;
  private final Protocol protocol;
  private final Messages messages;
  private final Inputs inputs;

  /** Present if the master gives inputs within a step. */
  private final @Nullable InputSampler sampler;

  private Phase phase = Phase.INSTANTIATED;
  private Preparation preparation;

  /** Whether a step is waiting for the master's intermediate update, even if a call has failed. */
  private boolean updating;

  /** The stop time that this instance was set up with. A saved state does not shorten it. */
  private double stop = Double.NEGATIVE_INFINITY;

  /** Present from the end of initialization on. */
  private @Nullable Run run;

  Instance(
      PackedModel model,
      Protocol protocol,
      Messages messages,
      InputSampler.@Nullable Master master) {
    this.model = model;
    this.protocol = protocol;
    this.messages = messages;
    variables = new Variables(model);
    inputs = new Inputs(model.problem(), master != null);
    preparation = new Preparation(model);
    sampler =
        master == null ? null : new InputSampler(model.problem(), inputs, t -> update(master, t));
  }

  void setUp(boolean hasTolerance, double tolerance, double start, double end) {
    require(phase == Phase.INSTANTIATED);
    preparation.chooseTimes(start, end);
    stop = preparation.stopTime();
    if (hasTolerance) {
      preparation.chooseTolerance(tolerance, messages);
    }
  }

  void enterInitialization() {
    require(phase == Phase.INSTANTIATED);
    phase = Phase.INITIALIZATION;
  }

  void exitInitialization() {
    require(phase == Phase.INITIALIZATION);
    run = new Run(model, protocol, inputs, stop, new SavedState.Preparing(preparation.save()));
    // The preparation may hold a simulation of its own.
    preparation = new Preparation(model);
    phase = protocol.eventMode() ? Phase.EVENT : Phase.STEP;
  }

  void enterEventMode() {
    if (!protocol.eventMode()) {
      throw new IllegalStateException("the instance was made without eventModeUsed");
    }
    runIf(phase == Phase.STEP).enterEventMode();
    phase = Phase.EVENT;
  }

  /** Returns the time of the next known event, or infinity. */
  double updateDiscreteStates() {
    Run current = runIf(phase == Phase.EVENT);
    current.commit();
    return current.nextEventTime();
  }

  /** Some masters come here after a stop too. The next step then reports it again. */
  void enterStepMode() {
    runIf(phase == Phase.EVENT).commit();
    phase = Phase.STEP;
  }

  /** Returns the outcome, in the bits that {@link Run} defines. */
  int doStep(double from, double size, boolean logEvents) {
    int outcome = runIf(phase == Phase.STEP).step(from, size, logEvents ? messages : null, sampler);
    if ((outcome & Run.STOPPED) != 0) {
      phase = Phase.STOPPED;
      messages.add(
          protocol.version() == 2 ? Messages.DISCARD : Messages.EVENT,
          "the model stops the simulation at t = " + time());
    }
    return outcome;
  }

  private double update(InputSampler.Master master, double time) {
    Phase outer = phase;
    phase = Phase.UPDATE;
    updating = true;
    double end = master.update(time);
    updating = false;
    if (phase != Phase.UPDATE) {
      throw new IllegalStateException("a call in the intermediate update at " + time + " failed");
    }
    phase = outer;
    return end;
  }

  boolean stopped() {
    boolean asked = phase == Phase.EVENT || phase == Phase.TERMINATED;
    return phase == Phase.STOPPED || (asked && run != null && run.stopped(phase == Phase.EVENT));
  }

  double time() {
    return run == null ? preparation.startTime() : run.time();
  }

  /** Ends the run, and returns the solver's warnings about it. */
  List<String> terminate() {
    Run current = runIf(phase == Phase.STEP || phase == Phase.EVENT || phase == Phase.STOPPED);
    if (phase == Phase.EVENT) {
      current.commit();
    }
    phase = Phase.TERMINATED;
    return current.warnings();
  }

  void reset() {
    require(!updating);
    phase = Phase.INSTANTIATED;
    preparation = new Preparation(model);
    stop = Double.NEGATIVE_INFINITY;
    run = null;
    inputs.reset();
  }

  void fail() {
    phase = Phase.FAILED;
  }

  double get(ValueType type, int reference) {
    require(phase != Phase.UPDATE && (phase != Phase.INSTANTIATED || protocol.version() == 3));
    if (reference == References.TIME && type == ValueType.REAL) {
      return time();
    }
    return value(variables.find(type, reference));
  }

  private double value(int index) {
    return run == null
        ? preparation.value(index)
        : run.value(variables.duringRun(index), phase == Phase.EVENT);
  }

  void set(ValueType type, int reference, double value) {
    int index = variables.find(type, reference);
    Declaration variable = variables.get(index);
    variables.requireFinite("", index, value);
    if (phase == Phase.UPDATE && sampler != null) {
      if (!InputSampler.isContinuousInput(variable)) {
        throw new IllegalStateException(
            variable.name() + " is no continuous input, and cannot be set within a step");
      }
      sampler.set(index, value);
      return;
    }
    require(preparing() || phase == Phase.STEP || phase == Phase.EVENT);
    int live = variables.duringRun(index);
    if (preparing() && model.settable(variable)) {
      preparation.chooseValue(index, value);
    } else if (variables.get(live).kind() == Variable.Kind.INPUT) {
      inputs.set(live, 0, value, phase == Phase.EVENT);
    } else if (variable.kind() != Variable.Kind.PARAMETER || value != parameter(index)) {
      throw new IllegalStateException(variable.name() + whyFixed(variable));
    }
  }

  /** Reads a parameter without letting inputs take effect, unless it may follow them. */
  private double parameter(int index) {
    return run == null || variables.duringRun(index) != index ? value(index) : run.fixed(index);
  }

  private String whyFixed(Variable variable) {
    if (!model.settable(variable)) {
      return " is calculated, and cannot be set";
    }
    return " is no input, and cannot be set after initialization"
        + (variable.kind() == Variable.Kind.PARAMETER ? "; export it with --tunable" : "");
  }

  void setDerivative(int reference, int order, double value) {
    require(preparing() || phase == Phase.STEP);
    inputs.set(variables.findInput(reference, order, value), order, value, false);
  }

  double outputDerivative(int reference, int order) {
    Run current = runIf(phase != Phase.UPDATE && phase != Phase.FAILED);
    int index = variables.findOutput(reference, order);
    return variables.requireDerivative(index, current.rates(phase == Phase.EVENT)[index], time());
  }

  /** Returns the derivatives along a direction, for {@link #change} to pick from. */
  double[] changes(int[] knowns, double[] seeds) {
    require(phase != Phase.INSTANTIATED && phase != Phase.UPDATE && phase != Phase.FAILED);
    int[] found = new int[knowns.length];
    for (int i = 0; i < found.length; i++) {
      found[i] = variables.findKnown(knowns[i], seeds[i], run != null);
    }
    return run == null
        ? preparation.waiting().changes(found, seeds)
        : run.changes(found, seeds, phase == Phase.EVENT);
  }

  double change(double[] changes, int reference) {
    int index = variables.find(ValueType.REAL, reference);
    return variables.requireDerivative(
        index, changes[run == null ? index : variables.duringRun(index)], time());
  }

  SavedState save() {
    require(!updating);
    return new SavedState(
        Equations.of(model.problem()).identity(),
        phase,
        inputs.save(),
        run == null ? new SavedState.Preparing(preparation.save()) : run.save());
  }

  SavedState read(byte[] bytes) {
    return StateFormat.read(model, bytes);
  }

  void restore(SavedState state) {
    require(!updating);
    StateFormat.requireSameModel(model, state.identity());
    boolean atEvent =
        state.phase() == Phase.EVENT
            || (state.progress() instanceof SavedState.Running saved && saved.beforeEvent());
    if (atEvent && !protocol.eventMode()) {
      throw new IllegalArgumentException(
          "the state was saved at an event, and needs an instance with event mode");
    }
    if (state.progress() instanceof SavedState.Preparing saved && !atEvent) {
      preparation = new Preparation(model, saved.choices(), stop);
      run = null;
    } else {
      run = new Run(model, protocol, inputs, stop, state.progress());
    }
    inputs.restore(state.inputs());
    phase = state.phase();
  }

  private boolean preparing() {
    return phase == Phase.INSTANTIATED || phase == Phase.INITIALIZATION;
  }

  private Run runIf(boolean allowed) {
    if (!allowed || run == null) {
      throw phase.refusal();
    }
    return run;
  }

  private void require(boolean allowed) {
    if (!allowed) {
      throw phase.refusal();
    }
  }
}
