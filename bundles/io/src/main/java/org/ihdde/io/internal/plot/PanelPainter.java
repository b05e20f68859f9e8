package org.ihdde.io.internal.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.ihdde.io.internal.plot.Canvas.Anchor;
import org.ihdde.io.plot.Limits;
import org.ihdde.io.plot.Mark;
import org.ihdde.io.plot.Panel;
import org.ihdde.io.plot.Series;
import org.jspecify.annotations.Nullable;

/** Draws a panel's axes, labels and legend around its marks. */
final class PanelPainter {
  static final int TEXT_SIZE = 12;

  private static final int LINE_HEIGHT = 18;

  /** The room below the axes, for their numbers and their label. */
  static final int FOOT = 2 * LINE_HEIGHT + 2;

  private static final int SWATCH = 20;
  private static final int Y_TICKS = 7;
  private static final int LONGEST_ENTRY = 260;

  private final Panel panel;
  private final @Nullable HeatMapPainter heatMap;
  private final Axis xAxis;
  private final Axis yAxis;

  PanelPainter(Panel panel) {
    this.panel = panel;
    if (panel.marks().size() == 1 && panel.marks().get(0) instanceof Mark.HeatMap map) {
      heatMap = new HeatMapPainter(map);
      xAxis = heatMap.xAxis().limited(panel.xLimits());
      yAxis = heatMap.yAxis().limited(panel.yLimits());
      return;
    }
    heatMap = null;
    DoubleStream.Builder xs = DoubleStream.builder();
    DoubleStream.Builder ys = DoubleStream.builder();
    for (Mark mark : panel.marks()) {
      for (Series series : MarkPainter.extent(mark)) {
        for (int i = 0; i < series.size(); i++) {
          xs.add(series.x(i));
          if (isInView(series, i, panel.xLimits())) {
            ys.add(series.y(i));
          }
        }
      }
    }
    xAxis = Axis.fitting(xs.build().toArray(), 0.01).limited(panel.xLimits());
    yAxis = Axis.fitting(ys.build().toArray(), 0.05).limited(panel.yLimits());
  }

  /** Returns whether a point, or a line from it to a neighbour, lies between some limits. */
  private static boolean isInView(Series series, int point, @Nullable Limits limits) {
    double before = series.x(Math.max(0, point - 1));
    double own = series.x(point);
    double after = series.x(Math.min(series.size() - 1, point + 1));
    return limits == null
        || (Math.max(own, Math.max(before, after)) >= limits.low()
            && Math.min(own, Math.min(before, after)) <= limits.high());
  }

  /** Returns whether both axes show coordinates, so that the panel should be nearly square. */
  boolean isMap() {
    return heatMap != null;
  }

  /** Returns the room that the numbers on the vertical axis need. */
  double tickWidth() {
    return widest(yAxis.ticks(Y_TICKS));
  }

  Viewport paint(Canvas canvas, Box place, double tickWidth, boolean foot) {
    double left = place.left() + LINE_HEIGHT + tickWidth + 12;
    double right = place.right() - (heatMap == null ? 16 : HeatMapPainter.SCALE_WIDTH);
    double top = place.top() + 6 + legend(canvas, left, right, place.top());
    Box box =
        new Box(
            left, top, right, Math.max(top + LINE_HEIGHT, place.bottom() - 6 - (foot ? FOOT : 0)));
    Viewport view = new Viewport(box, xAxis, yAxis);
    axes(canvas, view, foot);
    boolean zoomed = panel.xLimits() != null || panel.yLimits() != null;
    if (heatMap != null) {
      heatMap.paintScale(canvas, box);
    }
    if (zoomed) {
      canvas.clip(box);
    }
    if (heatMap != null) {
      heatMap.paint(canvas, view);
    }
    for (Mark mark : panel.marks()) {
      MarkPainter.paint(canvas, view, mark);
    }
    if (zoomed) {
      canvas.clip(null);
    }
    canvas.stroke(new Outline().around(box), canvas.theme().frame(), 1, false);
    String xLabel = Canvas.fit(panel.xLabel(), TEXT_SIZE, box.width());
    String yLabel = Canvas.fit(panel.yLabel(), TEXT_SIZE, place.height());
    label(canvas, foot ? xLabel : "", box.middleX(), place.bottom() - 10, Anchor.MIDDLE);
    label(canvas, yLabel, place.left() + TEXT_SIZE, box.middleY(), Anchor.UPRIGHT);
    return view;
  }

  private void axes(Canvas canvas, Viewport view, boolean foot) {
    Box box = view.box();
    Outline grid = new Outline();
    int xTicks = (int) (box.width() / Math.max(70, widest(xAxis.ticks(10)) + 30));
    for (Axis.Tick tick : xAxis.ticks(xTicks)) {
      double x = view.x(tick.value());
      grid.moveTo(x, box.top()).lineTo(x, box.bottom() + 4);
      label(canvas, foot ? tick.label() : "", x, box.bottom() + LINE_HEIGHT - 1, Anchor.MIDDLE);
    }
    for (Axis.Tick tick : yAxis.ticks(Math.min(Y_TICKS, (int) (box.height() / LINE_HEIGHT)))) {
      double y = view.y(tick.value());
      grid.moveTo(box.left() - 4, y).lineTo(box.right(), y);
      label(canvas, tick.label(), box.left() - 7, y + 4, Anchor.END);
    }
    canvas.stroke(grid, canvas.theme().grid(), 1, false);
  }

  /** Draws the legend in as many lines as it needs, and returns its height. */
  private double legend(Canvas canvas, double left, double right, double top) {
    List<Mark> named = new ArrayList<>(panel.marks());
    named.removeIf(mark -> mark.name().isEmpty());
    double x = left;
    double baseline = top + LINE_HEIGHT;
    for (Mark mark : named) {
      String name = Canvas.fit(mark.name(), TEXT_SIZE, LONGEST_ENTRY);
      double swatch = heatMap == null ? SWATCH + 5 : 0;
      double width = swatch + Canvas.textWidth(name, TEXT_SIZE);
      if (x > left && x + width > right) {
        x = left;
        baseline += LINE_HEIGHT;
      }
      MarkPainter.swatch(canvas, new Box(x, baseline - 9, x + SWATCH, baseline + 1), mark);
      label(canvas, name, x + swatch, baseline, Anchor.START);
      x += width + 16;
    }
    return baseline - top;
  }

  static void label(Canvas canvas, String text, double x, double baseline, Anchor anchor) {
    if (!text.isEmpty()) {
      canvas.text(text, x, baseline, TEXT_SIZE, canvas.theme().ink(), anchor);
    }
  }

  private static double widest(List<Axis.Tick> ticks) {
    return ticks.stream()
        .mapToDouble(tick -> Canvas.textWidth(tick.label(), TEXT_SIZE))
        .max()
        .orElse(0);
  }
}
