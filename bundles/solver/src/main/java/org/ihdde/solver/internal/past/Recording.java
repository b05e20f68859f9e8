package org.ihdde.solver.internal.past;

/**
 * All that is kept of the past. Snapshots share it with the run.
 *
 * @param shares has one column, for the shares of {@link HeldSurfaces}
 */
public record Recording(History history, BreakingPoints points, History shares) {
  /** Returns an empty one, for this many remembered variables. */
  public static Recording empty(int variables) {
    return new Recording(new History(variables), new BreakingPoints(), new History(1));
  }

  /** Returns a view of it so far, which later steps do not change. */
  public Recording share() {
    return new Recording(history.share(), points.share(), shares.share());
  }

  /** Returns one that goes on from this view. */
  public Recording fork() {
    return new Recording(history.fork(), points.fork(), shares.fork());
  }

  /** Returns the surfaces that are held since the latest breaking point. */
  public HeldSurfaces held() {
    return points.end() == 0 ? HeldSurfaces.NONE : points.get(points.end() - 1).held();
  }

  /** Returns the surfaces that are held throughout a piece that a switch reads. */
  public HeldSurfaces heldIn(Piece piece) {
    // If its first point has been forgotten, any other in it has the same surfaces.
    return piece.beforeStart()
        ? HeldSurfaces.NONE
        : points.get(Math.max(piece.lowerPoint(), points.first())).held();
  }

  /**
   * Returns the share of one of a piece's sliding surfaces at a time, or NaN if it has none such.
   */
  public double shareAt(Piece piece, int position, double time) {
    HeldSurfaces held = heldIn(piece);
    int count = held.sliding();
    if (position >= count) {
      return Double.NaN;
    }
    long end = piece.open() ? shares.end() : points.get(piece.upperPoint()).held().firstShare();
    long first = held.firstShare();
    // Whole steps only, of those that have not been forgotten.
    first += Math.max(0, shares.first() - first + count - 1) / count * count;
    if (first >= end) {
      return held.surfaces().get(position).share();
    }
    long found = shares.find(time, first, end - 1, end - 1);
    long segment = first + (found - first) / count * count + position;
    double theta = (time - shares.start(segment)) / shares.size(segment);
    // As with any piece, a varying delay may read a little beyond its ends.
    return Polynomials.value(
        shares.data(segment), shares.offset(segment, 0), Math.max(-1, Math.min(2, theta)));
  }
}
