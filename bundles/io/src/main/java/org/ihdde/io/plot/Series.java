package org.ihdde.io.plot;

/** Points in the plane, in the order in which they are joined. The arrays are not copied. */
public final class Series {
  private final double[] xs;
  private final double[] ys;

  /** Pairs the coordinates. A point that is not finite leaves a gap. */
  public Series(double[] xs, double[] ys) {
    if (xs.length != ys.length) {
      throw new IllegalArgumentException("each x needs one y");
    }
    this.xs = xs;
    this.ys = ys;
  }

  public int size() {
    return xs.length;
  }

  public double x(int point) {
    return xs[point];
  }

  public double y(int point) {
    return ys[point];
  }

  /** Returns whether a point can be drawn. */
  public boolean isFinite(int point) {
    return Double.isFinite(xs[point]) && Double.isFinite(ys[point]);
  }
}
