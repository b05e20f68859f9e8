package org.ihdde.services.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.ihdde.io.plot.Curves.Quantity;
import org.ihdde.model.Model;
import org.ihdde.model.Models;
import org.ihdde.solver.Variable;

/** The words on plots and in summaries. */
public final class Labels {
  private Labels() {}

  public static String description(Model model) {
    return Objects.requireNonNullElse(model.getDescription(), "");
  }

  /** Returns a declared name, or an element's, with its unit. */
  public static String axis(Model model, String name) {
    return Models.find(model, name).orElse(null) instanceof org.ihdde.model.Variable variable
        ? new Quantity(name, Objects.requireNonNullElse(variable.getUnit(), "")).label()
        : name;
  }

  /** An automaton's axis says which number stands for which mode. */
  public static Quantity quantity(Variable variable) {
    List<String> modes = new ArrayList<>();
    for (String mode : variable.modes()) {
      modes.add(modes.size() + " " + mode);
    }
    return new Quantity(
        variable.name(), modes.isEmpty() ? variable.unit() : String.join(", ", modes));
  }

  /** Returns the name and the unit of a sensitivity. */
  public static Quantity derivative(Variable variable, Variable parameter) {
    String per = parameter.unit().isEmpty() ? "" : " per " + parameter.unit();
    return new Quantity(
        "∂" + variable.name() + "/∂" + parameter.name(), (variable.unit() + per).strip());
  }

  /** Returns "1 state" or "2 states". */
  public static String count(long number, String singular, String plural) {
    return number + " " + (number == 1 ? singular : plural);
  }
}
