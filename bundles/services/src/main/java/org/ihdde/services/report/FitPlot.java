package org.ihdde.services.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ihdde.estimation.FitResult;
import org.ihdde.estimation.FitResult.Residual;
import org.ihdde.io.plot.Colours;
import org.ihdde.io.plot.Figure;
import org.ihdde.io.plot.Mark;
import org.ihdde.io.plot.Panel;
import org.ihdde.io.plot.Series;
import org.ihdde.io.plot.Trace;
import org.ihdde.model.Model;
import org.ihdde.services.FitService.Fitted;
import org.ihdde.services.FitService.FittedExperiment;
import org.ihdde.services.Trajectory;
import org.ihdde.solver.Variable;

/**
 * Draws a fit: a panel for each measured variable in each experiment, with its curve and its
 * confidence band; one with each variable's residuals; and one for each profile.
 */
public final class FitPlot {
  private static final int MOST_VARIABLES = 8;
  private static final int MOST_CURVES = 48;
  private static final int MOST_PROFILES = 48;
  private static final int BAND_INTERVALS = 300;

  private final FitResult result;
  private final List<FittedExperiment> experiments;
  private final List<Trajectory> curves = new ArrayList<>();
  private final List<Panel> panels = new ArrayList<>();
  private final List<String> remarks = new ArrayList<>();

  private FitPlot(Fitted fitted) throws IOException {
    result = fitted.result();
    experiments = fitted.experiments();
    for (FittedExperiment experiment :
        experiments.subList(0, Math.min(MOST_CURVES, experiments.size()))) {
      curves.add(experiment.curves(TimePlot.FINE));
    }
    remarks.add(FitReport.summary(result).get(0));
  }

  public static Figure of(Model model, Fitted fitted) throws IOException {
    FitPlot plot = new FitPlot(fitted);
    plot.addVariables();
    plot.addProfiles();
    int count = plot.panels.size();
    boolean paired = plot.experiments.size() == 1;
    int columns =
        count == 2 ? 1 : count <= 4 || (paired && count <= 16) ? 2 : count <= 24 && !paired ? 3 : 4;
    boolean converged = plot.result.status() != FitResult.Status.NOT_CONVERGED;
    String title = model.getName() + (converged ? ": the fit" : ": the fit did not converge");
    return new Figure(title, String.join("; ", plot.remarks), columns, plot.panels);
  }

  private void addVariables() {
    List<Variable> measured =
        curves.stream().flatMap(run -> run.variables().stream()).distinct().toList();
    List<Variable> shown = first(measured, MOST_VARIABLES, "variables");
    List<Integer> runs =
        first(
            IntStream.range(0, experiments.size()).boxed().toList(),
            MOST_CURVES / shown.size(),
            "experiments");
    for (Variable variable : shown) {
      List<Mark> misfits = new ArrayList<>();
      for (int run : runs) {
        List<Residual> residuals =
            result.residuals(run).stream()
                .filter(each -> each.measurement().variable().equals(variable.name()))
                .toList();
        if (!residuals.isEmpty()) {
          Series curve = curve(curves.get(run), variable);
          panels.add(curvePanel(run, variable, curve, residuals));
          misfits.add(0, new Mark.Line("", Colours.NEUTRAL, level(curve, 0), true));
          misfits.add(
              new Mark.Dots(
                  "", Colours.distinct(run), series(residuals, Residual::standardized), List.of()));
        }
      }
      panels.add(new Panel("time", "residual of " + variable.name() + " / sd", misfits));
    }
  }

  private <T> List<T> first(List<T> all, int most, String plural) {
    if (all.size() > most) {
      remarks.add(0, most + " of " + all.size() + " " + plural + " are shown");
    }
    return all.subList(0, Math.min(most, all.size()));
  }

  private Panel curvePanel(int run, Variable variable, Series curve, List<Residual> residuals) {
    boolean alone = experiments.size() == 1;
    int colour = Colours.distinct(alone ? 1 : run);
    Series data = series(residuals, residual -> residual.measurement().value());
    // The bar of a logarithm is cut short so that it stays above zero.
    List<Double> bars =
        residuals.stream()
            .map(
                each ->
                    each.logarithmic()
                        ? -Math.expm1(-each.deviation()) * each.measurement().value()
                        : each.deviation())
            .toList();
    List<Mark> marks = new ArrayList<>();
    boolean positive = residuals.stream().allMatch(Residual::logarithmic);
    band(run, variable, curve, data, positive)
        .ifPresent(
            edges ->
                marks.add(
                    new Mark.Band(alone ? "95 % band" : "", colour, edges.get(0), edges.get(1))));
    marks.add(
        new Mark.Dots(
            alone ? "measured" : experiments.get(run).name(), Colours.distinct(run), data, bars));
    marks.add(new Mark.Line(alone ? "fitted" : "", colour, curve, false));
    return new Panel("time", Labels.quantity(variable).label(), marks);
  }

