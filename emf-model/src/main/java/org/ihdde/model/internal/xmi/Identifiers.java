package org.ihdde.model.internal.xmi;

import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.ihdde.model.Model;
import org.ihdde.model.Named;
import org.ihdde.model.internal.source.Names;

/**
 * Gives each element that can be referred to an ID made of names: {@code x} for a declaration,
 * {@code heater.on} for what belongs to one. No ID depends on a position, so files diff well.
 */
final class Identifiers {
  private final Map<String, EObject> elements = new LinkedHashMap<>();
  private final Map<String, Integer> repeats = new HashMap<>();

  private Identifiers() {}

  static Map<String, EObject> of(EObject root) {
    Identifiers identifiers = new Identifiers();
    for (Iterator<EObject> all = root.eAllContents(); all.hasNext(); ) {
      if (all.next() instanceof Named named && named.getName() != null) {
        identifiers.add(named);
      }
    }
    return identifiers.elements;
  }

  private void add(Named element) {
    String owner = element.eContainer() instanceof Model ? "" : owner(element) + ".";
    String id = owner + element.getName();
    int count = repeats.merge(id, 1, Integer::sum);
    if (Names.isWritable(element)) {
      elements.put(count == 1 ? id : id + "-" + count, element);
    }
  }

  /** An index outside any named element is named after 'for', which can be nobody's name. */
  private static String owner(Named element) {
    for (EObject outer = element.eContainer(); outer != null; outer = outer.eContainer()) {
      if (outer instanceof Named owner
          && !(outer instanceof Model)
          && owner.getName() != null
          && Names.isWritable(owner)) {
        return owner.getName();
      }
    }
    return "for";
  }
}
