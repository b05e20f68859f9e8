package org.ihdde.services;

import java.io.IOException;
import java.util.List;
import org.ihdde.model.Model;
import org.osgi.annotation.versioning.ProviderType;

/** Solves a model for many values of its parameters. */
@ProviderType
public interface SweepService {
  /**
   * Compiles a model once, and solves it at each point of a grid, the last variation changing
   * fastest. A point that fails does not stop the others.
   */
  void sweep(
      Model model, RunOptions options, List<Variation> grid, int threads, SweepRecorder recorder)
      throws IOException;
}
