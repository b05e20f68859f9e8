package org.ihdde.io.internal.plot;

/** Maps values to the pixels of a box. */
record Viewport(Box box, Axis xAxis, Axis yAxis) {
  double x(double value) {
    return box.left() + xAxis.share(value) * box.width();
  }

  double y(double value) {
    return box.bottom() - yAxis.share(value) * box.height();
  }
}
