package org.ihdde.services.report;

import java.io.IOException;
import java.util.List;
import org.ihdde.io.Decimals;
import org.ihdde.io.plot.Curves;
import org.ihdde.io.plot.Figure;
import org.ihdde.model.Model;
import org.ihdde.services.CheckService.Contents;
import org.ihdde.services.Outcome;
import org.ihdde.services.Recorder;
import org.ihdde.services.RunOptions;
import org.ihdde.services.Sampling;
import org.ihdde.services.Services;
import org.ihdde.solver.Variable;

/** Records a simulation for a plot, finely and with its jumps whatever rows the table has. */
public final class TimePlot implements Recorder {
  public static final Sampling.Intervals FINE = new Sampling.Intervals(4000);

  /** A run that the model stops within this share of its time has too few points to draw. */
  private static final double EARLY = 0.1;

  private final Sampling sampling;
  private Curves curves = new Curves(List.of());

  public TimePlot(Sampling sampling) {
    this.sampling = sampling;
  }

  @Override
  public Sampling sampling() {
    return sampling;
  }

  @Override
  public void begin(List<Variable> columns) {
    curves = new Curves(columns.stream().map(Labels::quantity).toList());
  }

  @Override
  public void row(double time, double[] values) {
    curves.add(time, values);
  }

  /** Returns the figure of the recorded run, or of a second one if that stopped very early. */
  public Figure figure(Model model, RunOptions options, Outcome outcome) throws IOException {
    TimePlot drawn = this;
    if (outcome.stoppedByModel()) {
      Contents whole = Services.check().check(model, options);
      double share = (outcome.time() - whole.start()) / (whole.stop() - whole.start());
      if (share < EARLY) {
        drawn = new TimePlot(new Sampling.Intervals((int) (FINE.count() / share)));
        Services.simulation().stream(model, options.withNotes(repeated -> {}), List.of(drawn));
      }
    }
    String remark =
        outcome.failure().isPresent()
            ? "the run could not go on after t = " + Decimals.rounded(outcome.time(), 6)
            : Labels.description(model);
    return drawn.curves.figure(model.getName(), remark, "time");
  }
}
