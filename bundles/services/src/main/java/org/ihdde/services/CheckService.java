package org.ihdde.services;

import java.util.List;
import org.ihdde.compiler.Summary;
import org.ihdde.model.Model;
import org.ihdde.solver.Variable;
import org.osgi.annotation.versioning.ProviderType;

/** Finds everything that is wrong with a model before it runs, and says what is in it. */
@ProviderType
public interface CheckService {
  /** What is in a valid model. */
  @ProviderType
  interface Contents {
    /** Returns the class of the problem, and its delays, switches and events. */
    Summary summary();

    /** Returns the variables and parameters, with arrays expanded. */
    List<Variable> variables();

    /** Returns the start time; NaN for a model that has none, and so can only be a part. */
    double start();

    /** Returns the stop time, or NaN likewise. */
    double stop();
  }

  /** Validates and compiles a model with the options' values. */
  Contents check(Model model, RunOptions options);
}
