package org.ihdde.compiler.internal.lowering;

import org.ihdde.compiler.flat.Node;
import org.ihdde.model.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * Where an expression is lowered.
 *
 * @param time what {@code t} stands for: the time, a time in the past, or the start time
 * @param instance the part whose names are meant
 * @param bindings the values of the indices and arguments in scope, the innermost first
 */
record Context(Phase phase, Node time, Instance instance, @Nullable Binding bindings) {
  enum Phase {
    /** During the run. */
    RUN,
    /** In a history that the run reads. */
    HISTORY,
    /** Evaluated once before the run, so without switches. */
    SETUP
  }

  record Binding(Symbol symbol, Node value, @Nullable Binding outer) {}

  Context bind(Symbol symbol, Node value) {
    return new Context(phase, time, instance, new Binding(symbol, value, bindings));
  }

  /** Returns the same moment with no names bound. */
  Context unbound() {
    return in(instance);
  }

  /** Returns the same moment in a part, with no names bound. */
  Context in(Instance other) {
    return new Context(phase, time, other, null);
  }

  /** Returns the same bindings at another moment. */
  Context at(Phase otherPhase, Node otherTime) {
    return new Context(otherPhase, otherTime, instance, bindings);
  }

  @Nullable Node valueOf(Symbol symbol) {
    for (Binding binding = bindings; binding != null; binding = binding.outer()) {
      if (binding.symbol().equals(symbol)) {
        return binding.value();
      }
    }
    return null;
  }
}
