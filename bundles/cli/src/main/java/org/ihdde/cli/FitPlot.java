package org.ihdde.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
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

/** Draws each measured variable with its fitted curves, and next to it the residuals. */
final class FitPlot {
  private static final int MOST_VARIABLES = 8;

  private final Fitted fitted;
  private final List<Trajectory> curves = new ArrayList<>();

  private FitPlot(Fitted fitted) throws IOException {
    this.fitted = fitted;
    for (FittedExperiment experiment : fitted.experiments()) {
      curves.add(experiment.curves(TimePlot.FINE));
    }
  }

  static Figure of(Model model, Fitted fitted) throws IOException {
    FitPlot plot = new FitPlot(fitted);
    Set<Variable> measured = new LinkedHashSet<>();
    plot.curves.forEach(trajectory -> measured.addAll(trajectory.variables()));
    List<Panel> panels = new ArrayList<>();
    measured.stream().limit(MOST_VARIABLES).forEach(variable -> plot.add(variable, panels));
    boolean converged = fitted.result().status() != FitResult.Status.NOT_CONVERGED;
    String remark = FitReport.summary(fitted.result()).get(0);
    if (measured.size() > MOST_VARIABLES) {
      remark += "; " + MOST_VARIABLES + " of " + measured.size() + " variables are shown";
    }
    String title = model.getName() + (converged ? ": the fit" : ": the fit did not converge");
    return new Figure(title, remark, measured.size() == 1 ? 1 : 2, panels);
  }

  private void add(Variable variable, List<Panel> panels) {
    List<Mark> data = new ArrayList<>();
    List<Mark> lines = new ArrayList<>();
    List<Mark> misfits = new ArrayList<>();
    for (int i = 0; i < curves.size(); i++) {
      if (!curves.get(i).variables().contains(variable)) {
        continue;
      }
      List<Residual> residuals =
          fitted.result().residuals(i).stream()
              .filter(residual -> residual.measurement().variable().equals(variable.name()))
              .toList();
      boolean alone = curves.size() == 1;
      int colour = Colours.distinct(i);
      Series curve = curve(curves.get(i), variable);
      data.add(
          new Mark.Dots(
              alone ? "measured" : fitted.experiments().get(i).name(),
              colour,
              series(residuals, residual -> residual.measurement().value()),
              residuals.stream().map(Residual::deviation).toList()));
      lines.add(
          new Mark.Line(alone ? "fitted" : "", alone ? Colours.distinct(1) : colour, curve, false));
      misfits.add(new Mark.Line("", Colours.NEUTRAL, zeroAlong(curve), true));
      misfits.add(new Mark.Dots("", colour, series(residuals, Residual::standardized), List.of()));
    }
    data.addAll(lines);
    panels.add(new Panel("time", Labels.quantity(variable).label(), data));
    panels.add(new Panel("time", "residual of " + variable.name() + " / sd", misfits));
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

  private static Series zeroAlong(Series curve) {
    double[] ends =
        curve.size() == 0 ? new double[0] : new double[] {curve.x(0), curve.x(curve.size() - 1)};
    return new Series(ends, new double[ends.length]);
  }

  private static Series series(List<Residual> residuals, ToDoubleFunction<Residual> height) {
    return new Series(
        residuals.stream().mapToDouble(residual -> residual.measurement().time()).toArray(),
        residuals.stream().mapToDouble(height).toArray());
  }
}
