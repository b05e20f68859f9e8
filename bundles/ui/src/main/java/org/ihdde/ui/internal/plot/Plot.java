package org.ihdde.ui.internal.plot;

import java.util.List;
import org.eclipse.swt.graphics.Color;

/**
 * What to draw.
 *
 * @param events the times to mark
 */
public record Plot(String xLabel, List<Line> lines, List<Double> events) {
  public static final Plot EMPTY = new Plot("", List.of(), List.of());

  /**
   * A curve, or measurements. Two points in a row at the same time are the sides of a jump.
   *
   * @param colour as {@code 0xRRGGBB}
   * @param dots whether the points stand alone
   */
  @SuppressWarnings("ArrayRecordComponent") // Lines are large, and never compared.
  public record Line(
      String label, int colour, double[] times, double[] xs, double[] ys, boolean dots) {}

  /** Returns the SWT colour for {@code 0xRRGGBB}. */
  public static Color colour(int rgb) {
    return new Color((rgb >> 16) & 0xFF, (rgb >> 8) & 0xFF, rgb & 0xFF);
  }
}
