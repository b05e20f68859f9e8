package org.ihdde.services;

import org.ihdde.model.Model;
import org.ihdde.verified.Enclosure;
import org.ihdde.verified.Reachability;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Prepares runs whose results are proven. Of the options, the values, the stop time and the monitor
 * count; decimals are taken exactly.
 */
@ProviderType
public interface GuaranteeService {
  /** Prepares to bound each event's time and states to a width of 2^-bits. */
  Enclosure enclose(Model model, RunOptions options, int bits);

  /** Prepares to bound all that a model can do within its ranges. */
  Reachability reach(Model model, RunOptions options);
}
