package org.ihdde.solver.internal.frame;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ihdde.solver.Problem;
import org.ihdde.solver.Variable;
import org.ihdde.solver.spi.Equations;

/** A problem's equations, analysed once for all its runs. */
public final class Structure implements Problem {
  private final Equations equations;
  private final List<Variable> variables;
  private final Map<String, Integer> indices = new HashMap<>();

  public Structure(Equations equations) {
    this.equations = equations;
    variables = List.copyOf(equations.declarations());
    for (Variable variable : variables) {
      indices.put(variable.name(), indices.size());
    }
  }

  public static Structure of(Problem problem) {
    if (problem instanceof Structure structure) {
      return structure;
    }
    throw new IllegalArgumentException("not a compiled problem: " + problem.getClass().getName());
  }

  public Equations equations() {
    return equations;
  }

  @Override
  public String name() {
    return equations.name();
  }

  @Override
  public List<Variable> variables() {
    return variables;
  }

  @Override
  public int indexOf(String name) {
    return indices.getOrDefault(name, -1);
  }
}
