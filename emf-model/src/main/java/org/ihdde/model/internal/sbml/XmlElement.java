package org.ihdde.model.internal.sbml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ihdde.model.SourcePosition;
import org.jspecify.annotations.Nullable;

/** An element of an SBML file. Two are equal only if they are the same. */
final class XmlElement {
  final String namespace;
  final String name;
  final SourcePosition position;

  /** Those of another namespace than its own have that in front of their names. */
  final Map<String, String> attributes = new HashMap<>(4);

  final List<XmlElement> children = new ArrayList<>(0);

  /** The text of a name or a number, with a space for each {@code <sep/>}. */
  String text = "";

  XmlElement(String namespace, String name, SourcePosition position) {
    this.namespace = namespace;
    this.name = name;
    this.position = position;
  }

  boolean is(String other) {
    return name.equals(other);
  }

  /** Returns an attribute, or an empty string. */
  String get(String attribute) {
    return attributes.getOrDefault(attribute, "");
  }

  boolean has(String attribute) {
    return !get(attribute).isEmpty();
  }

  String require(String attribute) {
    if (!has(attribute)) {
      throw new Refusal(this, "<" + name + "> needs the attribute '" + attribute + "'");
    }
    return get(attribute);
  }

  boolean flag(String attribute, boolean otherwise) {
    return switch (get(attribute)) {
      case "" -> otherwise;
      case "true", "1" -> true;
      case "false", "0" -> false;
      default ->
          throw new Refusal(
              this, "'" + attribute + "' must be true or false, not '" + get(attribute) + "'");
    };
  }

  @Nullable XmlElement child(String wanted) {
    for (XmlElement child : children) {
      if (child.is(wanted)) {
        return child;
      }
    }
    return null;
  }

  /** Returns the members of a list such as {@code listOfSpecies}. */
  List<XmlElement> list(String wanted) {
    List<XmlElement> members = new ArrayList<>();
    for (XmlElement child : children) {
      if (child.is(wanted)) {
        child.children.stream()
            .filter(member -> member.namespace.equals(child.namespace))
            .forEach(members::add);
      }
    }
    return members;
  }

  /** Returns itself and all that is inside it. */
  List<XmlElement> all() {
    List<XmlElement> all = new ArrayList<>(List.of(this));
    for (int i = 0; i < all.size(); i++) {
      all.addAll(all.get(i).children);
    }
    return all;
  }
}
