package org.ihdde.estimation.internal.search;

/** The objective has no value at a point. */
public final class UnsolvableException extends Exception {
  private static final long serialVersionUID = 1;

  private final RuntimeException reason;

  /** Wraps what the caller of a fit gets if no point at all has a value. */
  public UnsolvableException(String place, RuntimeException reason) {
    super(place + reason.getMessage(), reason, false, false);
    this.reason = reason;
  }

  public RuntimeException reason() {
    return reason;
  }
}
