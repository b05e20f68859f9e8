package org.ihdde.ui.internal.text;

import java.io.IOException;
import java.nio.file.Path;
import org.ihdde.model.Automaton;
import org.ihdde.model.Model;
import org.ihdde.model.Named;
import org.ihdde.model.SourcePosition;
import org.ihdde.model.Sources;

/**
 * What an element is known by in every reading of its file.
 *
 * @param path its name, after its automaton's if it is a mode; the offset of an index or argument
 */
record Identity(Path file, String path) {
  static Identity of(Named element) {
    SourcePosition place = Sources.namePosition(element);
    String path = "@" + place.offset();
    if (element instanceof Model) {
      path = "";
    } else if (element.eContainer() instanceof Model) {
      path = element.getName();
    } else if (element.eContainer() instanceof Automaton automaton) {
      path = automaton.getName() + " " + element.getName();
    }
    return new Identity(canonical(Path.of(place.file())), path);
  }

  private static Path canonical(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException unsaved) {
      return file.toAbsolutePath().normalize();
    }
  }
}
