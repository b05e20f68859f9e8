package org.ihdde.verified;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.ihdde.compiler.Compilation;
import org.ihdde.compiler.flat.FlatEvent;
import org.ihdde.compiler.flat.FlatModel;
import org.ihdde.compiler.flat.Flattener;
import org.ihdde.model.Model;
import org.ihdde.solver.Monitor;
import org.ihdde.solver.Origin;
import org.ihdde.verified.internal.symbolic.ExactSetup;
import org.jspecify.annotations.Nullable;

/** What a run changes in its model, all in exact decimals. Immutable. */
public final class Scenario {
  /** The model as it is written. */
  public static final Scenario DEFAULT = new Scenario(Map.of(), null, Monitor.NONE);

  private final Map<String, BigDecimal> values;
  private final @Nullable BigDecimal stop;
  private final Monitor monitor;

  private Scenario(Map<String, BigDecimal> values, @Nullable BigDecimal stop, Monitor monitor) {
    this.values = values;
    this.stop = stop;
    this.monitor = monitor;
  }

  /** Sets a constant, a parameter, a start value or a disturbance. The value replaces a range. */
  public Scenario withValue(String name, BigDecimal value) {
    return withValues(Map.of(name, value));
  }

  /** Sets several values as {@link #withValue} does. */
  public Scenario withValues(Map<String, BigDecimal> more) {
    Map<String, BigDecimal> all = new HashMap<>(values);
    all.putAll(more);
    return new Scenario(Map.copyOf(all), stop, monitor);
  }

  /** Replaces the model's stop time. */
  public Scenario withStop(BigDecimal time) {
    return new Scenario(values, time, monitor);
  }

  /** Reports progress to a monitor, which may cancel the run. It is called on the run's thread. */
  public Scenario withMonitor(Monitor listener) {
    return new Scenario(values, stop, listener);
  }

  Monitor monitor() {
    return monitor;
  }

  /** Returns the values that are given for a model's constants. */
  Map<String, Double> constants(Model model) {
    Map<String, Double> constants = new HashMap<>();
    values.forEach(
        (name, value) -> {
          if (Compilation.isConstant(model, name)) {
            constants.put(name, asConstant(name, value));
          }
        });
    return constants;
  }

  /** Returns the values that are given for all else. */
  Map<String, BigDecimal> others(Model model) {
    Map<String, BigDecimal> others = new HashMap<>(values);
    others.keySet().removeAll(constants(model).keySet());
    return others;
  }

  /** Expands a model, and finds the exact values that it starts from. */
  ExactSetup setUp(Model model, String command, boolean keepsRanges) {
    FlatModel flat = Flattener.flatten(model, constants(model));

    Optional<Origin> supplied = flat.supply().first();
    if (supplied.isPresent()) {
      throw new IllegalArgumentException(
          command + " does not take algebraic equations or integrals: " + supplied.get());
    }
    for (FlatEvent event : flat.events()) {
      String form = refusedForm(event.trigger());
      if (form != null) {
        throw new IllegalArgumentException(
            command + " does not take " + form + ": " + event.origin());
      }
    }
    if (!flat.tables().isEmpty()) {
      throw new IllegalArgumentException(
          command
              + " does not take tables of more than 32 values: "
              + flat.tables().get(0).origin());
    }

    return new ExactSetup(flat, others(model), stop, keepsRanges);
  }

  private static @Nullable String refusedForm(FlatEvent.Trigger trigger) {
    if (trigger instanceof FlatEvent.After after) {
      if (after.priority() != null || after.cancellable()) {
        return after.cancellable() ? "`cancellable`" : "`priority`";
      }
      return after.latches().isEmpty() ? "delayed events" : "`latched`";
    }
    return trigger instanceof FlatEvent.When when && when.initially() != null
        ? "`initially`"
        : null;
  }

  /** The compiler reads a constant as the shortest decimal of a double. */
  private static double asConstant(String name, BigDecimal value) {
    double rounded = value.doubleValue();
    if (!Double.isFinite(rounded) || BigDecimal.valueOf(rounded).compareTo(value) != 0) {
      throw new IllegalArgumentException(
          "the constant " + name + " cannot be set to exactly " + value + "; make it a parameter");
    }
    return rounded;
  }
}
