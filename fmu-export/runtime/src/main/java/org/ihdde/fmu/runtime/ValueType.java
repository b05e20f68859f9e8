package org.ihdde.fmu.runtime;

import org.ihdde.solver.Variable;

/** The type of a variable in FMI, in the order of {@code ValueType} in {@code instance.h}. */
public enum ValueType {
  REAL,
  INTEGER,
  BOOLEAN,
  /** Any type that no variable has. */
  OTHER;

  /** Returns the type with which a variable is exported. */
  public static ValueType of(Variable variable) {
    if (variable.kind() == Variable.Kind.AUTOMATON || variable.integer()) {
      return INTEGER;
    }
    return variable.logical() ? BOOLEAN : REAL;
  }
}
