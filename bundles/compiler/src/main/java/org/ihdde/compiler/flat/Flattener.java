package org.ihdde.compiler.flat;

import java.util.List;
import java.util.Map;
import org.ihdde.compiler.internal.kernels.EquationsBuilder;
import org.ihdde.compiler.internal.kernels.Programs;
import org.ihdde.compiler.internal.lowering.Lowering;
import org.ihdde.model.InvalidModelException;
import org.ihdde.model.Model;
import org.ihdde.model.ModelProblem;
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
    return flatten(model, constants, Tunable.NONE);
  }

  /** The same, with a twin for each parameter that is to change during a run. */
  public static FlatModel flatten(Model model, Map<String, Double> constants, Tunable tunable) {
    if (Models.requireValid(model).getStart() == null) {
      throw new InvalidModelException(
          List.of(
              ModelProblem.error(
                  model,
                  "the model has no start and stop time, so it can only be a part; to solve it, add a line such as 'time 0 .. 10'")));
    }
    return Lowering.lower(model, constants, tunable);
  }

  /** The same for a model that may have no time, and is then given the times 0 and 1. */
  public static FlatModel flattenPart(Model model, Map<String, Double> constants) {
    return Lowering.lower(Models.requireValid(model), constants, Tunable.NONE);
  }

  /** Generates the code for the solver, which takes the middle of each range. */
  public static Problem compile(FlatModel model) {
    return EquationsBuilder.build(model).toProblem(new Programs());
  }
}
