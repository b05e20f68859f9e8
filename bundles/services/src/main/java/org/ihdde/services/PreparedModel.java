package org.ihdde.services;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.ihdde.solver.Settings;
import org.ihdde.solver.Variable;
import org.osgi.annotation.versioning.ProviderType;

/** A compiled model, which any number of threads may solve again with other values. */
@ProviderType
public interface PreparedModel {
  /** Returns the settings of the options that it was prepared with, to be changed for a run. */
  Settings settings();

  /** Returns the value of each parameter under some settings, in the order of the model. */
  Map<Variable, Double> parameters(Settings settings);

  /** Solves the model, and keeps the rows in memory. */
  Trajectory simulate(Settings settings, Sampling sampling) throws IOException;

  /**
   * Writes the model with other parameters and start values in it, and keeps its comments. No other
   * thread may use the model meanwhile.
   *
   * @param file ends in {@code .ihdde} or {@code .xmi}
   */
  void save(Map<String, Double> values, Path file) throws IOException;
}
