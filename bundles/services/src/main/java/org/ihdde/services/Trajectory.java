package org.ihdde.services;

import java.util.List;
import org.ihdde.solver.Variable;
import org.osgi.annotation.versioning.ProviderType;

/** The rows of a simulation, in memory. */
@ProviderType
public interface Trajectory {
  /** Returns the reported variables. */
  List<Variable> variables();

  /** Returns the time of each row. */
  double[] times();

  /**
   * Returns a variable's value in each row.
   *
   * @throws IllegalArgumentException if no such variable is reported
   */
  double[] values(String name);

  /**
   * Returns a variable's value in the last row.
   *
   * @throws org.ihdde.solver.SolverException if the run failed
   */
  double finalValue(String name);

  /** Returns how the run ended. */
  Outcome outcome();
}
