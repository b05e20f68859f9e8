package org.ihdde.fmu.runtime.internal;

import java.util.List;
import java.util.Locale;
import org.ihdde.fmu.runtime.PackedModel;
import org.ihdde.fmu.runtime.References;
import org.ihdde.fmu.runtime.ValueType;
import org.ihdde.solver.Variable;
import org.ihdde.solver.spi.Cosimulation;
import org.ihdde.solver.spi.Declaration;
import org.ihdde.solver.spi.Equations;

/** Finds the variable behind a value reference, or says why a call cannot use it. */
final class Variables {
  private final PackedModel model;
  private final List<Declaration> declarations;
  private final References references;

  Variables(PackedModel model) {
    this.model = model;
    declarations = Equations.of(model.problem()).declarations();
    references = new References(model.problem());
  }

  Declaration get(int index) {
    return declarations.get(index);
  }

  int duringRun(int index) {
    return references.duringRun(index);
  }

  /** Returns the position of a variable that is not the time. */
  int find(ValueType type, int reference) {
    if (reference == References.TIME) {
      throw new IllegalArgumentException("the time can only be read, and only as a real");
    }
    if (reference < 0 || reference >= references.count()) {
      throw new IllegalArgumentException(
          "no variable has the value reference " + Integer.toUnsignedString(reference));
    }
    int index = references.variable(reference);
    ValueType actual = ValueType.of(get(index));
    if (actual != type) {
      throw new IllegalArgumentException(
          get(index).name() + " has the type " + actual.name().toLowerCase(Locale.ROOT));
    }
    return index;
  }

  /** Returns the position of a real input whose derivative of some order is to be set. */
  int findInput(int reference, int order, double value) {
    int index = find(ValueType.REAL, reference);
    String name = get(index).name();
    if (get(index).kind() != Variable.Kind.INPUT) {
      throw new IllegalArgumentException(name + " is no input");
    }
    if (order < 1 || order > Inputs.HIGHEST_ORDER) {
      throw new IllegalArgumentException(
          "the order of a derivative of " + name + " must be 1, 2 or 3, not " + order);
    }
    requireFinite("a derivative of ", index, value);
    return index;
  }

  /** Returns the position of a real output whose derivative of some order is asked for. */
  int findOutput(int reference, int order) {
    int index = find(ValueType.REAL, reference);
    String name = get(index).name();
    if (!get(index).reported()) {
      throw new IllegalArgumentException(name + " is no output");
    }
    if (order != 1) {
      throw new IllegalArgumentException(
          "the order of a derivative of " + name + " must be 1, not " + order);
    }
    return index;
  }

  /** Returns the position of what a derivative is taken by, which may be the time. */
  int findKnown(int reference, double seed, boolean running) {
    if (reference == References.TIME) {
      return Cosimulation.TIME;
    }
    int index = find(ValueType.REAL, reference);
    boolean state = running && get(index).kind() == Variable.Kind.STATE;
    if (!state && !model.settable(get(index))) {
      throw new IllegalArgumentException(
          get(index).name() + " is calculated, so nothing has a derivative by it");
    }
    requireFinite("the seed of ", index, seed);
    return running ? duringRun(index) : index;
  }

  void requireFinite(String part, int index, double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(
          part + get(index).name() + " must be finite, not " + value);
    }
  }

  /** Returns a variable's derivative, unless it has none. */
  double requireDerivative(int index, double value, double time) {
    if (!Double.isFinite(value)) {
      throw new IllegalStateException(
          get(index).name() + " has no finite derivative at t = " + time);
    }
    return value;
  }
}
