package org.ihdde.verified.internal.reach;

/** What stands in for a disturbance during one step: its projection onto these polynomials. */
public enum Approximation {
  /** The middle of its range. The local error has order 1. */
  ZERO,
  /** Its mean. The local error has order 2. */
  CONSTANT,
  /** The line with its mean and first moment. Order 3, for one input or additive ones. */
  AFFINE
}
