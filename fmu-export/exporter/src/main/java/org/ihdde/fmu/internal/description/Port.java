package org.ihdde.fmu.internal.description;

import java.util.List;
import java.util.OptionalDouble;
import org.ihdde.fmu.runtime.ValueType;

/**
 * A variable as FMI describes it. The causality, the variability and {@code initial} are FMI's
 * words; {@code initial} is empty where FMI allows none.
 *
 * @param start present if the master may set it
 * @param modes how many an automaton has, or 0
 * @param dependencies the value references that an output depends on at a communication point
 * @param initialDependencies those that it depends on in initialization mode
 */
record Port(
    int reference,
    String name,
    ValueType type,
    String causality,
    String variability,
    String initial,
    OptionalDouble start,
    String unit,
    String description,
    int modes,
    List<Integer> dependencies,
    List<Integer> initialDependencies) {

  boolean output() {
    return causality.equals("output");
  }

  boolean input() {
    return causality.equals("input");
  }

  /** Returns the start value as its type is written, or an empty string. */
  String startText() {
    if (start.isEmpty()) {
      return "";
    }
    return switch (type) {
      case BOOLEAN -> String.valueOf(start.getAsDouble() != 0);
      case INTEGER -> String.valueOf((int) start.getAsDouble());
      case REAL, OTHER -> String.valueOf(start.getAsDouble());
    };
  }

  boolean local() {
    return causality.equals("local");
  }

  /** Returns whether it is among the unknowns of initialization. */
  boolean calculated() {
    return initial.equals("calculated") && !local();
  }
}
