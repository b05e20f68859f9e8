package org.ihdde.model;

import org.eclipse.emf.ecore.EObject;
import org.ihdde.model.internal.source.Origin;
import org.ihdde.model.internal.text.ModelPrinter;

/** Where the elements of a model came from, and how they read. */
public final class Sources {
  private Sources() {}

  /**
   * Returns the place of the whole element. One that no file holds gets the place of its nearest
   * container that has one.
   */
  public static SourcePosition position(EObject element) {
    return Origin.position(element, false);
  }

  /** Returns the place of the element's name, or of the whole element if it shows none. */
  public static SourcePosition namePosition(EObject element) {
    return Origin.position(element, true);
  }

  /**
   * Returns the element in the text syntax, on one line: as the modeller wrote it if that was one
   * line and the model is unchanged since, otherwise printed.
   */
  public static String text(EObject element) {
    String written = Origin.writtenLine(element);
    return written != null ? written : ModelPrinter.line(element);
  }
}
