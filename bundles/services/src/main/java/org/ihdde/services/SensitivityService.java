package org.ihdde.services;

import java.io.IOException;
import org.ihdde.model.Model;
import org.osgi.annotation.versioning.ProviderType;

/** Differentiates solutions by parameters, exactly, across switches, jumps and delays. */
@ProviderType
public interface SensitivityService {
  /**
   * Differentiates the options' variables; by default all states, discretes and numeric outputs.
   */
  Derivatives differentiate(Model model, RunOptions options, SensitivityOptions request)
      throws IOException;
}
