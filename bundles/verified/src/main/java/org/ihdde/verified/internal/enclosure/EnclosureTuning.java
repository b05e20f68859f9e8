package org.ihdde.verified.internal.enclosure;

/** Thresholds that trade time for reach. No value of them can make a bound false. */
final class EnclosureTuning {
  // The working precision

  /**
   * Bits beyond those asked for, which a mildly unstable run loses without having to be repeated.
   */
  static final int GUARD_BITS = 48;

  /** Fewer bits save no time, and leave the sides of close surfaces undecided. */
  static final int LEAST_PRECISION = 96;

  /** With fewer correct bits than this, the Jacobians are too wide to carry the error. */
  static final int LEAST_ACCURACY = 28;

  // The steps

  /** A tube only has to exclude zeros and bound remainders. It gets more bits where that fails. */
  static final int TUBE_BITS = 64;

  /**
   * Of a tube's precision, these bits are given up to the truncation of its series, for longer
   * steps.
   */
  static final int TRUNCATED_BITS = 24;

  /**
   * The remainder over a box is wider than that of one solution, so it may be larger by these bits.
   */
  static final int BOX_ALLOWANCE = 8;

  /**
   * A step reaches this far past a deadline, as a factor, so that the crossing lies well inside it.
   */
  static final double DEADLINE_OVERSHOOT = 1.0625;

  /**
   * A step that was proven at once grows by this factor. It is small, since a failed proof costs a
   * whole step.
   */
  static final double STEP_GROWTH = 1.125;

  /**
   * Steps within this factor of the shortest allowed mean a singularity, not a lack of precision.
   */
  static final double SINGULAR_STEP = 0x1p16;

  /** Variational equations are kept for so many fields, since modes return and deriving is slow. */
  static final int KEPT_FIELDS = 64;

  /** So many orders foretell the size of the next term; every other one may be zero. */
  static final int ORDERS_LOOKED_BACK = 4;

  /** A term gets so many bits more than its size calls for. */
  static final int SERIES_GUARD_BITS = 16;

  // Finding zeros

  /**
   * An undecided stride shrinks by this factor. With 1/2 its ends would keep falling on round
   * roots.
   */
  static final double STRIDE_REDUCTION = 0.4375;

  /**
   * A search gives up after so many strides for each bit of precision, as it must at a tangency.
   */
  static final int STRIDES_PER_BIT = 32;

  private EnclosureTuning() {}
}
