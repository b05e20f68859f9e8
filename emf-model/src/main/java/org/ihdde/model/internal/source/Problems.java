package org.ihdde.model.internal.source;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ihdde.model.ModelProblem;
import org.ihdde.model.ModelProblem.Severity;
import org.ihdde.model.SourcePosition;
import org.jspecify.annotations.Nullable;

/** Collects the problems of one model, up to a limit. */
public final class Problems {
  private final Set<ModelProblem> found = new LinkedHashSet<>();
  private @Nullable ModelProblem overflow;
  private boolean errors;

  public void error(SourcePosition position, String message) {
    add(new ModelProblem(Severity.ERROR, message, position));
  }

  public void add(ModelProblem problem) {
    errors |= problem.isError();
    if (found.size() < Limits.PROBLEMS) {
      found.add(problem);
    } else if (overflow == null || !overflow.isError()) {
      String message = "more than " + Limits.PROBLEMS + " problems; the rest are not listed";
      overflow = new ModelProblem(problem.severity(), message, problem.position());
    }
  }

  public boolean hasErrors() {
    return errors;
  }

  /** Returns whether further problems change nothing. */
  public boolean isFull() {
    return overflow != null && overflow.isError();
  }

  public int count() {
    return found.size();
  }

  public List<ModelProblem> inFileOrder() {
    List<ModelProblem> sorted = new ArrayList<>(found);
    if (sorted.size() > 1) {
      Map<String, Integer> files = new HashMap<>();
      sorted.forEach(problem -> files.putIfAbsent(problem.position().file(), files.size()));
      sorted.sort(
          Comparator.comparingInt(
                  (ModelProblem problem) -> files.getOrDefault(problem.position().file(), 0))
              .thenComparingInt(problem -> problem.position().line())
              .thenComparingInt(problem -> problem.position().column()));
    }
    if (overflow != null) {
      sorted.add(overflow);
    }
    return sorted;
  }
}
