package org.ihdde.verified.internal.number;

/** The functions of one argument to which all built-in functions are reduced. */
public enum Elementary {
  SQUARE,
  RECIPROCAL,
  SQRT,
  EXP,
  LOG,
  SIN,
  COS,
  ATAN,
  TANH,
  /** The only one that is not smooth. It has no series at 0. */
  ABS;

  /** Tells whether some real numbers lie outside its domain. */
  public boolean isPartial() {
    return this == RECIPROCAL || this == SQRT || this == LOG;
  }
}
