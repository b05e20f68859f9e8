package org.ihdde.model;

import java.util.List;

/** A model as it was read, with all its problems: of syntax, of names and of meaning. */
public final class LoadResult {
  private final Model model;
  private final List<ModelProblem> problems;

  LoadResult(Model model, List<ModelProblem> problems) {
    this.model = model;
    this.problems = List.copyOf(problems);
  }

  /** Returns the errors, warnings and notes, in file order. */
  public List<ModelProblem> problems() {
    return problems;
  }

  /** Returns the same, but for a run with its own stop time without the note that SBML has none. */
  public List<ModelProblem> problems(boolean hasOwnStop) {
    return problems.stream()
        .filter(
            problem ->
                !(hasOwnStop
                    && problem.severity() == ModelProblem.Severity.NOTE
                    && problem.position().equals(Sources.position(model.getStop()))))
        .toList();
  }

  /** Returns whether any problem is an error. */
  public boolean hasErrors() {
    return problems.stream().anyMatch(ModelProblem::isError);
  }

  /**
   * Returns the valid model.
   *
   * @throws InvalidModelException if it has errors
   */
  public Model model() {
    if (hasErrors()) {
      throw new InvalidModelException(problems);
    }
    return model;
  }

  /** Returns as much as could be read, for editors. Its references may be null. */
  public Model partialModel() {
    return model;
  }
}
