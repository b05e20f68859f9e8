package org.ihdde.services;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.ihdde.solver.Variable;
import org.osgi.annotation.versioning.ConsumerType;
import org.osgi.annotation.versioning.ProviderType;

/** Receives the points of a sweep in order, on the thread that called the service. */
@ConsumerType
public interface SweepRecorder {
  /** One run of a sweep. */
  @ProviderType
  interface Point {
    /** Returns the value of each variation. */
    double[] varied();

    /** Returns {@code ok}, {@code invalid} for values that the model refuses, or the failure. */
    String status();

    /** Returns the message, unless the status is {@code ok}. */
    Optional<String> failure();

    /** Returns how far the run came; NaN if it did not start. */
    double time();

    /** Returns the reported values at the end; all NaN if the run failed. */
    double[] values();
  }

  /** Receives the columns, once the model and the options have been accepted. */
  default void begin(List<Variable> columns) throws IOException {}

  /** Receives the next point. */
  void point(Point point) throws IOException;
}
