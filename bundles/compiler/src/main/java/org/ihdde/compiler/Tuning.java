package org.ihdde.compiler;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ihdde.compiler.flat.FlatModel;
import org.ihdde.compiler.flat.Flattener;
import org.ihdde.compiler.flat.Quantity;
import org.ihdde.compiler.flat.Tunable;
import org.ihdde.compiler.internal.analysis.FixedUses;
import org.ihdde.model.InvalidModelException;
import org.ihdde.model.Model;
import org.ihdde.solver.Problem;

/**
 * Compiles a model for an FMU whose master may change some parameters during the run. A change acts
 * from its instant on, on the parameters that follow it too, and delays see the old values.
 */
public final class Tuning {
  private final Model model;
  private final Map<String, Double> constants;
  private final Set<String> given;
  private final Map<String, String> obstacles;
  private final List<String> possible = new ArrayList<>();

  private Tuning(Model model, Map<String, Double> constants, Set<String> given) {
    this.model = model;
    this.constants = Map.copyOf(constants);
    this.given = Set.copyOf(given);
    for (Quantity parameter : Flattener.flatten(model, constants).parameters()) {
      if (parameter.value().isNumber() || given.contains(parameter.name())) {
        possible.add(parameter.name());
      }
    }
    obstacles = FixedUses.of(flatten(possible), this.given);
    possible.removeAll(obstacles.keySet());
  }

  /**
   * Finds out what can be tuned in a model.
   *
   * @param constants as for {@link Compilation#of(Model, Map)}
   * @param given the parameters that each run sets, so that they follow no others
   * @throws InvalidModelException with all faults of the model
   */
  public static Tuning of(Model model, Map<String, Double> constants, Set<String> given) {
    return new Tuning(model, constants, given);
  }

  /** Returns the parameters that can be tuned, in the model's order. */
  public List<String> possible() {
    return List.copyOf(possible);
  }

  /** Returns why a parameter cannot be tuned, for each that a run can set. */
  public Map<String, String> obstacles() {
    return Collections.unmodifiableMap(obstacles);
  }

  /**
   * Compiles the model with some tunable parameters.
   *
   * @throws IllegalArgumentException with the reason, if one of them cannot be tuned
   */
  public Problem compile(Collection<String> parameters) {
    Set<String> allowed = Set.copyOf(possible);
    for (String name : parameters) {
      if (!allowed.contains(name)) {
        String calculated = "it is calculated from other parameters; tune those, or set its value";
        throw new IllegalArgumentException(
            "cannot tune `" + name + "`: " + obstacles.getOrDefault(name, calculated));
      }
    }
    return Flattener.compile(flatten(parameters));
  }

  private FlatModel flatten(Collection<String> parameters) {
    return Flattener.flatten(model, constants, new Tunable(Set.copyOf(parameters), given));
  }
}
