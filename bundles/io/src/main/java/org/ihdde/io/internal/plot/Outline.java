package org.ihdde.io.internal.plot;

import java.util.ArrayList;
import java.util.List;

/** Runs of straight lines on a canvas. */
final class Outline {
  /** A corner, which is either joined to the one before or starts a new run. */
  record Corner(double x, double y, boolean joined) {}

  private static final double NEAR = 4;

  private final List<Corner> corners = new ArrayList<>();

  Outline moveTo(double x, double y) {
    corners.add(new Corner(x, y, false));
    return this;
  }

  Outline lineTo(double x, double y) {
    corners.add(new Corner(x, y, !corners.isEmpty()));
    return this;
  }

  Outline around(Box box) {
    return moveTo(box.left(), box.top())
        .lineTo(box.right(), box.top())
        .lineTo(box.right(), box.bottom())
        .lineTo(box.left(), box.bottom())
        .lineTo(box.left(), box.top());
  }

  /**
   * Returns the parts of the lines that cross a box or pass near it (Liang and Barsky). A canvas
   * would clip them too, but only after it has laid dots along all their length.
   */
  Outline within(Box box) {
    Outline kept = new Outline();
    boolean open = false;
    for (int i = 1; i < corners.size(); i++) {
      Corner from = corners.get(i - 1);
      Corner to = corners.get(i);
      double dx = to.x() - from.x();
      double dy = to.y() - from.y();
      double[] span = {0, to.joined() ? 1 : -1};
      narrow(span, from.x(), dx, box.left() - NEAR, box.right() + NEAR);
      narrow(span, from.y(), dy, box.top() - NEAR, box.bottom() + NEAR);
      if (span[0] <= span[1]) {
        if (!open) {
          kept.moveTo(from.x() + span[0] * dx, from.y() + span[0] * dy);
        }
        kept.lineTo(from.x() + span[1] * dx, from.y() + span[1] * dy);
      }
      open = span[0] <= span[1] && span[1] == 1;
    }
    return kept;
  }

  /** Narrows a span of s to where start + s * change lies between two bounds. */
  private static void narrow(double[] span, double start, double change, double low, double high) {
    if (change != 0) {
      span[0] = Math.max(span[0], ((change > 0 ? low : high) - start) / change);
      span[1] = Math.min(span[1], ((change > 0 ? high : low) - start) / change);
    } else if (start < low || start > high) {
      span[1] = -1;
    }
  }

  List<Corner> corners() {
    return corners;
  }
}
