package org.ihdde.fmu;

import org.osgi.annotation.versioning.ProviderType;

/** How a run of an FMU in a master compares with a direct solve. */
@ProviderType
public interface Verification {
  /**
   * Returns whether the FMU ran to the end, agreed with the direct solve within the tolerances, and
   * repeated itself bit for bit after a rollback.
   */
  boolean passed();

  /** Returns a few lines for the user, without a line break at the end. */
  String report();
}
