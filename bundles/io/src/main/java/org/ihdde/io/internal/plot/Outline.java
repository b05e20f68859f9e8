package org.ihdde.io.internal.plot;

import java.util.ArrayList;
import java.util.List;

/** Runs of straight lines on a canvas. */
final class Outline {
  /** A corner, which is either joined to the one before or starts a new run. */
  record Corner(double x, double y, boolean joined) {}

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

  List<Corner> corners() {
    return corners;
  }
}
