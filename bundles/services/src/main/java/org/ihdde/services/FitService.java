package org.ihdde.services;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.ihdde.estimation.FitResult;
import org.ihdde.model.Model;
import org.osgi.annotation.versioning.ProviderType;

/** Fits parameters to measured data. */
@ProviderType
public interface FitService {
  /** A fit, with the experiments that it was made to. */
  @ProviderType
  interface Fitted {
    /** Returns the estimates and their statistics. Its notes are for the user to see. */
    FitResult result();

    /** Returns the experiments, in the order in which the result numbers them. */
    List<FittedExperiment> experiments();
  }

  /** One table, and the model's run beside it. */
  @ProviderType
  interface FittedExperiment {
    /** Returns the name, which is empty for a table that the options gave. */
    String name();

    /** Returns the table's path. */
    Path data();

    /** Solves the model with the estimates, for the variables that were measured. */
    Trajectory curves(Sampling sampling) throws IOException;
  }

  /**
   * Fits a model. The options' values are the first guesses. A fit that does not converge returns
   * the best point that it found.
   *
   * @throws org.ihdde.solver.SolverException if the model cannot be solved at any starting point
   */
  Fitted fit(Model model, RunOptions options, FitOptions fit) throws IOException;
}
