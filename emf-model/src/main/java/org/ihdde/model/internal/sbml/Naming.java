package org.ihdde.model.internal.sbml;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.eclipse.emf.ecore.EObject;
import org.ihdde.model.Argument;
import org.ihdde.model.BuiltinCall;
import org.ihdde.model.Declaration;
import org.ihdde.model.Function;
import org.ihdde.model.Model;
import org.ihdde.model.Named;
import org.ihdde.model.Table;
import org.ihdde.model.internal.source.Names;
import org.ihdde.model.internal.source.Origin;

/** Names the declarations, once all are known. An id is kept wherever the language allows it. */
final class Naming {
  private final Draft draft;
  private final Map<Named, String> ids = new LinkedHashMap<>();
  private final Map<Named, String> suggestions = new LinkedHashMap<>();
  private final Set<String> taken = new HashSet<>();

  Naming(Draft draft) {
    this.draft = draft;
  }

  void keep(Named element, String id) {
    ids.put(element, id);
    element.setName(id);
  }

  void suggest(Named element, String name) {
    suggestions.put(element, name);
    element.setName(name);
  }

  void apply(Model model) {
    // A name would hide the built-in function that it is spelt like.
    for (EObject element : Terms.contents(model)) {
      if (element instanceof BuiltinCall call) {
        taken.add(call.getFunction().getName());
      }
    }
    Set<String> called = new HashSet<>(taken);
    List<Named> renamed = new ArrayList<>();
    ids.forEach(
        (element, id) -> {
          if (!legal(id).equals(id) || !taken.add(id)) {
            renamed.add(element);
          }
        });
    for (Named element : renamed) {
      String id = element.getName();
      element.setName(free(id, taken));
      draft.note(
          Origin.position(element, false),
          "'" + id + "' cannot be a name here, so it is called '" + element.getName() + "'");
    }
    suggestions.forEach((element, name) -> element.setName(free(name, taken)));
    for (Declaration declaration : model.getDeclarations()) {
      if (declaration instanceof Function || declaration instanceof Table) {
        called.add(((Named) declaration).getName());
      }
    }
    for (Declaration declaration : model.getDeclarations()) {
      if (declaration instanceof Function function) {
        Set<String> own = new HashSet<>();
        for (Argument argument : function.getArguments()) {
          do {
            argument.setName(free(argument.getName(), own));
          } while (called.contains(argument.getName()));
        }
      }
    }
  }

  private static String free(String wanted, Set<String> used) {
    StringBuilder name = new StringBuilder(legal(wanted));
    while (!used.add(name.toString())) {
      name.append('_');
    }
    return name.toString();
  }

  /** Returns a name like this one that the language takes. */
  static String legal(String wanted) {
    StringJoiner name = new StringJoiner(".");
    for (String part : wanted.split("\\.", -1)) {
      String word =
          Names.isWord(part) ? part : part.replaceAll("\\W+", "_").replaceFirst("^(?=\\d|$)", "_");
      name.add(Names.keywords().contains(word) ? word + "_" : word);
    }
    return Names.isReserved(name.toString()) ? name + "_" : name.toString();
  }
}
