package org.ihdde.io.internal.plot;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ihdde.io.plot.Mark;
import org.ihdde.io.plot.Series;

/** Draws lines, dots, bands and boxes. */
final class MarkPainter {
  private static final double LINE = 1.6;
  private static final double THIN_LINE = 0.9;
  private static final double FADED_LINE = 1.2;

  /** With more moments than this in view, their lines would hide the curves. */
  private static final int MOST_RULES = 20;

  /** With more points than this, error bars would hide everything else. */
  private static final int MOST_ERROR_BARS = 80;

  private MarkPainter() {}

  /** Returns the points that the axes must hold. */
  static List<Series> extent(Mark mark) {
    if (mark instanceof Mark.Line line) {
      return List.of(line.points());
    }
    if (mark instanceof Mark.Faded line) {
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
      line(
          canvas,
          view,
          line.points(),
          canvas.theme().shown(line.colour()),
          line.thin() ? THIN_LINE : LINE);
    } else if (mark instanceof Mark.Faded line) {
      line(
          canvas,
          view,
          line.points(),
          canvas.theme().faded(line.colour(), line.share()),
          FADED_LINE);
    } else if (mark instanceof Mark.Moments moments) {
      moments(canvas, view, moments);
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
    int colour = canvas.theme().shown(mark.colour());
    if (mark instanceof Mark.Line) {
      Outline dash = new Outline().moveTo(box.left(), box.middleY());
      canvas.stroke(dash.lineTo(box.right(), box.middleY()), colour, 2, false);
    } else if (mark instanceof Mark.Dots) {
      canvas.dot(box.middleX(), box.middleY(), 3, colour);
    } else if (!(mark instanceof Mark.HeatMap)) {
      canvas.fill(new Outline().around(box), pale(canvas, mark));
      canvas.stroke(new Outline().around(box), colour, THIN_LINE, false);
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
    canvas.stroke(jumps.within(view.box()), colour, THIN_LINE, true);
    canvas.stroke(solid.within(view.box()), colour, width, false);
  }

  private static void moments(Canvas canvas, Viewport view, Mark.Moments moments) {
    Box box = view.box();
    double[] xs =
        moments.xs().stream()
            .mapToDouble(view::x)
            .filter(x -> x >= box.left() && x <= box.right())
            .map(x -> Math.rint(2 * x) / 2)
            .distinct()
            .toArray();
    Outline heads = new Outline();
    Outline rules = new Outline();
    for (double x : xs) {
      heads.moveTo(x - 3, box.top()).lineTo(x + 3, box.top()).lineTo(x, box.top() + 5);
      rules.moveTo(x, box.top()).lineTo(x, box.bottom());
    }
    if (xs.length <= MOST_RULES) {
      canvas.stroke(rules, canvas.theme().faded(moments.colour(), 0.45), THIN_LINE, true);
    }
    canvas.fill(heads, canvas.theme().shown(moments.colour()));
  }

  private static void dots(Canvas canvas, Viewport view, Mark.Dots dots) {
    Series points = dots.points();
    int colour = canvas.theme().shown(dots.colour());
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
      canvas.stroke(bars.within(view.box()), colour, THIN_LINE, false);
    }
    double radius = points.size() > MOST_ERROR_BARS ? 1.7 : 2.8;
    Set<Long> covered = new HashSet<>();
    for (int i = 0; i < points.size(); i++) {
      double x = view.x(points.x(i));
      double y = view.y(points.y(i));
      if (points.isFinite(i) && covered.add((long) (x / radius) << 32 | (long) (y / radius))) {
        canvas.dot(x, y, radius, colour);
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
    canvas.fill(area, pale(canvas, band));
    line(canvas, view, band.lower(), canvas.theme().shown(band.colour()), THIN_LINE);
    line(canvas, view, band.upper(), canvas.theme().shown(band.colour()), THIN_LINE);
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
    canvas.stroke(all, canvas.theme().shown(boxes.colour()), 2 * THIN_LINE, false);
    canvas.fill(all, pale(canvas, boxes));
  }

  private static int pale(Canvas canvas, Mark mark) {
    return canvas.theme().faded(mark.colour(), 0.75);
  }
}
