package org.ihdde.services.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ihdde.io.plot.Curves;
import org.ihdde.io.plot.Curves.Quantity;
import org.ihdde.io.plot.Figure;
import org.ihdde.io.plot.Mark;
import org.ihdde.io.plot.Panel;
import org.ihdde.model.Model;
import org.ihdde.services.SweepRecorder;
import org.ihdde.services.Variation;
import org.ihdde.solver.Variable;

/** Draws a sweep: curves over one varied name, or a heat map of each variable over two. */
public final class SweepPlot implements SweepRecorder {
  private static final int MOST_MAPS = 8;

  private final Model model;
  private final List<Variation> axes;
  private final List<double[]> rows = new ArrayList<>();
  private List<Quantity> quantities = List.of();
  private boolean anyFailed;

  public SweepPlot(Model model, List<Variation> grid) {
    List<Variation> changing = grid.stream().filter(axis -> axis.values().size() > 1).toList();
    if (changing.size() > 2) {
      throw new IllegalArgumentException("--plot can show one or two varied names, not more");
    }
    this.model = model;
    this.axes = changing.isEmpty() ? grid.subList(0, 1) : changing;
  }

  @Override
  public void begin(List<Variable> columns) {
    quantities = columns.stream().map(Labels::quantity).toList();
  }

  @Override
  public void point(Point point) {
    double[] values = point.values();
    boolean cut = axes.size() == 2 && values.length > MOST_MAPS;
    rows.add(cut ? Arrays.copyOf(values, MOST_MAPS) : values);
    anyFailed |= point.failure().isPresent();
  }

  public Figure figure() {
    String title = model.getName() + ": values at the end";
    return axes.size() == 1 ? curves(title) : heatMaps(title);
  }

  private Figure curves(String title) {
    List<Double> xs = axes.get(0).values();
    Curves curves = new Curves(quantities);
    IntStream.range(0, xs.size())
        .boxed()
        .sorted(Comparator.comparing(xs::get))
        .forEachOrdered(point -> curves.add(xs.get(point), rows.get(point)));
    return curves.figure(title, anyFailed ? "gaps are points that failed" : "", label(axes.get(0)));
  }

  private Figure heatMaps(String title) {
    List<Double> xs = axes.get(0).values();
    List<Double> ys = axes.get(1).values();
    List<Panel> panels = new ArrayList<>();
    for (int column = 0; column < Math.min(quantities.size(), MOST_MAPS); column++) {
      List<Double> values = new ArrayList<>();
      for (int y = 0; y < ys.size(); y++) {
        for (int x = 0; x < xs.size(); x++) {
          values.add(rows.get(x * ys.size() + y)[column]);
        }
      }
      Mark map = new Mark.HeatMap(quantities.get(column).label(), xs, ys, values);
      panels.add(new Panel(label(axes.get(0)), label(axes.get(1)), List.of(map)));
    }
    List<String> remarks = new ArrayList<>();
    if (quantities.size() > MOST_MAPS) {
      remarks.add(MOST_MAPS + " of " + quantities.size() + " variables are shown");
    }
    if (anyFailed) {
      remarks.add("grey points failed");
    }
    return new Figure(title, String.join("; ", remarks), 2, panels);
  }

  private String label(Variation axis) {
    return Labels.axis(model, axis.name());
  }
}
