package org.ihdde.model;

import java.util.Locale;
import org.eclipse.emf.ecore.EObject;

/** Something wrong or doubtful in a model, in the modeller's terms. */
public record ModelProblem(Severity severity, String message, SourcePosition position) {
  /** Whether a problem keeps the model from being used. */
  public enum Severity {
    ERROR,
    WARNING,
    /** Nothing is wrong, but a reader has had to choose something, such as another name. */
    NOTE
  }

  /** Returns an error at an element of a model. */
  public static ModelProblem error(EObject element, String message) {
    return new ModelProblem(Severity.ERROR, message, Sources.namePosition(element));
  }

  /** Returns whether this is an error, not a warning or a note. */
  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /** Returns {@code file:line:column: error: message}. */
  @Override
  public String toString() {
    return position + ": " + severity.name().toLowerCase(Locale.ROOT) + ": " + message;
  }
}
