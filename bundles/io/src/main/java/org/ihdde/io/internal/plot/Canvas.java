package org.ihdde.io.internal.plot;

import java.io.IOException;
import java.io.OutputStream;

/** A white surface to draw on. Coordinates are pixels from the top left; colours are RGB. */
interface Canvas {
  /** Which part of a text lies at its position. */
  enum Anchor {
    START,
    MIDDLE,
    END,
    /** The middle, with the text running upwards. */
    UPRIGHT
  }

  void stroke(Outline outline, int colour, double width, boolean dotted);

  /** Fills the area inside any of the outline's loops, which must turn the same way. */
  void fill(Outline outline, int colour);

  /** Fills a rectangle with sharp edges, so that no seam shows between neighbours. */
  void cell(Box box, int colour);

  void dot(double x, double y, double radius, int colour);

  void text(String text, double x, double baseline, int size, int colour, Anchor anchor);

  void write(OutputStream out) throws IOException;

  /** Estimates generously, since the viewer of an SVG file chooses the font. */
  static double textWidth(String text, int size) {
    return 0.62 * size * text.length();
  }

  /** Shortens a text to a width, and replaces what cannot be shown. */
  static String fit(String text, int size, double width) {
    int room = Math.max(2, (int) (width / textWidth("m", size) * 1.1));
    StringBuilder shown = new StringBuilder();
    text.codePoints().limit(room).forEach(c -> shown.appendCodePoint(isVisible(c) ? c : ' '));
    return text.codePointCount(0, text.length()) > room ? shown + "…" : shown.toString();
  }

  private static boolean isVisible(int character) {
    int type = Character.getType(character);
    return type != Character.CONTROL && type != Character.SURROGATE && type != Character.UNASSIGNED;
  }
}
