package org.ihdde.services.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ihdde.io.plot.Colours;
import org.ihdde.io.plot.Figure;
import org.ihdde.io.plot.Mark;
import org.ihdde.io.plot.Panel;
import org.ihdde.io.plot.Series;
import org.ihdde.model.Model;
import org.ihdde.verified.Bounds;
import org.ihdde.verified.Reachability;
import org.ihdde.verified.Reachability.Sample;
import org.ihdde.verified.Reachability.Stretch;

/** Draws reachable sets: a tube over time for each state, and the boxes in the first two. */
final class ReachPlot {
  private static final int SAMPLES = 8;
  private static final int POINTS_IN_A_STEP = 8;
  private static final int MOST_TUBES = 11;
  private static final int SET = Colours.distinct(0);
  private static final int SOLUTION = Colours.distinct(1);

  private final Model model;
  private final List<String> states;
  private final List<Stretch> stretches;
  private final List<List<Sample>> samples;

  ReachPlot(Model model, Reachability reach, List<Stretch> stretches) {
    this.model = model;
    this.states = reach.variables();
    this.stretches = stretches;
    List<BigDecimal> times = stretches.stream().flatMap(ReachPlot::sampleTimes).toList();
    this.samples = times.isEmpty() ? List.of() : reach.samples(SAMPLES, times);
  }

  private static Stream<BigDecimal> sampleTimes(Stretch stretch) {
    BigDecimal part =
        stretch.to().subtract(stretch.from()).divide(BigDecimal.valueOf(POINTS_IN_A_STEP));
    return Stream.iterate(stretch.from(), part::add).limit(POINTS_IN_A_STEP + 1);
  }

  Figure figure() {
    List<Panel> panels = new ArrayList<>();
    for (int state = 0; state < Math.min(states.size(), MOST_TUBES); state++) {
      panels.add(tube(state));
    }
    if (states.size() > 1) {
      panels.add(plane());
    }
    String remark = "the bounds are proven for all times";
    if (states.size() > MOST_TUBES) {
      remark += "; " + MOST_TUBES + " of " + states.size() + " states are shown";
    }
    return new Figure(model.getName() + ": reachable sets", remark, 2, panels);
  }

  private Panel tube(int state) {
    double[] times =
        stretches.stream()
            .flatMap(each -> Stream.of(each.from(), each.to()))
            .mapToDouble(BigDecimal::doubleValue)
            .toArray();
    Series lower = new Series(times, twice(ends(state, Bounds::lower)));
    Series upper = new Series(times, twice(ends(state, Bounds::upper)));
    Mark band = new Mark.Band("bounds", SET, lower, upper);
    return new Panel("time", label(state), withSamples(band, Sample::time, state));
  }

  private static double[] twice(double[] values) {
    return DoubleStream.of(values).flatMap(value -> DoubleStream.of(value, value)).toArray();
  }

  private Panel plane() {
    Series lowerLeft = new Series(ends(0, Bounds::lower), ends(1, Bounds::lower));
    Series upperRight = new Series(ends(0, Bounds::upper), ends(1, Bounds::upper));
    Mark all = new Mark.Boxes("boxes", SET, lowerLeft, upperRight);
    return new Panel(label(0), label(1), withSamples(all, point -> point.values().get(0), 1));
  }

  private List<Mark> withSamples(Mark set, ToDoubleFunction<Sample> across, int state) {
    List<Mark> marks = new ArrayList<>(List.of(set));
    for (List<Sample> solution : samples) {
      Series points =
          new Series(
              solution.stream().mapToDouble(across).toArray(),
              solution.stream().mapToDouble(point -> point.values().get(state)).toArray());
      marks.add(new Mark.Line(marks.size() == 1 ? "sample solutions" : "", SOLUTION, points, true));
    }
    return marks;
  }

  private double[] ends(int state, Function<Bounds, BigDecimal> end) {
    return stretches.stream()
        .mapToDouble(each -> end.apply(each.bounds().get(state)).doubleValue())
        .toArray();
  }

  private String label(int state) {
    return Labels.axis(model, states.get(state));
  }
}
