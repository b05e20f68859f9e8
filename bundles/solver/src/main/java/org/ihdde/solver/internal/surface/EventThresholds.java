package org.ihdde.solver.internal.surface;

/**
 * The thresholds by which crossings, branches and events are judged. None has a unit of the model:
 * a <em>band</em> is the rounding error of a switching function, a <em>resolution</em> is 16 units
 * in the last place of the time, and the <em>span</em> is the length of the run. The tests named
 * are those of the reference problems.
 */
public final class EventThresholds {
  // Measuring a switching function.

  /**
   * The rounding of the time blurs a state by no more than this share of its size. One that blows
   * up would otherwise seem to be on all its levels at once (OrdinaryModelsTest).
   */
  public static final double LARGEST_ROUNDING = 1e-3;

  /**
   * A band comes from a slope, which misleads at a singularity such as log(0+). It is checked by
   * evaluation if it exceeds both this size and {@link #SUSPECT_BAND_SHARE} of the distance to the
   * level (SwitchingTest).
   */
  public static final double SUSPECT_BAND = 1e-9;

  public static final double SUSPECT_BAND_SHARE = 1e-4;

  /**
   * A delayed time that agrees to this share of the span on both sides of a sliding surface does
   * not depend on it.
   */
  public static final double SAME_ON_BOTH_SIDES = 1e-5;

  // Finding crossings.

  /**
   * After this many crossings at one time no step bears out either side, and the band is widened by
   * the solver's error (SwitchingTest, functions that hug their level).
   */
  public static final int CHATTERING_CROSSINGS = 3;

  /**
   * A jump leaves a few of the shortest intervals unresolved. This many in one step mean rounding
   * noise, which bisection would never resolve (SwitchingTest).
   */
  public static final int NOISY_INTERVALS = 64;

  /** Bisection ends at this share of the step, as near t = 0 it could go on a thousand times. */
  public static final double SHORTEST_INTERVAL = 1e-40;

  /** A resting function leaves to the side where it first shows this share of its range. */
  public static final double VISIBLE_DEPARTURE = 1e-3;

  /**
   * The error of a tangential start is taken as no more than this share of the range
   * (DelayedOutputProperties).
   */
  public static final double LARGEST_START_ERROR = 1e-4;

  /** How often the start of a step is magnified to see that side; each time by about 26. */
  public static final int DEPARTURE_ZOOMS = 6;

  /**
   * A function that stays within this many bands of its level is lost in rounding (FailureTest).
   */
  public static final double FAINT_BANDS = 16;

  // Choosing branches.

  /** A function that is found this many bands beyond its level has jumped there, as at a pole. */
  public static final double JUMP_BANDS = 16;

  /** How often a side is chosen anew between two events. Switches that disagree must not cycle. */
  public static final int MOST_CLASSIFICATIONS = 3;

  /**
   * A step has shown that the solution leaves to one side. It slides all the same only if that side
   * pushes back by this share of the other's push: where sliding ends, the push is zero up to
   * rounding (SwitchingTest).
   */
  public static final double LEAST_PUSH_BACK = 1e-9;

  /** A rate below this share of the rate of arrival is a rounding error, as on a cap. */
  public static final double HALTED_RATE = 1e-12;

  /**
   * Two switches spell one surface if their gradients are parallel to this share, which allows for
   * the drift along a curved one (DelayedOutputProperties).
   */
  public static final double PARALLEL = 1e-3;

  // Firing events.

  /** Beyond one round for each event, this many mean that they set each other off for ever. */
  public static final int SPARE_ROUNDS = 10_000;

  /** Firings this many resolutions apart can hardly be told apart (FailureTest). */
  public static final double ZENO_RESOLUTIONS = 64;

  /** Only firings within this share of the span are suspected of accumulating. */
  public static final double ZENO_SPAN_SHARE = 1e-5;

  /**
   * So many such gaps in a row are a Zeno point. One or two are a coincidence (OrdinaryModelsTest).
   */
  public static final int ZENO_GAPS = 3;

  /** So many suspect firings in a row, each lost in rounding, are a Zeno point (FailureTest). */
  public static final int FAINT_FIRINGS = 4;

  // Recording discontinuities.

  /** A slope has jumped if over the span that would move its state by this many rounding errors. */
  public static final double SLOPE_JUMP = 1e4;

  /** An output has jumped if it moves by this many bands; a kink that is met late gives two. */
  public static final double OUTPUT_JUMP_BANDS = 4;

  /** Two delays find the same point of the history to within this many resolutions. */
  public static final double SAME_HISTORY_POINT = 1e3;

  private EventThresholds() {}
}
