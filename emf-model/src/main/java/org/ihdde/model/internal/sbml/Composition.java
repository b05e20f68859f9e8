package org.ihdde.model.internal.sbml;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ihdde.model.internal.source.Limits;

/** Instantiates the submodels of the package 'comp', and applies its deletions and replacements. */
final class Composition {
  private static final int MOST_SUBMODELS = 20_000;

  private final List<Instance> instances = new ArrayList<>();
  private final List<XmlElement> underWay = new ArrayList<>();
  private int elements;

  private Composition() {}

  /** Returns the main model and then all submodels, at any depth. */
  static List<Instance> of(Document document) {
    Composition composition = new Composition();
    composition.expand(new Instance(document.main(), ""));
    return composition.instances;
  }

  private void expand(Instance instance) {
    XmlElement model = instance.model.xml();
    List<XmlElement> contents = model.all();
    elements += contents.size();
    if (elements > Limits.TOKENS) {
      throw new Refusal(
          model, "with all its submodels, the model has more than " + Limits.TOKENS + " elements");
    }
    if (instances.size() > MOST_SUBMODELS) {
      throw new Refusal(model, "there are more than " + MOST_SUBMODELS + " submodels");
    }
    instances.add(instance);
    underWay.add(model);
    for (XmlElement submodel : model.list("listOfSubmodels")) {
      addSubmodel(instance.model.beside(submodel));
    }
    underWay.remove(underWay.size() - 1);
    for (XmlElement element : contents) {
      replace(instance.model.beside(element));
    }
  }

  private void addSubmodel(Item submodel) {
    Instance outer = submodel.instance();
    XmlElement xml = submodel.xml();
    String name = xml.require("modelRef");
    Document.Definition definition = outer.document.find(xml);
    if (underWay.contains(definition.model())) {
      throw new Refusal(xml, "the model '" + name + "' is a submodel of itself");
    }
    if (underWay.size() > Limits.IMPORT_DEPTH) {
      throw new Refusal(xml, "the submodels are nested more than " + Limits.IMPORT_DEPTH + " deep");
    }
    Instance inner = new Instance(definition, outer.prefix + xml.require("id") + ".");
    inner.timeFactors.addAll(outer.timeFactors);
    inner.timeFactors.addAll(factor(submodel, "timeConversionFactor"));
    inner.extentFactors.addAll(outer.extentFactors);
    inner.extentFactors.addAll(factor(submodel, "extentConversionFactor"));
    outer.submodels.put(xml.get("id"), inner);
    expand(inner);
    for (XmlElement deletion : xml.list("listOfDeletions")) {
      Item target = find(deletion, inner);
      target.instance().deleted.add(target.xml());
      dropIfSubmodel(target);
    }
  }

  private static List<Item> factor(Item owner, String attribute) {
    return owner.xml().has(attribute) ? List.of(owner.follow(attribute)) : List.of();
  }

  private void replace(Item item) {
    for (XmlElement reference : item.xml().list("listOfReplacedElements")) {
      // What takes the place of a deletion is only said for the record.
      if (!reference.has("deletion")) {
        Item old = findInSubmodel(item, reference);
        redirect(old, item, factor(item.beside(reference), "conversionFactor"));
      }
    }
    XmlElement reference = item.xml().child("replacedBy");
    if (reference != null) {
      Item successor = findInSubmodel(item, reference);
      if (item.xml().has("id") && !item.xml().is("localParameter")) {
        successor.instance().names.put(successor.xml(), item.name());
      }
      redirect(item, successor, List.of());
    }
  }

  private void redirect(Item old, Item successor, List<Item> factors) {
    if (!successor.standing().item().equals(old)) {
      old.instance().replaced.put(old.xml(), new Item.Standing(successor, factors));
      dropIfSubmodel(old);
    }
  }

  private void dropIfSubmodel(Item item) {
    if (item.xml().is("submodel")) {
      String prefix = item.instance().prefix + item.xml().get("id") + ".";
      instances.removeIf(instance -> instance.prefix.startsWith(prefix));
    }
  }

  private static Item findInSubmodel(Item owner, XmlElement reference) {
    Instance inner = submodel(owner.instance(), reference.require("submodelRef"), reference);
    return find(reference, inner).standing().item();
  }

  private static Instance submodel(Instance outer, String id, XmlElement use) {
    Instance inner = outer.submodels.get(id);
    if (inner == null) {
      throw new Refusal(use, "'" + id + "' is not a submodel");
    }
    return inner;
  }

  /** Returns what a reference points at, through ports and further submodels. */
  private static Item find(XmlElement reference, Instance within) {
    Item found;
    if (reference.has("portRef") && !reference.is("port")) {
      found = find(lookUp(within.ports, reference, "portRef"), within);
    } else if (reference.has("metaIdRef")) {
      found = new Item(within, lookUp(within.metaIds, reference, "metaIdRef"));
    } else if (reference.has("unitRef")) {
      found = new Item(within, lookUp(within.units, reference, "unitRef"));
    } else {
      found = new Item(within, lookUp(within.ids, reference, "idRef"));
    }
    for (XmlElement deeper : reference.children) {
      // Early files spell it sbaseRef.
      if (deeper.name.equalsIgnoreCase("sBaseRef")) {
        return find(deeper, submodel(found.instance(), found.xml().get("id"), deeper));
      }
    }
    return found;
  }

  private static XmlElement lookUp(
      Map<String, XmlElement> table, XmlElement reference, String attribute) {
    XmlElement found = table.get(reference.require(attribute));
    if (found == null) {
      throw new Refusal(
          reference, "the " + attribute + " '" + reference.get(attribute) + "' leads to nothing");
    }
    return found;
  }
}
