package org.ihdde.verified.internal.reach;

/** Thresholds that trade time for tightness. No value of them can make a box false. */
final class ReachTuning {
  // The length of the steps

  /** The fewest steps that are chosen, so that a plot shows the tube. */
  static final int FEWEST_STEPS = 100;

  /** A nonlinear set that has made the steps so many times shorter is too large to follow. */
  static final int SLOWDOWN = 32;

  /** After so many failed proofs in a row, the pieces are split as well as the step halved. */
  static final int FAILURES_BEFORE_SPLIT = 3;

  /** A fixed step is taken in parts if its errors are so many times those of a chosen one. */
  static final int FIXED_STEP_EXCESS = 32;

  /**
   * At order 1 a step is at most this share of a nonlinear system's time scale. A longer one
   * inflates the inputs, and the equations can then hardly be followed across the set.
   */
  static final double FIRST_ORDER_STEP = 0.05;

  /** The next step aims this far below the allowed error, so that it is seldom rejected. */
  static final double STEP_SAFETY = 0.9;

  /** A step shrinks by at most this factor, since the estimate is poor far from its target. */
  static final double LEAST_STEP_FACTOR = 0.25;

  /** For the same reason it grows by at most this one. */
  static final double GREATEST_STEP_FACTOR = 1.5;

  /** A proven step is sound, so it is repeated only if it should be shorter than this share. */
  static final double REJECTION_FACTOR = 0.6;

  /** If a box still fails to hold the step after so many inflations, a shorter step is cheaper. */
  static final int MOST_INFLATIONS = 5;

  // The error allowed in a step

  /** A step's errors may be this share of what its inputs add to the set anyway. */
  static final double SHARE_OF_INPUTS = 0.005;

  /** Across a large set the bounds are loose anyway, so that short steps gain little. */
  static final double SHARE_OF_INPUTS_IF_LARGE = 0.1;

  /**
   * The errors of the whole run may also be this share of the set's width, for a model without
   * inputs.
   */
  static final double SHARE_OF_WIDTH = 0.02;

  /**
   * A set counts as no narrower than this share of its distance from the origin, or a point would
   * allow no error.
   */
  static final double NARROWEST = 1e-6;

  /** However short a step is, it may lose this share of a value. */
  static final double ALWAYS_ALLOWED = 1e-11;

  /**
   * Steps close in on a singularity if so many keep shrinking and cover a tiny share of the run.
   */
  static final int CREEPING_STEPS = 32;

  static final double CREEPING_SHARE = 1e-6;

  // The size of the polynomials

  /** Terms below this share of a value's variation in a step go to the error. */
  static final double NEGLIGIBLE_IN_STEP = 1e-10;

  /** Terms below this share of a coordinate's width go to the error. */
  static final double NEGLIGIBLE_IN_PIECE = 1e-8;

  /** A record of the past drops terms below this share of its variation. */
  static final double NEGLIGIBLE_IN_PAST = 1e-7;

  /** What is dropped adds up, so that share is lower in a run of more steps than this. */
  static final int MANY_STEPS = 500;

  /** The most terms of a coordinate; a product of two costs their square. */
  static final int MOST_TERMS = 2000;

  /**
   * A product is multiplied out if that gives no more terms than this; each may become an input.
   */
  static final int LARGEST_EXPANSION = 16;

  /**
   * The disturbances' ranges are halved so often to bound a function of them, at 2^n evaluations.
   */
  static final int BISECTIONS = 8;

  // Surfaces and the past

  /** A step is at most the shortest lag over this, which leaves room to look across a surface. */
  static final int STEPS_IN_A_LAG = 3;

  /** The step that takes a piece across a surface is at most so many times the ordinary one. */
  static final int LONGEST_LOOK = 256;

  /** That step may add this share to the piece's width; else the piece is split or sliced. */
  static final double SHARE_LOST_IN_CROSSING = 0.004;

  /** Beyond what they add in a few ordinary steps, disturbances may add this share in that step. */
  static final double SHARE_OF_NOISE_IN_CROSSING = 0.03;

  /** A piece is split if lying on a kink would add more than this share to the set's width. */
  static final double SHARE_LOST_IN_KINKS = 0.004;

  /** Each step of Newton's method doubles the degree to which the time of a crossing is right. */
  static final int NEWTON_STEPS = 4;

  /** Merging symbols so that a piece can be halved there may add this share to its width. */
  static final double MERGE_LOSS_AT_SURFACE = 0.1;

  /** A piece that would still be too wide to cross after so many halvings is sliced instead. */
  static final int HALVINGS = 5;

  /** Slices of one location are joined until they would take about so many steps in a run. */
  static final int SLICE_STEPS = 2400;

  static final int FEWEST_SLICES = 1;
  static final int MOST_SLICES = 24;

  /** Slices lose much by being joined, so their steps may lose so many times more than others. */
  static final int ROUGH_ALLOWANCE = 256;

  /** For the same reason they keep fewer terms. */
  static final int MOST_ROUGH_TERMS = 150;

  /** Crossings and the past multiply the work, so with either a coordinate keeps so many terms. */
  static final int MOST_HYBRID_TERMS = 400;

  /** Two slices are joined without need if no side of their box grows by more than this factor. */
  static final double FREE_JOIN = 1.4;

  /** A joined coordinate is replaced by its interval if it is so many times wider. */
  static final double LOOSE_JOIN = 1.25;

  /** A piece keeps so many constraints; older ones have mostly gone into its cube. */
  static final int MOST_CONSTRAINTS = 6;

  /** An instant that stays undecided after so many halvings of the step ends the run. */
  static final int DOUBTFUL_HALVINGS = 6;

  /** The cube is bisected so often to decide a sign, which is asked all the time. */
  static final int BISECTIONS_OF_A_TEST = 4;

  /** So often to bound a state. */
  static final int BISECTIONS_OF_A_BOUND = 6;

  /** And so often before a case ends the run or refutes a claim. */
  static final int BISECTIONS_OF_A_DOUBT = 64;

  /** The tube comes from the ends of a step if the solutions sag by less than this share of it. */
  static final double SHARE_OF_SAG = 0.01;

  /** The equations of so many locations are kept. */
  static final int KEPT_FIELDS = 256;

  // Reducing and splitting

  /** A nonlinear system keeps so many symbols, and more for its coordinates and ranges. */
  static final int SYMBOLS = 24;

  /** A linear system has no products of symbols, so it can afford many. */
  static final int LINEAR_SYMBOLS = 200;

  /** Symbols are removed in batches of at least this many, which is cheaper and tighter. */
  static final int REDUCTION_BATCH = 16;

  /** A symbol is removed without need if that adds less than this share to the width. */
  static final double FREE_REDUCTION = 1e-9;

  /** A piece is split once this share of a coordinate's terms is nonlinear. */
  static final double CURVED = 0.1;

  /** Splitting a symbol pays only if it is behind this share of the nonlinear terms. */
  static final double DOMINANT = 0.15;

  /** Merging symbols before a split may add this share to the width. */
  static final double MERGE_LOSS = 0.02;

  private ReachTuning() {}
}
