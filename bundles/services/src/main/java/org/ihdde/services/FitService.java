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

    /**
     * Writes the model with the shared estimates and the options' values in it, and keeps its
     * comments. Each experiment with values of its own gets a further file, {@code
     * NAME-EXPERIMENT.ihdde}. No other thread may use the model meanwhile.
     *
     * @param file ends in {@code .ihdde} or {@code .xmi}
     */
    void save(Path file) throws IOException;

    /** Returns the files that {@link #save} would write, the given one first. */
    List<Path> savedFiles(Path file);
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
