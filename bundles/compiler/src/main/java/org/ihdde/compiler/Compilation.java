package org.ihdde.compiler;

import java.util.List;
import java.util.Map;
import org.ihdde.compiler.flat.FlatModel;
import org.ihdde.compiler.flat.Flattener;
import org.ihdde.compiler.internal.warnings.Warnings;
import org.ihdde.model.Constant;
import org.ihdde.model.InvalidModelException;
import org.ihdde.model.Model;
import org.ihdde.model.ModelProblem;
import org.ihdde.model.Models;
import org.ihdde.solver.Problem;

/** A compiled model. It is immutable, and does not follow later changes to the model. */
public final class Compilation {
  private final Problem problem;
  private final Summary summary;
  private final List<ModelProblem> warnings;

  private Compilation(Model model, FlatModel flat) {
    problem = Flattener.compile(flat);
    summary = new Summary(flat);
    warnings = Warnings.of(model, flat);
  }

  /**
   * Validates and compiles a model.
   *
   * @throws InvalidModelException with all faults of the model
   */
  public static Compilation of(Model model) {
    return of(model, Map.of());
  }

  /**
   * Validates and compiles a model with other values for some of its constants.
   *
   * @param constants by name, such as {@code N} or {@code weight[2]}
   * @throws InvalidModelException with all faults of the model
   * @throws IllegalArgumentException if a name is not a constant's, or a value is not finite
   */
  public static Compilation of(Model model, Map<String, Double> constants) {
    return new Compilation(model, Flattener.flatten(model, constants));
  }

  /**
   * Compiles a model to check it. One that has no time, and so can only be a part, gets the times 0
   * and 1. Otherwise as {@link #of(Model, Map)}.
   */
  public static Compilation ofPart(Model model, Map<String, Double> constants) {
    return new Compilation(model, Flattener.flattenPart(model, constants));
  }

  /**
   * Returns whether a name is that of a {@code constant}, or of an element of one. Such a value is
   * set at compilation, and any other in the settings of a run.
   */
  public static boolean isConstant(Model model, String name) {
    return Models.find(model, name).orElse(null) instanceof Constant;
  }

  /** Returns what the solver takes. */
  public Problem problem() {
    return problem;
  }

  /** Returns what is legal but cannot be meant, and shows only once the model is expanded. */
  public List<ModelProblem> warnings() {
    return warnings;
  }

  /** Returns what the compiler has found in the model. */
  public Summary summary() {
    return summary;
  }
}
