package org.ihdde.model;

import java.util.List;
import java.util.stream.Collectors;

/** A model has errors. The message lists its problems, one on each line. */
public final class InvalidModelException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient List<ModelProblem> problems;

  /** Creates the exception from problems of which at least one is an error. */
  public InvalidModelException(List<ModelProblem> problems) {
    super(problems.stream().map(ModelProblem::toString).collect(Collectors.joining("\n")));
    this.problems = List.copyOf(problems);
  }

  /** Returns the errors and warnings, in file order. */
  public List<ModelProblem> problems() {
    return problems;
  }
}
