package org.ihdde.solver;

import java.util.List;
import java.util.Optional;
import org.ihdde.solver.internal.frame.Structure;
import org.ihdde.solver.internal.sensitivity.Derivatives;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Values of a solution and their derivatives by parameters. Variables and parameters are numbered
 * as in the request.
 */
@ProviderType
public interface Sensitivities {
  /**
   * Solves a problem and differentiates the solution. A run that fails gives the rows so far, and
   * its {@link #failure()}.
   *
   * @throws IllegalArgumentException if the settings or the request do not suit the problem
   */
  static Sensitivities of(Problem problem, Settings settings, SensitivityRequest request) {
    return new Derivatives(Structure.of(problem), settings, request);
  }

  /**
   * Returns the gradient of the sum of {@code weights[row][variable]} times each requested value,
   * by one adjoint sweep.
   *
   * @throws IllegalArgumentException if the settings or the request do not suit the problem
   * @throws SolverException if the run fails, or the sum has no derivative
   */
  static double[] gradient(
      Problem problem, Settings settings, SensitivityRequest request, double[][] weights) {
    return Derivatives.gradient(Structure.of(problem), settings, request, weights);
  }

  /**
   * Returns the number of times: fewer than requested if the run failed or the model stopped it.
   */
  int rows();

  /** Returns the time of a row. */
  double time(int row);

  /** Returns a value of the solution. */
  double value(int row, int variable);

  /** Returns a derivative. */
  double derivative(int row, int variable, int parameter);

  /** Returns a sentence for each place where a derivative is one-sided. */
  List<String> notes();

  /** Returns why the rows end early, if the run failed or the solution has no derivative. */
  Optional<SolverException> failure();

  /** Returns the work done for the solution. */
  Statistics statistics();
}
