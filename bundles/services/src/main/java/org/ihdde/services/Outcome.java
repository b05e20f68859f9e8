package org.ihdde.services;

import java.util.Optional;
import org.ihdde.solver.SolverException;
import org.ihdde.solver.Statistics;
import org.osgi.annotation.versioning.ProviderType;

/** How a run ended. */
@ProviderType
public interface Outcome {
  /** Returns how far it came. */
  double time();

  /** Returns whether a {@code stop} in the model ended it. */
  boolean stoppedByModel();

  /** Returns why it could not go on, if it failed. */
  Optional<SolverException> failure();

  /** Returns the work done. */
  Statistics statistics();
}
