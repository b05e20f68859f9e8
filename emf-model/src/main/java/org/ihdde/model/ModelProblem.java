package org.ihdde.model;

import org.eclipse.emf.ecore.EObject;

/** Something wrong or doubtful in a model, in the modeller's terms. */
public record ModelProblem(Severity severity, String message, SourcePosition position) {
  /** Whether a problem keeps the model from being used. */
  public enum Severity {
    ERROR,
    WARNING
  }

  /** Returns an error at an element of a model. */
  public static ModelProblem error(EObject element, String message) {
    return new ModelProblem(Severity.ERROR, message, Sources.namePosition(element));
  }

  /** Returns whether this is an error, not a warning. */
  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /** Returns {@code file:line:column: error: message}. */
  @Override
  public String toString() {
    return position + (isError() ? ": error: " : ": warning: ") + message;
  }
}