  /** Returns the lower and the upper edge, cut off where they would dwarf the data. */
  private Optional<List<Series>> band(
      int run, Variable variable, Series curve, Series data, boolean positive) {
    double[] times = bandTimes(curve);
    FitResult.ConfidenceBand band = result.band(run, variable.name(), times);
    if (band.margins().stream().noneMatch(Double::isFinite)) {
      return Optional.empty();
    }
    DoubleUnaryOperator scale = positive ? Math::log : value -> value;
    DoubleSummaryStatistics range =
        Stream.of(curve, data)
            .flatMapToDouble(points -> IntStream.range(0, points.size()).mapToDouble(points::y))
            .map(scale)
            .filter(Double::isFinite)
            .summaryStatistics();
    double spare = (range.getMax() - range.getMin()) / 2;
    List<Series> edges = new ArrayList<>();
    for (int side : new int[] {-1, 1}) {
      double[] heights = new double[band.values().size()];
      for (int i = 0; i < heights.length; i++) {
        double value = band.values().get(i);
        double edge =
            scale.applyAsDouble(value) + side * band.margins().get(i) / (positive ? value : 1);
        edge = Math.max(range.getMin() - spare, Math.min(range.getMax() + spare, edge));
        heights[i] = !positive ? edge : value > 0 ? Math.exp(edge) : value;
      }
      edges.add(new Series(Arrays.copyOf(times, heights.length), heights));
    }
    return Optional.of(edges);
  }

  /** Returns even times, and those just beside the jumps, where the curve has no derivative. */
  private static double[] bandTimes(Series curve) {
    if (curve.size() < 2) {
      return new double[0];
    }
    double start = curve.x(0);
    double end = curve.x(curve.size() - 1);
    double beside = 1e-7 * (end - start);
    DoubleStream even =
        IntStream.rangeClosed(0, BAND_INTERVALS)
            .mapToDouble(i -> start + (end - start) * i / BAND_INTERVALS + beside / 2);
    DoubleStream jumps =
        IntStream.range(1, curve.size())
            .filter(i -> curve.x(i) == curve.x(i - 1))
            .limit(BAND_INTERVALS)
            .mapToDouble(curve::x)
            .flatMap(time -> DoubleStream.of(time - beside, time + beside));
    return DoubleStream.concat(even, jumps)
        .map(time -> Math.max(start, Math.min(end - beside, time)))
        .sorted()
        .distinct()
        .toArray();
  }

  private void addProfiles() {
    List<FitResult.Estimate> profiled =
        result.estimates().stream().filter(each -> each.profile().isPresent()).toList();
    for (FitResult.Estimate estimate : first(profiled, MOST_PROFILES, "profiles")) {
      FitResult.Profile profile = estimate.profile().orElseThrow();
      Series points = new Series(numbers(profile.values()), numbers(profile.rises()));
      Series best = new Series(new double[] {estimate.value()}, new double[1]);
      panels.add(
          new Panel(
              estimate.name(),
              "−2 Δ log-likelihood",
              List.of(
                  new Mark.Line("profile", Colours.distinct(0), points, false),
                  new Mark.Line(
                      "95 % limit", Colours.NEUTRAL, level(points, profile.threshold()), true),
                  new Mark.Dots("estimate", Colours.distinct(1), best, List.of()))));
    }
  }

  private static double[] numbers(List<Double> list) {
    return list.stream().mapToDouble(number -> number).toArray();
  }

  private static Series curve(Trajectory trajectory, Variable variable) {
    double[] times = trajectory.times();
    double[] values = trajectory.values(variable.name());
    Trace trace = new Trace();
    for (int row = 0; row < times.length; row++) {
      trace.add(times[row], values[row]);
    }
    return trace.series();
  }

  /** Returns a level line as long as a curve. */
  private static Series level(Series curve, double height) {
    double[] ends =
        curve.size() == 0 ? new double[0] : new double[] {curve.x(0), curve.x(curve.size() - 1)};
    return new Series(ends, Arrays.stream(ends).map(end -> height).toArray());
  }

  private static Series series(List<Residual> residuals, ToDoubleFunction<Residual> height) {
    return new Series(
        residuals.stream().mapToDouble(residual -> residual.measurement().time()).toArray(),
        residuals.stream().mapToDouble(height).toArray());
  }
}
