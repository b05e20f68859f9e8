package org.ihdde.ui.internal.text;

import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.ihdde.model.Described;
import org.ihdde.model.Estimate;
import org.ihdde.model.Function;
import org.ihdde.model.Input;
import org.ihdde.model.Named;
import org.ihdde.model.Part;
import org.ihdde.model.Sources;
import org.ihdde.model.Table;
import org.ihdde.model.Variable;

/** How the editor speaks of the elements of a model. */
public final class Wording {
  private static final int LONGEST = 90;

  private Wording() {}

  /** Returns the keyword of a declaration, or "index" or "argument". */
  public static String kind(EObject element) {
    return element.eClass().getName().toLowerCase(Locale.ROOT);
  }

  /** Returns the kind and the unit, such as "state, m/s". */
  public static String kindAndUnit(Named element) {
    String type = element instanceof Input input && input.isInteger() ? " integer" : "";
    return kind(element) + type + unit(element).map(unit -> ", " + unit).orElse("");
  }

  /** Returns the declaration, then its unit and its description, each on a line. */
  public static String summary(Named element) {
    StringJoiner lines = new StringJoiner("\n");
    lines.add(shortened(kind(element) + " " + element.getName() + definition(element)));
    unit(element).ifPresent(unit -> lines.add("Unit: " + unit));
    if (element instanceof Described described && described.getDescription() != null) {
      lines.add(described.getDescription());
    }
    return lines.toString();
  }

  /** Returns an element's text up to its block. */
  public static String heading(EObject element) {
    String text = (element instanceof Estimate ? "estimate " : "") + Sources.text(element);
    int block = text.indexOf('{');
    return shortened(block < 0 ? text : text.substring(0, block).strip());
  }

  private static String definition(Named element) {
    if (element instanceof Variable variable && variable.getValue() != null) {
      return " = " + Sources.text(variable.getValue());
    } else if (element instanceof Variable variable && variable.getRange() != null) {
      return " in " + Sources.text(variable.getRange());
    } else if (element instanceof Part part && part.getType() != null) {
      return " = " + part.getType().getName();
    } else if (element instanceof Table table) {
      String text = Sources.text(table);
      return " " + text.substring(Math.max(0, text.indexOf('=')));
    } else if (element instanceof Function function) {
      return function.getArguments().stream()
              .map(Named::getName)
              .collect(Collectors.joining(", ", "(", ") = "))
          + Sources.text(function.getBody());
    }
    return "";
  }

  private static Optional<String> unit(Named element) {
    if (element instanceof Table table) {
      return Optional.ofNullable(table.getUnit());
    }
    return element instanceof Function function
        ? Optional.ofNullable(function.getUnit())
        : element instanceof Variable variable
            ? Optional.ofNullable(variable.getUnit())
            : Optional.empty();
  }

  private static String shortened(String text) {
    return text.length() > LONGEST ? text.substring(0, LONGEST) + "..." : text;
  }
}
