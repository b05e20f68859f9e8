package org.ihdde.ui.internal.plot;

import org.jspecify.annotations.Nullable;

/** A straight piece of a curve, in shares of the plot's width and height. */
record Segment(double x0, double y0, double x1, double y1) {
  /** Returns the part within the unit square (Liang and Barsky), or null if there is none. */
  @Nullable Segment clipped() {
    double dx = x1 - x0;
    double dy = y1 - y0;
    double enter = Math.max(0, Math.max(enter(x0, dx), enter(y0, dy)));
    double leave = Math.min(1, Math.min(leave(x0, dx), leave(y0, dy)));
    return enter <= leave && Double.isFinite(dx + dy)
        ? new Segment(x0 + enter * dx, y0 + enter * dy, x0 + leave * dx, y0 + leave * dy)
        : null;
  }

  private static double enter(double start, double change) {
    if (change == 0) {
      return start >= 0 && start <= 1 ? 0 : Double.POSITIVE_INFINITY;
    }
    return Math.min(-start / change, (1 - start) / change);
  }

  private static double leave(double start, double change) {
    return change == 0 ? 1 : Math.max(-start / change, (1 - start) / change);
  }
}
