package org.ihdde.model.internal.sbml;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An element in one instance of its model. */
record Item(Instance instance, XmlElement xml) {
  /**
   * What takes the place of an element.
   *
   * @param factors the conversion factors; the element's value times these is the item's
   */
  record Standing(Item item, List<Item> factors) {}

  /** Returns whether it is neither deleted nor replaced. */
  boolean remains() {
    return !instance.deleted.contains(xml) && !instance.replaced.containsKey(xml);
  }

  /** Returns the members of a list that remain. */
  List<Item> list(String name) {
    XmlElement list = xml.child(name);
    return list != null && instance.deleted.contains(list)
        ? List.of()
        : xml.list(name).stream().map(this::beside).filter(Item::remains).toList();
  }

  @Nullable Item child(String name) {
    XmlElement child = xml.child(name);
    return child != null && beside(child).remains() ? beside(child) : null;
  }

  /** Returns its formula. Level 3 lets any be missing. */
  @Nullable Item math() {
    XmlElement math = xml.child("math");
    if (math != null && math.children.size() > 1) {
      throw new Refusal(math.children.get(1), "<math> can hold only one formula");
    }
    return math == null || math.children.isEmpty() ? null : beside(math.children.get(0));
  }

  /** Returns the formula of a child, such as a trigger. */
  @Nullable Item math(String name) {
    Item child = child(name);
    return child == null ? null : child.math();
  }

  Item beside(XmlElement other) {
    return new Item(instance, other);
  }

  /** Follows the replacements to their end. */
  Standing standing() {
    Item item = this;
    List<Item> factors = new ArrayList<>(0);
    for (Standing next; (next = item.instance.replaced.get(item.xml)) != null; item = next.item()) {
      factors.addAll(next.factors());
    }
    return new Standing(item, factors);
  }

  /** Returns the element whose id an attribute holds. */
  Item follow(String attribute) {
    return instance.require(xml.require(attribute), xml);
  }

  /** Returns its id with those of the submodels around it, or that of what it has replaced. */
  String name() {
    return instance.names.getOrDefault(xml, instance.prefix + xml.get("id"));
  }
}
