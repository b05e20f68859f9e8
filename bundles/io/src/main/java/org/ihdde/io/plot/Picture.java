package org.ihdde.io.plot;

import java.util.List;

/**
 * A drawing as pixels.
 *
 * @param width in pixels, as is the height
 * @param pixels row by row from the top, each as {@code 0xRRGGBB}
 * @param areas one for each panel of a figure
 */
@SuppressWarnings("ArrayRecordComponent") // Pictures are large, and never compared.
public record Picture(int width, int height, double density, int[] pixels, List<Area> areas) {
  /** The inside of a panel's axes. Places are in points from the top left of the picture. */
  public interface Area {
    double left();

    double right();

    double top();

    double bottom();

    /** Returns the place of a value on the horizontal axis. */
    double x(double value);

    /** Returns the place of a value on the vertical axis. */
    double y(double value);

    /** Returns the value at a place, which may lie outside. */
    double xValue(double place);

    /** Returns the value at a height, which may lie outside. */
    double yValue(double place);
  }
}
