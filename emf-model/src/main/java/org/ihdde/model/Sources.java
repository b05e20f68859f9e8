package org.ihdde.model;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.ihdde.model.internal.source.LocalFiles;
import org.ihdde.model.internal.source.Origin;
import org.ihdde.model.internal.text.ModelPrinter;
import org.ihdde.model.internal.text.SoftKeywords;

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

  /**
   * Returns the file that a table or an array reads.
   *
   * @throws IOException with a message for the modeller, if there is no such local file
   */
  public static Path file(DataFile data) throws IOException {
    return LocalFiles.find(LocalFiles.home(data), data.getPath());
  }

  /** Returns the places in a text where words that are not reserved, such as part, are keywords. */
  public static List<SourcePosition> softKeywords(String text) {
    return SoftKeywords.in(text);
  }

  /** Returns the other files that a model is read from: imports at any depth, and their tables. */
  public static Set<Path> files(Model model) {
    return LocalFiles.usedBy(model);
  }
}
