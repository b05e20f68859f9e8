package org.ihdde.fmu;

/** A version of the Functional Mock-up Interface. */
public enum FmiVersion {
  /** FMI 2.0, which most masters support. */
  FMI_2,
  /** FMI 3.0, in which a step can end at an event. */
  FMI_3
}
