package org.ihdde.compiler.flat;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.ihdde.compiler.Compilation;
import org.ihdde.model.InvalidModelException;
import org.ihdde.model.Model;
import org.ihdde.model.ModelProblem;
import org.ihdde.solver.Settings;
import org.ihdde.solver.Simulation;
import org.ihdde.solver.SolverException;

/**
 * Gives EMF's Validate the problems that only compiling shows. The model bundle finds it by name.
 */
public final class ModelCheck implements Function<Model, List<ModelProblem>> {
  @Override
  public List<ModelProblem> apply(Model model) {
    try {
      Compilation compilation = Compilation.ofPart(model, Map.of());
      Simulation.startValues(compilation.problem(), Settings.DEFAULT);
      return compilation.warnings();
    } catch (InvalidModelException invalid) {
      return invalid.problems();
    } catch (IllegalArgumentException | SolverException unusable) {
      return List.of(ModelProblem.error(model, String.valueOf(unusable.getMessage())));
    }
  }
}
