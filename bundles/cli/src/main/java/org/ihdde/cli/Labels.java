package org.ihdde.cli;

import java.util.ArrayList;
import java.util.List;
import org.ihdde.io.plot.Curves.Quantity;
import org.ihdde.model.Model;
import org.ihdde.solver.Variable;

/** The words on plots and in summaries. */
final class Labels {
  private Labels() {}

  static String title(Model model) {
    String description = model.getDescription();
    boolean described = description != null && !description.isBlank();
    return described ? model.getName() + " – " + description : model.getName();
  }

  /** An automaton's axis says which number stands for which mode. */
  static Quantity quantity(Variable variable) {
    List<String> modes = new ArrayList<>();
    for (String mode : variable.modes()) {
      modes.add(modes.size() + " " + mode);
    }
    return new Quantity(
        variable.name(), modes.isEmpty() ? variable.unit() : String.join(", ", modes));
  }

  /** Returns "1 state" or "2 states". */
  static String count(long number, String singular, String plural) {
    return number + " " + (number == 1 ? singular : plural);
  }
}
