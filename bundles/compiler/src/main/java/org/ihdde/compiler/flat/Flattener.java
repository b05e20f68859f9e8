package org.ihdde.compiler.flat;

import java.util.Map;
import org.ihdde.compiler.internal.kernels.EquationsBuilder;
import org.ihdde.compiler.internal.lowering.Lowering;
import org.ihdde.model.InvalidModelException;
import org.ihdde.model.Model;
import org.ihdde.model.Models;
import org.ihdde.solver.Problem;

/** The two halves of the compiler. */
public final class Flattener {
  private Flattener() {}

  /**
   * Validates and expands a model.
   *
   * @param constants values that replace the declared ones, by name
   * @throws InvalidModelException with all faults of the model
   * @throws IllegalArgumentException if a name is not a constant's, or a value is not finite
   */
  public static FlatModel flatten(Model model, Map<String, Double> constants) {
    Models.requireValid(model);
    return Lowering.lower(model, constants);
  }

  /** Generates the code for the solver, which takes the middle of each range. */
  public static Problem compile(FlatModel model) {
    return EquationsBuilder.build(model).toProblem();
  }
}
