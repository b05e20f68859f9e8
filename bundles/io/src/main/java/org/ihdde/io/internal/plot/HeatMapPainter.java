package org.ihdde.io.internal.plot;

import java.util.List;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.ihdde.io.plot.Colours;
import org.ihdde.io.plot.Mark;

/** Draws a heat map, and its scale of colours to the right. */
final class HeatMapPainter {
  static final int SCALE_WIDTH = 104;

  /** Finer grids are sampled: their cells would be under two pixels wide. */
  private static final int MOST_CELLS = 256;

  private static final int SHADES = 64;

  private final Mark.HeatMap map;
  private final int[] columns;
  private final int[] rows;
  private final Axis scale;

  HeatMapPainter(Mark.HeatMap map) {
    this.map = map;
    columns = ascending(map.xs());
    rows = ascending(map.ys());
    scale = Axis.fitting(map.values().stream().mapToDouble(value -> value).toArray(), 0);
  }

  Axis xAxis() {
    return Axis.ofGrid(pick(map.xs(), columns));
  }

  Axis yAxis() {
    return Axis.ofGrid(pick(map.ys(), rows));
  }

  void paint(Canvas canvas, Viewport view) {
    double[] xs = edges(pick(map.xs(), columns), xAxis(), view::x);
    double[] ys = edges(pick(map.ys(), rows), yAxis(), view::y);
    for (int row = 0; row < rows.length; row++) {
      for (int column = 0; column < columns.length; column++) {
        double value = map.values().get(rows[row] * map.xs().size() + columns[column]);
        canvas.cell(
            Box.between(xs[column], ys[row], xs[column + 1], ys[row + 1]),
            Double.isFinite(value) ? Colours.gradient(scale.share(value)) : Colours.MISSING);
      }
    }
  }

  void paintScale(Canvas canvas, Box box) {
    Box bar = new Box(box.right() + 12, box.top(), box.right() + 26, box.bottom());
    double height = bar.height() / SHADES;
    for (int shade = 0; shade < SHADES; shade++) {
      double bottom = bar.bottom() - shade * height;
      Box strip = new Box(bar.left(), bottom - height, bar.right(), bottom);
      canvas.cell(strip, Colours.gradient((shade + 0.5) / SHADES));
    }
    for (Axis.Tick tick : scale.ticks(7)) {
      double y = bar.bottom() - scale.share(tick.value()) * bar.height();
      PanelPainter.label(canvas, tick.label(), bar.right() + 5, y + 4, Canvas.Anchor.START);
    }
  }

  /** Returns the positions of the distinct values, or of a sample of them, from the lowest up. */
  private static int[] ascending(List<Double> values) {
    TreeMap<Double, Integer> distinct = new TreeMap<>();
    for (int i = 0; i < values.size(); i++) {
      distinct.put(values.get(i), i);
    }
    List<Integer> all = List.copyOf(distinct.values());
    int count = Math.min(all.size(), MOST_CELLS);
    return IntStream.range(0, count)
        .map(i -> all.get((int) ((long) i * (all.size() - 1) / Math.max(1, count - 1))))
        .toArray();
  }

  private static double[] pick(List<Double> values, int[] positions) {
    return IntStream.of(positions).mapToDouble(values::get).toArray();
  }

  /** Returns the pixels half way between the centres of the cells. */
  private static double[] edges(double[] centres, Axis whole, DoubleUnaryOperator pixel) {
    double[] edges = new double[centres.length + 1];
    edges[0] = pixel.applyAsDouble(whole.at(0));
    edges[centres.length] = pixel.applyAsDouble(whole.at(1));
    for (int i = 1; i < centres.length; i++) {
      edges[i] = (pixel.applyAsDouble(centres[i - 1]) + pixel.applyAsDouble(centres[i])) / 2;
    }
    return edges;
  }
}
