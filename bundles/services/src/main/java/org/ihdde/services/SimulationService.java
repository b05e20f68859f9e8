package org.ihdde.services;

import java.io.IOException;
import java.util.List;
import org.ihdde.model.Model;
import org.osgi.annotation.versioning.ProviderType;

/** Solves models. */
@ProviderType
public interface SimulationService {
  /** Solves a model, and keeps the rows in memory. */
  Trajectory simulate(Model model, RunOptions options, Sampling sampling) throws IOException;

  /** Compiles a model, to solve it many times. */
  PreparedModel prepare(Model model, RunOptions options) throws IOException;

  /** Solves a model once and passes each recorder its rows, in constant memory. */
  Outcome stream(Model model, RunOptions options, List<Recorder> recorders) throws IOException;
}
