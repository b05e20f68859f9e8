package org.ihdde.io.plot;

import java.util.List;

/** Something drawn in a panel. One with an empty name stays out of the legend. */
public sealed interface Mark {
  /** Returns the entry in the legend. */
  String name();

  /** Returns the colour as {@code 0xRRGGBB}. */
  int colour();

  /** A curve. Where two points in a row have the same x it jumps, and the jump is dotted. */
  record Line(String name, int colour, Series points, boolean thin) implements Mark {}

  /**
   * A curve that only gives context.
   *
   * @param share how far its colour goes towards the background, from 0 to 1
   */
  record Faded(String name, int colour, Series points, double share) implements Mark {}

  /** Places on the horizontal axis, such as the times of events. The axes need not hold them. */
  record Moments(String name, int colour, List<Double> xs) implements Mark {}

  /**
   * Measurements.
   *
   * @param errors half the height of each point's error bar; empty for none
   */
  record Dots(String name, int colour, Series points, List<Double> errors) implements Mark {}

  /** The area between two curves. */
  record Band(String name, int colour, Series lower, Series upper) implements Mark {}

  /** Rectangles, each from a point of the one series to the same point of the other. */
  record Boxes(String name, int colour, Series lowerLeft, Series upperRight) implements Mark {}

  /**
   * Values on a grid, shown by colour.
   *
   * @param values row by row: all the xs of the first y, and so on; NaN where there is none
   */
  record HeatMap(String name, List<Double> xs, List<Double> ys, List<Double> values)
      implements Mark {
    @Override
    public int colour() {
      return Colours.MISSING;
    }
  }
}
