package org.ihdde.solver;

/** An integration method. On the command line its name is in lower case. */
public enum Method {
  /** Explicit, changing to {@link #RADAU} and back as stiffness comes and goes. */
  AUTO,
  /** Dormand and Prince's methods of order 5 and 8. */
  EXPLICIT,
  /** Radau IIA of order 5 and higher, for stiff problems. */
  RADAU,
  /** One-stage Gauss collocation with a uniform correction. */
  GAUSS2,
  /** Two-stage Radau IIA collocation with a uniform correction. */
  RADAU3,
  /** Three-stage Lobatto IIIA collocation with a uniform correction. */
  LOBATTO4,
  /** A method of order 2 that keeps the conserved quantities. It needs a fixed step. */
  CONSERVATIVE
}
