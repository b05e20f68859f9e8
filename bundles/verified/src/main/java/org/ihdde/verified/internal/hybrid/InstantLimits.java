package org.ihdde.verified.internal.hybrid;

/** Where exact reasoning gives up. No value of these can make a bound false. */
final class InstantLimits {
  /** More events mean that they set each other off for ever. */
  static final int EVENTS_AT_ONE_INSTANT = 1000;

  /**
   * A surface is left with at most so many vanishing derivatives; each further one is a larger
   * term.
   */
  static final int HIGHEST_CONTACT = 6;

  /** Solutions that are polynomials of up to this degree stay exact: clocks and free falls. */
  static final int HIGHEST_EXACT_DEGREE = 2;

  /** A longer rational becomes an enclosure, since each event could double its length. */
  static final int LONGEST_EXACT_BITS = 1024;

  /** So does an exact value with a greater depth, or more operands, than this. */
  static final int LARGEST_EXACT_TERM = 8;

  private InstantLimits() {}
}
