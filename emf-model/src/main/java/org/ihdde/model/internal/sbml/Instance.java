package org.ihdde.model.internal.sbml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ihdde.model.Spelling;
import org.jspecify.annotations.Nullable;

/** The main model, or one use of a model as a submodel, with what is deleted and replaced in it. */
final class Instance {
  final Document document;
  final Item model;

  /** Such as {@code cell.nucleus.}, or empty for the main model. */
  final String prefix;

  /** The conversion factors of the submodels from the main model down to this one. */
  final List<Item> timeFactors = new ArrayList<>();

  final List<Item> extentFactors = new ArrayList<>();

  final Map<String, Instance> submodels = new HashMap<>();
  final Set<XmlElement> deleted = new HashSet<>();
  final Map<XmlElement, Item.Standing> replaced = new HashMap<>();
  final Map<XmlElement, String> names = new HashMap<>();
  final Map<String, XmlElement> metaIds = new HashMap<>();
  final Map<String, XmlElement> ports = new HashMap<>();
  final Map<String, XmlElement> units = new HashMap<>();
  final Map<String, XmlElement> ids = new HashMap<>();

  Instance(Document.Definition definition, String prefix) {
    document = definition.document();
    model = new Item(this, definition.model());
    this.prefix = prefix;
    model.xml().children.forEach(child -> index(child, false));
  }

  private void index(XmlElement element, boolean local) {
    if (!element.namespace.equals(document.root.namespace)
        && !element.namespace.contains("/comp/")) {
      return;
    }
    if (element.has("metaid")) {
      metaIds.put(element.get("metaid"), element);
    }
    Map<String, XmlElement> table =
        element.is("port") ? ports : element.is("unitDefinition") ? units : ids;
    if (element.has("id") && !local) {
      XmlElement other = table.putIfAbsent(element.get("id"), element);
      if (other != null) {
        throw new Refusal(
            element,
            "the id '" + element.get("id") + "' is already used on line " + other.position.line());
      }
    }
    element.children.forEach(child -> index(child, local || element.is("kineticLaw")));
  }

  @Nullable Item find(String id) {
    XmlElement element = ids.get(id);
    return element == null ? null : new Item(this, element);
  }

  Item require(String id, XmlElement use) {
    Item found = find(id);
    if (found == null) {
      throw new Refusal(use, "unknown id '" + id + "'" + Spelling.suggestion(id, ids.keySet()));
    }
    return found;
  }
}
