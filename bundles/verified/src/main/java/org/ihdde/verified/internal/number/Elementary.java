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
  TANH;

  /** Tells whether some real numbers lie outside its domain. */
  public boolean isPartial() {
    return this == RECIPROCAL || this == SQRT || this == LOG;
  }
}
