package org.ihdde.ui.internal.results;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ihdde.io.plot.Colours;
import org.ihdde.io.plot.Figure;
import org.ihdde.io.plot.Limits;
import org.ihdde.io.plot.Mark;
import org.ihdde.io.plot.Panel;
import org.ihdde.io.plot.Series;
import org.ihdde.io.plot.Stacking;
import org.ihdde.ui.internal.plot.Chart;
import org.ihdde.ui.internal.plot.Zoom;
import org.ihdde.ui.internal.results.Runs.Run;
import org.jspecify.annotations.Nullable;

/**
 * Turns runs into a chart. It remembers the colour of each curve, and the panels for as long as the
 * same curves are chosen, so that nothing jumps about between runs. One thread at a time may use
 * it.
 */
final class Plotter {
  static final String TIME = "time";

  /** How far the newest and the oldest of the earlier runs are faded. */
  private static final double NEWEST = 0.5;

  private static final double OLDEST = 0.8;
  private static final int MOST_STACKED = 4;

  /**
   * What to draw.
   *
   * @param against the curve on the horizontal axis; empty for the time
   * @param launch changes whenever the model may have, so that the panels are found anew
   */
  record Request(
      Run current, List<Run> earlier, List<String> chosen, Optional<String> against, int launch) {}

  private final Map<String, Integer> colours = new HashMap<>();
  private List<?> groupedFor = List.of();
  private List<List<String>> groups = List.of();

  Chart chart(Request request, Zoom zoom) {
    Results results = request.current().results();
    if (results.figure().isPresent()) {
      return Chart.of(results.figure().get());
    }
    Solution solution = results.solution();
    Optional<Curve> axis = request.against().flatMap(solution::curve);
    Limits times = zoom.across().get(TIME);
    Map<String, Stacking.Curve> curves = new LinkedHashMap<>();
    for (String name : request.chosen()) {
      points(solution, name, axis.map(Curve::name), times)
          .ifPresent(
              points ->
                  curves.put(
                      name,
                      Stacking.Curve.of(solution.curve(name).orElseThrow().quantity(), points)));
    }
    // A zoomed panel has to stay, since the zoom belongs to its curves.
    List<?> key =
        List.of(
            List.copyOf(curves.keySet()),
            zoom.up().isEmpty() || groupedFor.isEmpty() ? request.launch() : groupedFor.get(1));
    if (!key.equals(groupedFor)) {
      groupedFor = key;
      groups =
          Stacking.groups(List.copyOf(curves.values())).stream()
              .map(group -> group.stream().map(curve -> curve.quantity().name()).toList())
              .toList();
    }
    List<Panel> panels = new ArrayList<>();
    List<List<Mark.Line>> readable = new ArrayList<>();
    for (List<String> names : groups) {
      List<Mark.Line> lines = new ArrayList<>();
      panels.add(panel(names.stream().map(curves::get).toList(), request, axis, times, lines));
      readable.add(axis.isPresent() ? List.of() : lines);
    }
    String remark = request.earlier().isEmpty() ? "" : "the faded curves are earlier runs";
    String changes = results.tuning().map(Tuning::summary).orElse("");
    String title = results.title() + (changes.isEmpty() ? "" : ": " + changes);
    return new Chart(
        new Figure(title, remark, panels.size() > MOST_STACKED ? 2 : 1, panels), readable);
  }

  private Panel panel(
      List<Stacking.Curve> group,
      Request request,
      Optional<Curve> axis,
      @Nullable Limits times,
      List<Mark.Line> readable) {
    Panel plain = Stacking.panel(group, axis.map(curve -> curve.quantity().label()).orElse(TIME));
    List<String> names = group.stream().map(curve -> curve.quantity().name()).toList();
    List<Mark> marks = new ArrayList<>();
    List<Mark.Line> older = new ArrayList<>();
    for (int i = 0; i < group.size(); i++) {
      Mark.Line line = (Mark.Line) plain.marks().get(i);
      String name = names.get(i);
      int colour = Stacking.isArray(group) ? line.colour() : colourOf(name, names);
      marks.add(new Mark.Line(line.name(), colour, line.points(), line.thin()));
      readable.add(new Mark.Line(name, colour, line.points(), false));
      for (int age = 0; age < request.earlier().size(); age++) {
        Run run = request.earlier().get(age);
        double faded = NEWEST + (OLDEST - NEWEST) * age / request.earlier().size();
        points(run.results().solution(), name, axis.map(Curve::name), times)
            .ifPresent(
                points -> {
                  marks.add(0, new Mark.Faded("", colour, points, faded));
                  older.add(new Mark.Line(name + " in run " + run.number(), colour, points, false));
                });
      }
    }
    if (group.size() == 1) {
      readable.addAll(older);
    }
    if (axis.isEmpty()) {
      marks.add(
          0,
          new Mark.Moments("", Colours.NEUTRAL, request.current().results().solution().events()));
    }
    return new Panel(plain.xLabel(), plain.yLabel(), marks);
  }

  private static Optional<Series> points(
      Solution solution, String name, Optional<String> against, @Nullable Limits times) {
    Optional<Curve> curve = solution.curve(name);
    if (against.isEmpty()) {
      return curve.map(each -> solution.overTime(each, times));
    }
    return curve
        .filter(each -> !name.equals(against.get()))
        .flatMap(
            y ->
                solution
                    .curve(against.get())
                    .map(x -> new Series(x.values().get(), y.values().get())));
  }

  /** A curve keeps its colour, unless one before it in its panel has the same. */
  private int colourOf(String name, List<String> panel) {
    Integer own = colours.get(name);
    if (own != null
        && panel.subList(0, panel.indexOf(name)).stream()
            .map(colours::get)
            .noneMatch(own::equals)) {
      return Colours.distinct(own);
    }
    colours.remove(name);
    List<Integer> taken = panel.stream().map(colours::get).toList();
    int free =
        IntStream.range(0, Colours.distinctCount())
            .boxed()
            .filter(index -> !taken.contains(index))
            .min(Comparator.comparing(index -> Collections.frequency(colours.values(), index)))
            .orElseThrow();
    colours.put(name, free);
    return Colours.distinct(free);
  }
}
