package org.ihdde.verified.internal.enclosure;

/** Where an enclosure gives up, so that every run ends. */
public final class EnclosureLimits {
  /** The most bits that can be asked for. */
  public static final int BITS = 20_000;

  /** The most states, discretes, automata and inputs. */
  public static final int VARIABLES = 100;

  /** The working precision exceeds the bits asked for by at most this. */
  static final int EXTRA_BITS = 4096;

  /** A question is undecidable if enclosures of this many bits leave it open. */
  static final int DECISION_BITS = 256;

  /** More steps mean a stiff model, which an explicit method would take hours over. */
  static final int STEPS = 200_000;

  /** The most copies of variables at earlier times that the method of steps may need at once. */
  static final int COPIES = 100;

  /** No step is shorter than this share of the time span, unless a phase ends. */
  static final double SHORTEST_STEP = 0x1p-70;

  /** Events accumulate if {@link #ZENO_PHASES} in a row are shorter than this share. */
  static final double ZENO_PHASE = 0x1p-50;

  static final int ZENO_PHASES = 16;

  private EnclosureLimits() {}
}
