package org.ihdde.services;

import java.io.IOException;
import java.util.List;
import org.ihdde.solver.Variable;
import org.osgi.annotation.versioning.ConsumerType;

/** Receives the rows of a simulation while it runs. */
@ConsumerType
public interface Recorder {
  /** Returns the times that it wants. */
  default Sampling sampling() {
    return Sampling.DEFAULT;
  }

  /** Receives the columns, once the model and the options have been accepted. */
  default void begin(List<Variable> columns) throws IOException {}

  /** Receives a row. The array is used again for the next one. */
  void row(double time, double[] values) throws IOException;
}
