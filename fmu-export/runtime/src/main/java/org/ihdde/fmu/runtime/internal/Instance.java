package org.ihdde.fmu.runtime.internal;

import java.util.List;
import java.util.Locale;
import org.ihdde.fmu.runtime.PackedModel;
import org.ihdde.fmu.runtime.ValueType;
import org.ihdde.solver.Simulation;
import org.ihdde.solver.Variable;
import org.ihdde.solver.spi.Equations;
import org.jspecify.annotations.Nullable;

/** The state machine of both versions of FMI. A call that breaks a rule throws an exception. */
final class Instance {
  private final PackedModel model;
  private final List<Variable> variables;
  private final Protocol protocol;
  private final Messages messages;
  private final Inputs inputs;

  private Phase phase = Phase.INSTANTIATED;
  private Preparation preparation;

  /** Present from the end of initialization on. */
  private @Nullable Run run;

  Instance(PackedModel model, Protocol protocol, Messages messages) {
    this.model = model;
    this.protocol = protocol;
    this.messages = messages;
    variables = model.problem().variables();
    inputs = new Inputs(model.problem());
    preparation = new Preparation(model);
  }

  void setUp(boolean hasTolerance, double tolerance, double start, double stop) {
    require(phase == Phase.INSTANTIATED);
    preparation.chooseTimes(start, stop);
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
    Simulation simulation = preparation.simulation();
    run = new Run(simulation, variables, inputs, simulation.startTime(), false);
    // The preparation holds the simulation too, and would keep it alive after a rollback.
    preparation = new Preparation(model);
    phase = protocol.eventMode() ? Phase.EVENT : Phase.STEP;
  }

  void enterEventMode() {
    if (!protocol.eventMode()) {
      throw new IllegalStateException("the instance was made without eventModeUsed");
    }
    runIn(Phase.STEP).passEvent();
    phase = Phase.EVENT;
  }

  /**
   * Returns the time of the next known event, or infinity. A stop leaves the phase as it is: some
   * masters go on to step mode, and the next step then reports the stop again.
   */
  double updateDiscreteStates() {
    Run current = runIn(Phase.EVENT);
    return current.settle() ? Double.POSITIVE_INFINITY : current.nextEventTime();
  }

  void enterStepMode() {
    require(phase == Phase.EVENT);
    phase = Phase.STEP;
  }

  /** Returns the outcome, in the bits that {@link Run} defines. */
  int doStep(double from, double size, boolean logEvents) {
    int outcome = runIn(Phase.STEP).step(from, size, protocol, logEvents ? messages : null);
    if ((outcome & Run.STOPPED) != 0) {
      phase = Phase.STOPPED;
      messages.add(
          protocol.version() == 2 ? Messages.DISCARD : Messages.EVENT,
          "the model stops the simulation at t = " + time());
    }
    return outcome;
  }

  boolean stopped() {
    boolean asked = phase == Phase.EVENT || phase == Phase.TERMINATED;
    return phase == Phase.STOPPED || (asked && run != null && run.settle());
  }

  double time() {
    return run == null ? preparation.startTime() : run.time();
  }

  /** Ends the run, and returns the solver's warnings about it. */
  List<String> terminate() {
    require(phase == Phase.STEP || phase == Phase.EVENT || phase == Phase.STOPPED);
    phase = Phase.TERMINATED;
    return run == null ? List.of() : run.warnings();
  }

  void reset() {
    phase = Phase.INSTANTIATED;
    preparation = new Preparation(model);
    run = null;
    inputs.clear();
  }

  void fail() {
    phase = Phase.FAILED;
  }

  double get(ValueType type, int reference) {
    require(phase != Phase.INSTANTIATED || protocol.version() == 3);
    if (reference == PackedModel.TIME && type == ValueType.REAL) {
      return time();
    }
    int index = indexOf(type, reference);
    return run == null ? preparation.value(index) : run.value(index, phase == Phase.EVENT);
  }

  void set(ValueType type, int reference, double value) {
    int index = indexOf(type, reference);
    Variable variable = variables.get(index);
    if (!model.settable(variable)) {
      throw new IllegalArgumentException(variable.name() + " is calculated, and cannot be set");
    }
    requireFinite(variable, "", value);
    if (preparing()) {
      preparation.chooseValue(index, value);
      return;
    }
    require(phase == Phase.STEP || phase == Phase.EVENT);
    if (variable.kind() != Variable.Kind.INPUT) {
      throw new IllegalStateException(
          variable.name() + " is no input, and cannot be set after initialization");
    }
    inputs.set(index, 0, value);
  }

  void setDerivative(int reference, int order, double value) {
    require(preparing() || phase == Phase.STEP);
    int index = indexOf(ValueType.REAL, reference);
    Variable variable = variables.get(index);
    if (variable.kind() != Variable.Kind.INPUT) {
      throw new IllegalArgumentException(variable.name() + " is no input");
    }
    if (order < 1 || order > Inputs.HIGHEST_ORDER) {
      throw new IllegalArgumentException(
          "the order of a derivative of " + variable.name() + " must be 1, 2 or 3, not " + order);
    }
    requireFinite(variable, "a derivative of ", value);
    inputs.set(index, order, value);
  }

  SavedState save() {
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
    StateFormat.requireSameModel(model, state.identity());
    if (state.progress() instanceof SavedState.Running saved) {
      if ((state.phase() == Phase.EVENT || saved.beforeEvent()) && !protocol.eventMode()) {
        throw new IllegalArgumentException(
            "the state was saved at an event, and needs an instance with event mode");
      }
      Simulation simulation = Simulation.resume(saved.snapshot());
      run = new Run(simulation, variables, inputs, saved.time(), saved.beforeEvent());
    } else if (state.progress() instanceof SavedState.Preparing saved) {
      preparation = new Preparation(model, saved.choices());
      run = null;
    }
    inputs.restore(state.inputs());
    phase = state.phase();
  }

  private int indexOf(ValueType type, int reference) {
    if (reference == PackedModel.TIME) {
      throw new IllegalArgumentException("the time can only be read, and only as a real");
    }
    int index = PackedModel.variable(reference);
    if (index < 0 || index >= variables.size()) {
      throw new IllegalArgumentException(
          "no variable has the value reference " + Integer.toUnsignedString(reference));
    }
    ValueType actual = ValueType.of(variables.get(index));
    if (actual != type) {
      throw new IllegalArgumentException(
          variables.get(index).name() + " has the type " + actual.name().toLowerCase(Locale.ROOT));
    }
    return index;
  }

  private static void requireFinite(Variable variable, String part, double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(part + variable.name() + " must be finite, not " + value);
    }
  }

  private boolean preparing() {
    return phase == Phase.INSTANTIATED || phase == Phase.INITIALIZATION;
  }

  private Run runIn(Phase required) {
    if (phase != required || run == null) {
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
