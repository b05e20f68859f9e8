package org.ihdde.cli;

import java.util.List;
import org.ihdde.io.plot.Curves;
import org.ihdde.io.plot.Figure;
import org.ihdde.model.Model;
import org.ihdde.services.Recorder;
import org.ihdde.services.Sampling;
import org.ihdde.solver.Variable;

/** Records a simulation for a plot, finely and with its jumps whatever rows the table has. */
final class TimePlot implements Recorder {
  static final Sampling FINE = new Sampling.Intervals(4000);

  private Curves curves = new Curves(List.of());

  @Override
  public Sampling sampling() {
    return FINE;
  }

  @Override
  public void begin(List<Variable> columns) {
    curves = new Curves(columns.stream().map(Labels::quantity).toList());
  }

  @Override
  public void row(double time, double[] values) {
    curves.add(time, values);
  }

  Figure figure(Model model) {
    return curves.figure(model.getName(), Labels.description(model), "time");
  }
}
