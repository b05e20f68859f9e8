package org.ihdde.ui.internal.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ihdde.io.Decimals;
import org.ihdde.io.plot.Colours;
import org.ihdde.io.plot.Figure;
import org.ihdde.io.plot.Mark;
import org.ihdde.io.plot.Panel;
import org.ihdde.io.plot.Series;

/**
 * A figure, with what the pointer can ask about it.
 *
 * @param lines for each panel, the curves whose values can be read, each under its full name
 */
public record Chart(Figure figure, List<List<Mark.Line>> lines) {
  private static final int MOST_READINGS = 12;
  private static final int DIGITS = 6;

  /** A line of the text beside the pointer. */
  public record Reading(String text, int colour) {}

  /** Takes the names of the curves from the legends, or else from the axes. */
  public static Chart of(Figure figure) {
    return new Chart(figure, figure.panels().stream().map(Chart::linesOf).toList());
  }

  private static List<Mark.Line> linesOf(Panel panel) {
    List<Mark.Line> lines = new ArrayList<>();
    for (Mark mark : panel.marks()) {
      String name = mark.name().isEmpty() ? panel.yLabel() : mark.name();
      if (mark instanceof Mark.Line line && !line.thin()) {
        lines.add(new Mark.Line(name, line.colour(), line.points(), false));
      } else if (mark instanceof Mark.Band band) {
        lines.add(new Mark.Line("upper bound", band.colour(), band.upper(), false));
        lines.add(new Mark.Line("lower bound", band.colour(), band.lower(), false));
      }
    }
    return lines;
  }

  /** Returns what a panel is known by in later runs, so that it keeps its zoom. */
  String key(int panel) {
    Panel own = figure.panels().get(panel);
    Stream<String> names = own.marks().stream().map(Mark::name).filter(name -> !name.isEmpty());
    return own.xLabel() + "\n" + own.yLabel() + "\n" + names.toList();
  }

  /** Returns the place on the axis, and the value of each curve there; of many, the nearest. */
  public List<Reading> readings(int panel, double x, double y) {
    Panel own = figure.panels().get(panel);
    List<Reading> readings = new ArrayList<>(List.of(reading(own.xLabel(), x, Colours.NEUTRAL)));
    Map<Mark.Line, Double> values = new LinkedHashMap<>();
    for (Mark.Line line : lines.get(panel)) {
      valueAt(line.points(), x).ifPresent(value -> values.put(line, value));
    }
    if (values.isEmpty()) {
      readings.add(reading(own.yLabel(), y, Colours.NEUTRAL));
    }
    double farthest =
        values.values().stream()
            .mapToDouble(value -> Math.abs(value - y))
            .sorted()
            .limit(MOST_READINGS)
            .max()
            .orElse(0);
    values.entrySet().stream()
        .filter(each -> Math.abs(each.getValue() - y) <= farthest)
        .limit(MOST_READINGS)
        .forEach(
            each ->
                readings.add(
                    reading(each.getKey().name(), each.getValue(), each.getKey().colour())));
    for (Mark mark : own.marks()) {
      if (mark instanceof Mark.HeatMap map) {
        int column = nearest(map.xs(), x);
        int row = nearest(map.ys(), y);
        return List.of(
            reading(own.xLabel(), map.xs().get(column), Colours.NEUTRAL),
            reading(own.yLabel(), map.ys().get(row), Colours.NEUTRAL),
            reading(map.name(), map.values().get(row * map.xs().size() + column), Colours.NEUTRAL));
      }
    }
    return readings;
  }

  private static Reading reading(String name, double value, int colour) {
    return new Reading(name + " = " + Decimals.rounded(value, DIGITS), colour);
  }

  private static int nearest(List<Double> values, double wanted) {
    return IntStream.range(0, values.size())
        .boxed()
        .min(Comparator.comparingDouble(i -> Math.abs(values.get(i) - wanted)))
        .orElseThrow();
  }

  /** Reads a curve whose x does not decrease as it is drawn. At a jump, it has the later value. */
  private static OptionalDouble valueAt(Series points, double x) {
    int low = 0;
    int high = points.size() - 1;
    if (high < 0 || x < points.x(0) || x > points.x(high)) {
      return OptionalDouble.empty();
    }
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      low = points.x(middle) <= x ? middle : low;
      high = points.x(middle) <= x ? high : middle;
    }
    double share = x == points.x(high) ? 1 : (x - points.x(low)) / (points.x(high) - points.x(low));
    double value = points.y(low) + share * (points.y(high) - points.y(low));
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }
}
