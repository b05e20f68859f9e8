package org.ihdde.ui.internal.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.ihdde.model.Mode;
import org.ihdde.model.Model;
import org.ihdde.model.ModelProblem;
import org.ihdde.model.Models;
import org.ihdde.model.Named;

/** Gives an element another name, unless that would change what a model means. */
public record Renaming(Named element, String name) {
  private static final Pattern WORDS =
      Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*+(\\.[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*+)*+");

  /** Returns why the name cannot be any element's, if so. */
  public Optional<String> faultOfName() {
    if (!WORDS.matcher(name).matches()) {
      return Optional.of("A name starts with a letter, and has only letters, digits and _.");
    }
    return Models.keywords().contains(name) || name.equals("t") || name.equals("pi")
        ? Optional.of("'" + name + "' is a reserved word.")
        : Optional.empty();
  }

  public List<Edit> edits(ModelText text) {
    return text.mentionsOf(element).stream()
        .map(mention -> new Edit(mention.offset(), mention.length(), name))
        .toList();
  }

  /** Returns why the edits would damage a text, if so. */
  public Optional<String> conflict(ModelText text) {
    if (text.read().hasErrors()) {
      return Optional.of("it has errors, which may hide uses of the name");
    }
    if (!Identity.of(text.model()).file().equals(Identity.of(element).file())) {
      // Other files reach a name only through a part, where nothing can hide it.
      boolean taken =
          element instanceof Model
              && text.imported().stream().anyMatch(other -> other.getName().equals(name));
      return taken ? Optional.of("it imports another model '" + name + "'") : Optional.empty();
    }
    ModelText renamed = new ModelText(Edit.apply(text.text(), edits(text)), text.file());
    if (renamed.read().hasErrors()) {
      return renamed.read().problems().stream()
          .filter(ModelProblem::isError)
          .map(problem -> "line " + problem.position().line() + ": " + problem.message())
          .findFirst();
    }
    return links(text).equals(links(renamed))
        ? Optional.empty()
        : Optional.of("'" + name + "' would hide another name, or be hidden by it");
  }

  /** Returns whether a model that is not text, and so cannot be edited here, uses the element. */
  public boolean isUsedBy(Model model) {
    Identity wanted = Identity.of(element);
    for (Iterator<EObject> all = model.eAllContents(); all.hasNext(); ) {
      for (EObject target : all.next().eCrossReferences()) {
        if (isWanted(target, wanted)
            || (target instanceof Mode && isWanted(target.eContainer(), wanted))) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean isWanted(EObject target, Identity wanted) {
    return target instanceof Named named
        && element.getName().equals(named.getName())
        && Identity.of(named).equals(wanted);
  }

  /** Returns, for each mention, the number of the first mention of the same element. */
  private static List<Integer> links(ModelText text) {
    Map<Named, Integer> numbers = new HashMap<>();
    List<Integer> links = new ArrayList<>();
    for (Mention mention : text.mentions()) {
      numbers.putIfAbsent(mention.element(), links.size());
      links.add(numbers.get(mention.element()));
    }
    return links;
  }
}
