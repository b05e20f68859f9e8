package org.ihdde.services;

import java.util.List;
import org.ihdde.solver.Sensitivities;
import org.ihdde.solver.Variable;
import org.osgi.annotation.versioning.ProviderType;

/** Derivatives by parameters, with the names that they belong to. */
@ProviderType
public interface Derivatives {
  /** Returns the variables, in the order in which {@link #values()} numbers them. */
  List<Variable> variables();

  /** Returns the parameters, in the order in which {@link #values()} numbers them. */
  List<Variable> parameters();

  /** Returns the numbers, and the failure if there was one. */
  Sensitivities values();

  /**
   * Returns the time at which to draw a row. It is the row's own time, except that the two rows
   * around a jump both have the time of the jump.
   */
  double plotTime(int row);

  /**
   * Returns a derivative in the last row.
   *
   * @throws org.ihdde.solver.SolverException if the run failed, or there is no derivative
   */
  double finalDerivative(String variable, String parameter);
}
