package org.ihdde.fmu.runtime;

import java.util.Arrays;
import java.util.List;
import org.ihdde.solver.Problem;
import org.ihdde.solver.Variable;
import org.ihdde.solver.spi.Cosimulation;
import org.ihdde.solver.spi.Declaration;

/**
 * The value references of a problem's variables, which follow that of the time in their order. The
 * twins that the compiler adds for tunable parameters have none of their own, so an FMU has the
 * same references whatever is tunable.
 */
public final class References {
  public static final int TIME = 0;

  /** By positions in {@link Problem#variables()}. */
  private final int[] references;

  private final int[] twins;
  private final int[] variables;

  public References(Problem problem) {
    List<Variable> all = problem.variables();
    references = new int[all.size()];
    twins = new int[all.size()];
    int[] found = new int[all.size() + 1];
    found[TIME] = Cosimulation.TIME;
    int count = 1;
    for (int i = 0; i < all.size(); i++) {
      String name = all.get(i).name();
      boolean parameter = all.get(i).kind() == Variable.Kind.PARAMETER;
      int twin = parameter ? problem.indexOf(name.concat(Declaration.TUNED)) : -1;
      twins[i] = twin < 0 ? i : twin;
      if (!name.endsWith(Declaration.TUNED)) {
        references[i] = count;
        references[twins[i]] = count;
        found[count++] = i;
      }
    }
    variables = Arrays.copyOf(found, count);
  }

  /** Returns how many there are, with the time's. */
  public int count() {
    return variables.length;
  }

  /** Returns the reference of a variable; of a twin, that of its parameter. */
  public int of(int variable) {
    return references[variable];
  }

  /** Returns the variable that a reference stands for, or {@link Cosimulation#TIME}. */
  public int variable(int reference) {
    return variables[reference];
  }

  /** Returns what holds a variable's value during the run: its twin, or else itself. */
  public int duringRun(int variable) {
    return twins[variable];
  }

  /** Returns whether a variable is a parameter that can change during the run. */
  public boolean tunable(int variable) {
    return twins[variable] != variable;
  }
}
