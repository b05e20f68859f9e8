package org.ihdde.ui.internal.plot;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Rectangle;

/** Paints a plot once: legend, axes, events and curves. */
final class PlotPainter {
  private static final int GAP = 6;
  private static final int SWATCH = 18;
  private static final int PIXELS_PER_X_TICK = 80;
  private static final int PIXELS_PER_Y_TICK = 36;
  private static final int LEGEND_ROWS = 3;
  private static final int INK = 0x333333;
  private static final int GRID = 0xEBEBEB;
  private static final int EVENT = 0x999999;

  private final GC gc;
  private final Plot plot;
  private final Interval x;
  private final Interval y;
  private final Rectangle area;

  PlotPainter(GC gc, Rectangle bounds, Plot plot, Interval x, Interval y) {
    this.gc = gc;
    this.plot = plot;
    this.x = x;
    this.y = y;
    this.area = new Rectangle(bounds.x, bounds.y, bounds.width, bounds.height);
  }

  /** Paints, and returns the rectangle within the axes. */
  Rectangle paint() {
    gc.setBackground(Plot.colour(0xFFFFFF));
    gc.fillRectangle(area);
    if (plot.lines().isEmpty()) {
      return area;
    }
    int textHeight = gc.textExtent("0").y;
    int top = legend(textHeight);
    area.height = Math.max(1, area.height - top - 2 * textHeight - GAP);
    area.y = top;
    List<Interval.Tick> yTicks = y.ticks(area.height / PIXELS_PER_Y_TICK);
    area.x = 2 * GAP + yTicks.stream().mapToInt(tick -> width(tick.label())).max().orElse(0);
    area.width = Math.max(1, area.width - area.x - 3 * GAP);
    axes(yTicks, textHeight);
    events();
    gc.setAntialias(SWT.ON);
    for (Plot.Line line : plot.lines()) {
      if (line.dots()) {
        dots(line);
      } else {
        curve(line);
      }
    }
    return area;
  }

  /** Returns the height that the legend takes. */
  private int legend(int textHeight) {
    int left = 2 * GAP;
    int row = 0;
    for (Plot.Line line : plot.lines()) {
      int width = SWATCH + width(line.label()) + 3 * GAP;
      if (left > 2 * GAP && left + width > area.width) {
        if (row == LEGEND_ROWS - 1) {
          text("...", left, GAP + row * textHeight);
          break;
        }
        left = 2 * GAP;
        row++;
      }
      int middle = GAP + row * textHeight + textHeight / 2;
      gc.setBackground(Plot.colour(line.colour()));
      if (line.dots()) {
        gc.fillOval(left + SWATCH / 2 - 3, middle - 3, 6, 6);
      } else {
        gc.fillRectangle(left, middle - 1, SWATCH, 3);
      }
      text(line.label(), left + SWATCH + GAP, GAP + row * textHeight);
      left += width;
    }
    return 2 * GAP + (row + 1) * textHeight;
  }

  private void axes(List<Interval.Tick> yTicks, int textHeight) {
    int bottom = area.y + area.height;
    for (Interval.Tick tick : yTicks) {
      int level = Math.round(pixelY(y.share(tick.value())));
      gc.setForeground(Plot.colour(GRID));
      gc.drawLine(area.x, level, area.x + area.width, level);
      text(tick.label(), area.x - GAP - width(tick.label()), level - textHeight / 2);
    }
    List<Interval.Tick> xTicks = x.ticks(area.width / PIXELS_PER_X_TICK);
    int widest = xTicks.stream().mapToInt(tick -> width(tick.label())).max().orElse(0);
    for (Interval.Tick tick : x.ticks(area.width / Math.max(PIXELS_PER_X_TICK, widest + 3 * GAP))) {
      int place = Math.round(pixelX(x.share(tick.value())));
      text(tick.label(), place - width(tick.label()) / 2, bottom + GAP / 2);
      gc.drawLine(place, bottom, place, bottom + GAP / 2);
    }
    text(plot.xLabel(), area.x + (area.width - width(plot.xLabel())) / 2, bottom + textHeight + 2);
    gc.setForeground(Plot.colour(EVENT));
    gc.drawRectangle(area);
  }

  /** Each event gets a triangle on the top edge, and a line if they are not crowded. */
  private void events() {
    int[] places =
        plot.events().stream()
            .mapToDouble(x::share)
            .filter(share -> share >= 0 && share <= 1)
            .mapToInt(share -> Math.round(pixelX(share)))
            .distinct()
            .toArray();
    gc.setBackground(Plot.colour(INK));
    gc.setForeground(Plot.colour(EVENT));
    gc.setLineStyle(SWT.LINE_DOT);
    for (int place : places) {
      gc.fillPolygon(new int[] {place - 4, area.y - 5, place + 4, area.y - 5, place, area.y + 1});
      if (places.length < area.width / SWATCH) {
        gc.drawLine(place, area.y, place, area.y + area.height);
      }
    }
    gc.setLineStyle(SWT.LINE_SOLID);
  }

  private void curve(Plot.Line line) {
    Path smooth = new Path(gc.getDevice());
    Path jumps = new Path(gc.getDevice());
    Segment before = null;
    for (int i = 1; i < line.times().length; i++) {
      Segment piece =
          new Segment(
                  x.share(line.xs()[i - 1]),
                  y.share(line.ys()[i - 1]),
                  x.share(line.xs()[i]),
                  y.share(line.ys()[i]))
              .clipped();
      boolean jump = line.times()[i] == line.times()[i - 1];
      if (piece != null) {
        Path path = jump ? jumps : smooth;
        if (jump || before == null || !meet(before, piece)) {
          path.moveTo(pixelX(piece.x0()), pixelY(piece.y0()));
        }
        path.lineTo(pixelX(piece.x1()), pixelY(piece.y1()));
      }
      before = jump ? null : piece;
    }
    gc.setForeground(Plot.colour(line.colour()));
    gc.setLineWidth(2);
    gc.setLineJoin(SWT.JOIN_ROUND);
    gc.drawPath(smooth);
    gc.setLineDash(new int[] {2, 3});
    gc.drawPath(jumps);
    gc.setLineStyle(SWT.LINE_SOLID);
    smooth.dispose();
    jumps.dispose();
  }

  private static boolean meet(Segment first, Segment second) {
    return Math.abs(first.x1() - second.x0()) + Math.abs(first.y1() - second.y0()) < 1e-9;
  }

  private void dots(Plot.Line line) {
    gc.setBackground(Plot.colour(line.colour()));
    for (int i = 0; i < line.xs().length; i++) {
      int left = Math.round(pixelX(x.share(line.xs()[i])));
      int top = Math.round(pixelY(y.share(line.ys()[i])));
      if (left >= area.x && left <= area.x + area.width && area.contains(area.x, top)) {
        gc.fillOval(left - 3, top - 3, 6, 6);
      }
    }
  }

  private float pixelX(double share) {
    return (float) (area.x + share * area.width);
  }

  private float pixelY(double share) {
    return (float) (area.y + (1 - share) * area.height);
  }

  private int width(String text) {
    return gc.stringExtent(text).x;
  }

  private void text(String text, int left, int top) {
    gc.setForeground(Plot.colour(INK));
    gc.drawString(text, left, top, true);
  }
}
