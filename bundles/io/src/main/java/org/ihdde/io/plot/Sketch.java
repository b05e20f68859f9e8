package org.ihdde.io.plot;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.ihdde.io.internal.plot.SketchPainter;

/** Boxes, arrows and labels that have been laid out. Places are points from the top left. */
public record Sketch(String title, int width, int height, List<Shape> shapes) implements Drawing {
  /** The height of a line of text. */
  public static final int LINE = 16;

  /** The room between a box's edge and its text. */
  public static final int PADDING = 7;

  /** A part of a sketch. Later ones lie on top. */
  public sealed interface Shape {}

  /** A place. */
  public record Point(double x, double y) {}

  /** A tinted box with lines of text from the top, of which the first is its heading. */
  public record Frame(Point corner, double width, double height, int colour, List<String> lines)
      implements Shape {}

  /** A line through points, with a head at the last one. */
  public record Arrow(List<Point> route) implements Shape {}

  /** Lines of text below and right of a point. */
  public record Label(Point corner, List<String> lines) implements Shape {}

  /** Returns the room that the widest of some lines needs. */
  public static double widthOf(List<String> lines) {
    return SketchPainter.widthOf(lines);
  }

  @Override
  public void write(Figure.Format format, OutputStream out) throws IOException {
    new SketchPainter(this).write(format, out);
  }

  /** A sketch keeps its own size. */
  @Override
  public Picture render(int windowWidth, int windowHeight, double density, Theme theme) {
    return new SketchPainter(this).render(density, theme);
  }
}
