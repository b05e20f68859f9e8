package org.ihdde.model.internal.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ihdde.model.Declaration;
import org.ihdde.model.Import;
import org.ihdde.model.Model;
import org.ihdde.model.Part;
import org.ihdde.model.internal.source.Importer;
import org.ihdde.model.internal.source.LocalFiles;
import org.ihdde.model.internal.source.Origin;
import org.ihdde.model.internal.source.Reading;
import org.ihdde.model.internal.source.SourceText;
import org.ihdde.model.internal.source.Stretch;

/** Chooses the text that a model is saved as. */
final class TextWriter {
  private TextWriter() {}

  /** Returns the text that the model was read from with its changes, or else a printed one. */
  static String write(Model model) {
    Stretch whole = Origin.stretch(model);
    if (whole == null) {
      return ModelPrinter.file(model);
    }
    SourceText source = whole.source();
    Reading original = TextReader.read(source.text(), source.file(), Importer.of(source.imports()));
    if (original.problems().hasErrors()) {
      return ModelPrinter.file(model);
    }
    String revised = new Revision(source, original.model()).of(model);
    // Old text beside new can read differently, as when 'else' takes in what now follows it.
    return revised.equals(source.text()) || readsAs(revised, model)
        ? revised
        : ModelPrinter.file(model);
  }

  private static boolean readsAs(String text, Model model) {
    Set<Model> types = new HashSet<>();
    List<Import> imports = new ArrayList<>();
    for (Declaration declaration : model.getDeclarations()) {
      if (declaration instanceof Part part) {
        types.add(part.getType());
      } else if (declaration instanceof Import line) {
        imports.add(line);
      }
    }
    Map<String, Model> imported = new HashMap<>();
    for (Import line : imports) {
      types.stream()
          .filter(type -> LocalFiles.provides(line, type))
          .forEach(type -> imported.put(line.getPath(), type));
    }
    Reading again = TextReader.read(text, "", Importer.of(imported));
    return !again.problems().hasErrors()
        && ModelPrinter.meaning(again.model()).equals(ModelPrinter.meaning(model));
  }
}
