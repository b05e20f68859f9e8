package org.ihdde.fmu.internal.description;

import java.util.ArrayList;
import java.util.List;

/** An element of XML under construction. Whatever a user wrote stays text in it. */
final class Markup {
  private final String name;
  private final StringBuilder attributes = new StringBuilder();
  private final List<Markup> children = new ArrayList<>();

  Markup(String name) {
    this.name = name;
  }

  /** Adds a child, and returns it. */
  Markup add(String child) {
    children.add(new Markup(child));
    return children.get(children.size() - 1);
  }

  Markup set(String attribute, Object value) {
    // A parser turns white space in an attribute into blanks, unless it is escaped.
    String text = escape(value.toString()).replace("\n", "&#10;").replace("\t", "&#9;");
    attributes.append(' ').append(attribute).append("=\"").append(text).append('"');
    return this;
  }

  Markup setUnlessEmpty(String attribute, String value) {
    return value.isEmpty() ? this : set(attribute, value);
  }

  String toDocument() {
    StringBuilder out = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    write(out, "");
    return out.toString();
  }

  private void write(StringBuilder out, String indent) {
    out.append(indent).append('<').append(name).append(attributes);
    if (children.isEmpty()) {
      out.append("/>\n");
      return;
    }
    out.append(">\n");
    children.forEach(child -> child.write(out, indent + "  "));
    out.append(indent).append("</").append(name).append(">\n");
  }

  /** Escapes text for XML or HTML, and replaces the characters that XML cannot hold. */
  static String escape(String text) {
    return text.replaceAll("\r\n?", "\n")
        .replaceAll("[^\\t\\n\\x20-\\x{D7FF}\\x{E000}-\\x{FFFD}\\x{10000}-\\x{10FFFF}]", "\uFFFD")
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
