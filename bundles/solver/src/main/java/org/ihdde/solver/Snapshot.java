package org.ihdde.solver;

import org.osgi.annotation.versioning.ProviderType;

/** The whole state of a {@link Simulation} at one time. It is immutable. */
@ProviderType
public interface Snapshot {
  /** Returns the time at which it was taken. */
  double time();

  /**
   * Returns it as bytes with a version, the model's identity and a checksum. Later releases read
   * them.
   */
  byte[] toBytes();
}
