package org.ihdde.verified.internal.number;

/** An operation has no finite enclosure: its argument touches a singularity, or it overflows. */
public final class UnboundedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Takes the cause as a clause, such as "a divisor may be zero". */
  public UnboundedException(String cause) {
    // Step control catches many of these, so they carry no stack trace.
    super(cause, null, false, false);
  }

  static UnboundedException divisor() {
    return new UnboundedException("a divisor may be zero");
  }

  static UnboundedException root() {
    return new UnboundedException("the argument of a root may be negative");
  }

  static UnboundedException logarithm() {
    return new UnboundedException("the argument of a logarithm or a power may not be positive");
  }

  /** Returns the failure of a value that is too large to represent. */
  public static UnboundedException overflow() {
    return new UnboundedException("a value overflows");
  }
}
