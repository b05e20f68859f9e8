package org.ihdde.model.internal.validation;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.ihdde.model.Declaration;
import org.ihdde.model.Import;
import org.ihdde.model.Model;
import org.ihdde.model.Part;
import org.ihdde.model.internal.source.Limits;
import org.ihdde.model.internal.source.LocalFiles;
import org.ihdde.model.internal.source.Names;

/** Checks the models that a model is made of, each once, and that they are imported. */
final class ImportRules {
  private final Map<Model, Boolean> sound = new HashMap<>();
  private final Set<Model> open = new HashSet<>();
  private final BiConsumer<Model, Report> rules;

  /** Takes the rules for one model whose structure and parts are sound. */
  ImportRules(BiConsumer<Model, Report> rules) {
    this.rules = rules;
  }

  /** Returns whether a model and all its parts have no errors. */
  boolean check(Model model, Report report) {
    open.add(model);
    if (new StructureRules(report).check(model) && checkParts(model, report)) {
      checkNames(model, report);
      rules.accept(model, report);
    }
    open.remove(model);
    return report.errors() == 0;
  }

  private boolean checkParts(Model model, Report report) {
    Set<Model> seen = new HashSet<>();
    int errors = report.errors();
    for (Declaration declaration : model.getDeclarations()) {
      if (declaration instanceof Part part && part.getType() != null && seen.add(part.getType())) {
        Model type = part.getType();
        if (open.contains(type)) {
          report.error(part, "the model " + Names.quoted(type) + " is a part of itself");
        } else if (open.size() > Limits.IMPORT_DEPTH + 1) {
          report.error(part, "the parts are nested more than " + Limits.IMPORT_DEPTH + " deep");
        } else if (!isSound(type, report.forPart(report.nameOf(part)))) {
          report.error(part, "the model " + Names.quoted(type) + " of this part has errors");
        }
      }
    }
    return report.errors() == errors;
  }

  private boolean isSound(Model type, Report report) {
    Boolean known = sound.get(type);
    if (known == null) {
      known = check(type, report);
      sound.put(type, known);
    }
    return known;
  }

  private static void checkNames(Model model, Report report) {
    Map<String, Import> byName = new HashMap<>();
    for (Declaration declaration : model.getDeclarations()) {
      if (declaration instanceof Import line && line.getModel() != null) {
        Import first = byName.putIfAbsent(line.getModel().getName(), line);
        if (first != null && !first.getModel().equals(line.getModel())) {
          report.error(
              line,
              "a model named "
                  + Names.quoted(line.getModel())
                  + " is already imported"
                  + Report.onLine(first));
        }
      }
    }
  }

  /** Parts can be solved without imports, but a file that lacks them would not read back. */
  static void requireImports(Model model, Report report) {
    List<Import> imports =
        model.getDeclarations().stream()
            .filter(Import.class::isInstance)
            .map(Import.class::cast)
            .toList();
    Set<Model> seen = new HashSet<>();
    Set<String> names = new HashSet<>();
    for (Declaration declaration : model.getDeclarations()) {
      if (declaration instanceof Part part && seen.add(part.getType())) {
        String name = Names.quoted(part.getType());
        if (imports.stream().noneMatch(line -> LocalFiles.provides(line, part.getType()))) {
          report.error(part, "no Import has the path of the file that holds the model " + name);
        } else if (!names.add(name)) {
          report.error(part, "another part has a different model that is also named " + name);
        }
      }
    }
  }
}
