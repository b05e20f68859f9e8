package org.ihdde.io.internal.plot;

import org.ihdde.io.plot.Picture;

/** Maps values to the pixels of a box. */
record Viewport(Box box, Axis xAxis, Axis yAxis) implements Picture.Area {
  @Override
  public double x(double value) {
    return box.left() + xAxis.share(value) * box.width();
  }

  @Override
  public double y(double value) {
    return box.bottom() - yAxis.share(value) * box.height();
  }

  @Override
  public double xValue(double place) {
    return xAxis.at((place - box.left()) / box.width());
  }

  @Override
  public double yValue(double place) {
    return yAxis.at((box.bottom() - place) / box.height());
  }

  @Override
  public double left() {
    return box.left();
  }

  @Override
  public double right() {
    return box.right();
  }

  @Override
  public double top() {
    return box.top();
  }

  @Override
  public double bottom() {
    return box.bottom();
  }
}
