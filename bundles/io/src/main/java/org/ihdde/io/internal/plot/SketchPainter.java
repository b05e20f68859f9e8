package org.ihdde.io.internal.plot;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.ihdde.io.plot.Colours;
import org.ihdde.io.plot.Figure;
import org.ihdde.io.plot.Picture;
import org.ihdde.io.plot.Sketch;
import org.ihdde.io.plot.Sketch.Point;
import org.ihdde.io.plot.Theme;

/** Draws a sketch. */
public final class SketchPainter {
  private static final int SIZE = PanelPainter.TEXT_SIZE;
  private static final double HEAD_LENGTH = 9;
  private static final double HEAD_WIDTH = 4;

  /** A larger sketch is shown smaller, since its picture would fill the memory. */
  private static final double MOST_PIXELS = 16e6;

  private final Sketch sketch;

  /** Prepares to draw. */
  public SketchPainter(Sketch sketch) {
    this.sketch = sketch;
  }

  /** Returns the room that the widest of some lines needs. */
  public static double widthOf(List<String> lines) {
    return lines.stream().mapToDouble(line -> Canvas.textWidth(line, SIZE)).max().orElse(0);
  }

  /** Draws the sketch into a stream. */
  public void write(Figure.Format format, OutputStream out) throws IOException {
    Canvas.write(format, sketch.width(), sketch.height(), sketch.title(), this::paint, out);
  }

  /** Draws the sketch for a screen. */
  public Picture render(double density, Theme theme) {
    double most = Math.sqrt(MOST_PIXELS / sketch.width() / sketch.height());
    PngCanvas canvas =
        new PngCanvas(sketch.width(), sketch.height(), Math.min(density, most), theme);
    paint(canvas);
    return canvas.picture(List.of());
  }

  private void paint(Canvas canvas) {
    Theme theme = canvas.theme();
    for (Sketch.Shape shape : sketch.shapes()) {
      if (shape instanceof Sketch.Frame frame) {
        frame(canvas, frame);
      } else if (shape instanceof Sketch.Arrow arrow) {
        arrow(canvas, arrow);
      } else if (shape instanceof Sketch.Label label) {
        lines(canvas, label.lines(), label.corner().x(), label.corner().y(), theme.ink());
      }
    }
  }

  private static void frame(Canvas canvas, Sketch.Frame frame) {
    Theme theme = canvas.theme();
    Point at = frame.corner();
    Outline edge =
        new Outline()
            .around(new Box(at.x(), at.y(), at.x() + frame.width(), at.y() + frame.height()));
    canvas.fill(edge, theme.faded(frame.colour(), 0.9));
    canvas.stroke(edge, theme.shown(frame.colour()), 1.2, false);
    List<String> lines = frame.lines();
    double x = at.x() + Sketch.PADDING;
    double y = at.y() + Sketch.PADDING;
    lines(
        canvas,
        lines.subList(0, 1),
        x,
        y,
        Colours.mix(theme.shown(frame.colour()), theme.ink(), 0.3));
    lines(canvas, lines.subList(1, lines.size()), x, y + Sketch.LINE, theme.ink());
  }

  private static void lines(Canvas canvas, List<String> lines, double x, double top, int colour) {
    for (int i = 0; i < lines.size(); i++) {
      String shown = Canvas.fit(lines.get(i), SIZE, Integer.MAX_VALUE);
      canvas.text(shown, x, top + i * Sketch.LINE + SIZE, SIZE, colour, Canvas.Anchor.START);
    }
  }

  private static void arrow(Canvas canvas, Sketch.Arrow arrow) {
    Theme theme = canvas.theme();
    Outline line = new Outline();
    arrow.route().forEach(point -> line.lineTo(point.x(), point.y()));
    canvas.stroke(line, theme.frame(), 1.2, false);
    Point tip = arrow.route().get(arrow.route().size() - 1);
    Point from = arrow.route().get(arrow.route().size() - 2);
    double angle = Math.atan2(tip.y() - from.y(), tip.x() - from.x());
    double x = tip.x() - HEAD_LENGTH * Math.cos(angle);
    double y = tip.y() - HEAD_LENGTH * Math.sin(angle);

    Outline head =
        new Outline()
            .moveTo(tip.x(), tip.y())
            .lineTo(x - HEAD_WIDTH * Math.sin(angle), y + HEAD_WIDTH * Math.cos(angle))
            .lineTo(x + HEAD_WIDTH * Math.sin(angle), y - HEAD_WIDTH * Math.cos(angle))
            .lineTo(tip.x(), tip.y());
    canvas.fill(head, theme.frame());
  }
}
