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
  TANH
}
