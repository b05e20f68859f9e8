package org.ihdde.io.internal.plot;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ihdde.io.plot.Colours;
import org.ihdde.io.plot.Mark;
import org.ihdde.io.plot.Series;

/** Draws lines, dots, bands and boxes. */
final class MarkPainter {
  private static final double LINE = 1.6;
  private static final double THIN_LINE = 0.9;

  /** With more points than this, error bars would hide everything else. */
  private static final int MOST_ERROR_BARS = 80;

  private MarkPainter() {}

  /** Returns the points that the axes must hold. */
  static List<Series> extent(Mark mark) {
    if (mark instanceof Mark.Line line) {
      return List.of(line.points());
    }
    if (mark instanceof Mark.Dots dots) {
      return hasBars(dots) ? List.of(barEnds(dots, -1), barEnds(dots, 1)) : List.of(dots.points());
    }
    if (mark instanceof Mark.Band band) {
      return List.of(band.lower(), band.upper());
    }
    return mark instanceof Mark.Boxes boxes
        ? List.of(boxes.lowerLeft(), boxes.upperRight())
        : List.of();
  }

  static void paint(Canvas canvas, Viewport view, Mark mark) {
    if (mark instanceof Mark.Line line) {
      line(canvas, view, line.points(), line.colour(), line.thin() ? THIN_LINE : LINE);
    } else if (mark instanceof Mark.Dots dots) {
      dots(canvas, view, dots);
    } else if (mark instanceof Mark.Band band) {
      band(canvas, view, band);
    } else if (mark instanceof Mark.Boxes boxes) {
      boxes(canvas, view, boxes);
    }
  }

  /** Draws a mark's sample for the legend. */
  static void swatch(Canvas canvas, Box box, Mark mark) {
    if (mark instanceof Mark.Line) {
      Outline dash = new Outline().moveTo(box.left(), box.middleY());
      canvas.stroke(dash.lineTo(box.right(), box.middleY()), mark.colour(), 2, false);
    } else if (mark instanceof Mark.Dots) {
      canvas.dot(box.middleX(), box.middleY(), 3, mark.colour());
    } else if (!(mark instanceof Mark.HeatMap)) {
      canvas.fill(new Outline().around(box), pale(mark.colour()));
      canvas.stroke(new Outline().around(box), mark.colour(), THIN_LINE, false);
    }
  }

  private static void line(Canvas canvas, Viewport view, Series points, int colour, double width) {
    Outline solid = new Outline();
    Outline jumps = new Outline();
    for (int i = 0; i < points.size(); i++) {
      if (!points.isFinite(i)) {
        continue;
      }
      double x = view.x(points.x(i));
      double y = view.y(points.y(i));
      if (i == 0 || !points.isFinite(i - 1)) {
        solid.moveTo(x, y);
        if (i + 1 == points.size() || !points.isFinite(i + 1)) {
          canvas.dot(x, y, width + 0.5, colour);
        }
      } else if (points.x(i) == points.x(i - 1)) {
        jumps.moveTo(x, view.y(points.y(i - 1))).lineTo(x, y);
        solid.moveTo(x, y);
      } else {
        solid.lineTo(x, y);
      }
    }
    canvas.stroke(jumps, colour, THIN_LINE, true);
    canvas.stroke(solid, colour, width, false);
  }

  private static void dots(Canvas canvas, Viewport view, Mark.Dots dots) {
    Series points = dots.points();
    if (hasBars(dots)) {
      Series lower = barEnds(dots, -1);
      Series upper = barEnds(dots, 1);
      Outline bars = new Outline();
      for (int i = 0; i < points.size(); i++) {
        if (lower.isFinite(i)) {
          double x = view.x(points.x(i));
          bars.moveTo(x, view.y(lower.y(i))).lineTo(x, view.y(upper.y(i)));
        }
      }
      canvas.stroke(bars, dots.colour(), THIN_LINE, false);
    }
    double radius = points.size() > MOST_ERROR_BARS ? 1.7 : 2.8;
    Set<Long> covered = new HashSet<>();
    for (int i = 0; i < points.size(); i++) {
      double x = view.x(points.x(i));
      double y = view.y(points.y(i));
      if (points.isFinite(i) && covered.add((long) (x / radius) << 32 | (long) (y / radius))) {
        canvas.dot(x, y, radius, dots.colour());
      }
    }
  }

  private static boolean hasBars(Mark.Dots dots) {
    return !dots.errors().isEmpty() && dots.points().size() <= MOST_ERROR_BARS;
  }

  private static Series barEnds(Mark.Dots dots, int sign) {
    double[] xs = new double[dots.points().size()];
    double[] ys = new double[xs.length];
    for (int i = 0; i < xs.length; i++) {
      xs[i] = dots.points().x(i);
      ys[i] = dots.points().y(i) + sign * dots.errors().get(i);
    }
    return new Series(xs, ys);
  }

  private static void band(Canvas canvas, Viewport view, Mark.Band band) {
    Outline area = new Outline();
    for (int i = 0; i < band.upper().size(); i++) {
      area.lineTo(view.x(band.upper().x(i)), view.y(band.upper().y(i)));
    }
    for (int i = band.lower().size() - 1; i >= 0; i--) {
      area.lineTo(view.x(band.lower().x(i)), view.y(band.lower().y(i)));
    }
    canvas.fill(area, pale(band.colour()));
    line(canvas, view, band.lower(), band.colour(), THIN_LINE);
    line(canvas, view, band.upper(), band.colour(), THIN_LINE);
  }

  /** Fills over the outlines, so that overlapping boxes show as one tube with one edge. */
  private static void boxes(Canvas canvas, Viewport view, Mark.Boxes boxes) {
    Outline all = new Outline();
    for (int i = 0; i < boxes.lowerLeft().size(); i++) {
      all.around(
          Box.between(
              view.x(boxes.lowerLeft().x(i)),
              view.y(boxes.lowerLeft().y(i)),
              view.x(boxes.upperRight().x(i)),
              view.y(boxes.upperRight().y(i))));
    }
    canvas.stroke(all, boxes.colour(), 2 * THIN_LINE, false);
    canvas.fill(all, pale(boxes.colour()));
  }

  private static int pale(int colour) {
    return Colours.mix(colour, 0xFFFFFF, 0.75);
  }
}
