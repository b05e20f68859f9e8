package org.ihdde.solver;

/**
 * A point of the mesh where the solution is not smooth.
 *
 * @param time when it occurs
 * @param order the lowest derivative that may jump: 0 for a value, 1 for a slope, and so on
 * @param kind how it arose
 * @param cause the source text responsible
 * @param parent the time of the discontinuity that a delay carried here, or NaN
 */
public record Discontinuity(double time, int order, Kind kind, String cause, double parent) {
  /** How a discontinuity arose. */
  public enum Kind {
    /** The start, or a jump or kink in the history. */
    INITIAL,
    /** A switch, an event or a change of an input. */
    ROOT,
    /** A delayed argument passed an earlier discontinuity. */
    PROPAGATED
  }
}
