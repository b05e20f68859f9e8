package org.ihdde.io.internal.plot;

import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Consumer;
import org.ihdde.io.plot.Figure;
import org.ihdde.io.plot.Theme;
import org.jspecify.annotations.Nullable;

/** A surface to draw on. Coordinates are pixels from the top left; colours are RGB. */
interface Canvas {
  /** Which part of a text lies at its position. */
  enum Anchor {
    START,
    MIDDLE,
    END,
    /** The middle, with the text running upwards. */
    UPRIGHT
  }

  Theme theme();

  /** Confines all further drawing to a box, or frees it again. */
  void clip(@Nullable Box box);

  void stroke(Outline outline, int colour, double width, boolean dotted);

  /** Fills the area inside any of the outline's loops, which must turn the same way. */
  void fill(Outline outline, int colour);

  /** Fills a rectangle with sharp edges, so that no seam shows between neighbours. */
  void cell(Box box, int colour);

  void dot(double x, double y, double radius, int colour);

  void text(String text, double x, double baseline, int size, int colour, Anchor anchor);

  void write(OutputStream out) throws IOException;

  /** Paints a file. */
  static void write(
      Figure.Format format,
      int width,
      int height,
      String title,
      Consumer<Canvas> painter,
      OutputStream out)
      throws IOException {
    if (format == Figure.Format.SVG) {
      Canvas svg = new SvgCanvas(width, height, fit(title, 1, width));
      painter.accept(svg);
      svg.write(out);
      return;
    }
    try {
      Canvas png = new PngCanvas(width, height, PngCanvas.FILE_DENSITY, Theme.LIGHT);
      painter.accept(png);
      png.write(out);
    } catch (LinkageError | InternalError e) {
      throw new IOException("this Java has no fonts or graphics for PNG; write an .svg file", e);
    }
  }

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
