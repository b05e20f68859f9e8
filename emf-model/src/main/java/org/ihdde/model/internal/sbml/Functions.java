package org.ihdde.model.internal.sbml;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What can be told of function definitions before they are read. */
final class Functions {
  private Functions() {}

  /** Returns the lambda of a function definition. */
  static Item lambda(Item definition, XmlElement use) {
    Item math = definition.xml().is("functionDefinition") ? definition.math() : null;
    while (math != null && math.xml().is("semantics") && !math.xml().children.isEmpty()) {
      math = math.beside(math.xml().children.get(0));
    }
    if (math == null
        || !math.xml().is("lambda")
        || arguments(math).size() + 1 != math.xml().children.size()) {
      throw new Refusal(use, "'" + use.text + "' is not a function with a formula");
    }
    return math;
  }

  static List<String> arguments(Item lambda) {
    return lambda.xml().children.stream()
        .filter(child -> child.is("bvar") && !child.children.isEmpty())
        .map(child -> child.children.get(0).text)
        .toList();
  }

  /** Returns whether it is the stand-in for rateOf that tools write where SBML has none. */
  static boolean isRateOf(Item definition) {
    return definition.xml().get(XmlReader.STANDS_FOR).endsWith("/wiki/Derivative");
  }

  static boolean isRandom(Item definition) {
    return definition.xml().get(XmlReader.STANDS_FOR).startsWith("distribution ");
  }

  static boolean usesTime(Entity.@Nullable Rule rule) {
    return rule != null && looksOutside(rule.math(), false);
  }

  /**
   * Returns whether a formula, or a function that it calls, uses the time, the past or a rate, or
   * is a function that names more than its arguments.
   */
  static boolean looksOutside(Item math, boolean isLambda) {
    List<Item> formulas = new ArrayList<>(List.of(math));
    Set<Item> seen = new HashSet<>(formulas);
    for (int i = 0; i < formulas.size(); i++) {
      Item formula = formulas.get(i);
      List<String> arguments = arguments(formula);
      for (XmlElement xml : formula.xml().all()) {
        if (xml.is("csymbol") && !xml.get("definitionURL").endsWith("/avogadro")) {
          return true;
        }
        Item named =
            xml.is("ci") && !arguments.contains(xml.text)
                ? formula.instance().find(xml.text)
                : null;
        if (named != null && named.xml().is("functionDefinition")) {
          Item definition = named.standing().item();
          if (isRateOf(definition)) {
            return true;
          }
          Stream.of(lambda(definition, xml)).filter(seen::add).forEach(formulas::add);
        } else if (named != null && (isLambda || i > 0)) {
          return true;
        }
      }
    }
    return false;
  }
}
