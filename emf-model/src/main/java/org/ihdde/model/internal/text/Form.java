package org.ihdde.model.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.ihdde.model.Named;
import org.jspecify.annotations.Nullable;

/**
 * How one element is written: texts, with holes between them for the elements that it holds. The
 * printer fills the holes; a save compares forms to find which stretch of a file has changed.
 */
final class Form {
  /** How tightly an expression holds together, from loosest. */
  enum Level {
    CONDITIONAL,
    OR,
    AND,
    NOT,
    COMPARISON,
    SUM,
    PRODUCT,
    NEGATION,
    POWER,
    ATOM
  }

  /** An element that needs brackets if it is looser than {@code least}. */
  record Hole(@Nullable EObject element, Level least) {
    boolean needsBrackets() {
      return ExpressionForms.level(element).compareTo(least) < 0;
    }
  }

  /** One more than there are holes. */
  final List<String> texts = new ArrayList<>(List.of(""));

  final List<Hole> holes = new ArrayList<>();

  static String name(@Nullable Named element) {
    return element == null || element.getName() == null ? "?" : element.getName();
  }

  Form text(String text) {
    texts.set(holes.size(), texts.get(holes.size()).concat(text));
    return this;
  }

  Form hole(@Nullable EObject element) {
    return hole(element, Level.CONDITIONAL);
  }

  Form hole(@Nullable EObject element, Level least) {
    holes.add(new Hole(element, least));
    texts.add("");
    return this;
  }

  /** Adds a text and a hole, if there is an element. */
  Form optional(String before, @Nullable EObject element) {
    return element == null ? this : text(before).hole(element);
  }

  Form list(String open, List<? extends EObject> elements, String close) {
    text(open);
    for (int i = 0; i < elements.size(); i++) {
      text(i > 0 ? ", " : "").hole(elements.get(i));
    }
    return text(close);
  }

  /** Adds one or two indices in square brackets, if there are any. */
  Form indices(@Nullable EObject first, @Nullable EObject second) {
    return first == null && second == null
        ? this
        : text("[").hole(first).optional(", ", second).text("]");
  }

  /** Writes the texts, and lets {@code filler} write the elements. A missing one shows as ?. */
  void write(StringBuilder out, Consumer<EObject> filler) {
    for (int i = 0; i < holes.size(); i++) {
      EObject element = holes.get(i).element();
      boolean brackets = holes.get(i).needsBrackets();
      out.append(texts.get(i)).append(brackets ? "(" : "");
      if (element == null) {
        out.append('?');
      } else {
        filler.accept(element);
      }
      out.append(brackets ? ")" : "");
    }
    out.append(texts.get(holes.size()));
  }
}
