package org.ihdde.ui.internal.results;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.ihdde.io.CsvWriter;
import org.ihdde.model.Model;
import org.ihdde.model.Range;
import org.ihdde.services.Outcome;
import org.ihdde.services.PreparedModel;
import org.ihdde.services.Sampling;
import org.ihdde.services.Trajectory;
import org.ihdde.services.report.Labels;
import org.ihdde.services.report.TimeTable;
import org.ihdde.solver.Discontinuity;
import org.ihdde.solver.Monitor;
import org.ihdde.solver.Settings;
import org.ihdde.solver.Variable;

/** Solves a compiled model, as often as its parameters are changed. */
public final class Simulations {
  /** A run may have millions; a list of more than this helps nobody. */
  private static final int MOST_DISCONTINUITIES = 100_000;

  private final Model model;
  private final PreparedModel prepared;
  private final Sampling sampling;

  public Simulations(Model model, PreparedModel prepared, Sampling sampling) {
    this.model = model;
    this.prepared = prepared;
    this.sampling = sampling;
  }

  /** Solves with the values of the launch configuration. */
  public Results first() throws IOException {
    return solve(Map.of(), List.of(), prepared.settings().monitor());
  }

  /** Solves with some parameters changed. The sliders stay as they are, if there are any yet. */
  Results solve(Map<String, Double> changes, List<Slider> known, Monitor monitor)
      throws IOException {
    List<Discontinuity> found = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    Settings changed = prepared.settings().withValues(changes).withMonitor(monitor);
    Map<Variable, Double> parameters = prepared.parameters(changed);
    Settings listening =
        changed
            .withWarningListener(text -> notes.add("warning: " + text))
            .withListener(
                discontinuity -> {
                  if (found.size() < MOST_DISCONTINUITIES) {
                    found.add(discontinuity);
                  }
                });
    Trajectory run = prepared.simulate(listening, sampling);
    if (found.size() == MOST_DISCONTINUITIES) {
      notes.add("only the first " + found.size() + " discontinuities are shown");
    }
    found.sort(Comparator.comparingDouble(Discontinuity::time));
    Map<String, Double> values = new HashMap<>();
    parameters.forEach((parameter, value) -> values.put(parameter.name(), value));
    Tuning tuning =
        new Tuning(this, known.isEmpty() ? sliders(parameters) : known, changes, values);
    Solution solution = solution(run, found);
    return new Results(
            model.getName(),
            List.of(ending(run.outcome())),
            run.outcome().failure().isPresent(),
            solution,
            Optional.empty(),
            new Sheet(
                "Discontinuities",
                List.of("Time", "Cause", "Order", "Kind", "Parent"),
                found.size(),
                row -> cells(found.get(row)),
                found),
            out -> write(run, out),
            Optional.of(tuning),
            Map.of())
        .withNotes(notes);
  }

  private List<Slider> sliders(Map<Variable, Double> parameters) {
    Map<EObject, Range> bounds = Slider.boundsIn(model);
    return parameters.entrySet().stream()
        .map(each -> Slider.of(model, each.getKey(), each.getValue(), bounds))
        .toList();
  }

  private static Solution solution(Trajectory run, List<Discontinuity> discontinuities) {
    List<Curve> curves = new ArrayList<>();
    for (Variable variable : run.variables()) {
      Supplier<double[]> values = () -> run.values(variable.name());
      curves.add(new Curve(Labels.quantity(variable), values, () -> last(variable, values.get())));
    }
    List<Double> events =
        discontinuities.stream()
            .filter(discontinuity -> discontinuity.kind() == Discontinuity.Kind.ROOT)
            .map(Discontinuity::time)
            .toList();
    return new Solution(run.times(), curves, events);
  }

  private static String last(Variable variable, double[] values) {
    double value = values.length == 0 ? Double.NaN : values[values.length - 1];
    boolean mode = value >= 0 && value < variable.modes().size();
    return mode ? variable.modes().get((int) value) : Sheet.cell(value);
  }

  private String ending(Outcome outcome) {
    String how = outcome.stoppedByModel() ? " stopped itself at t = " : " reached t = ";
    String steps = Labels.count(outcome.statistics().steps(), "step", "steps");
    return outcome
        .failure()
        .map(failure -> model.getName() + " failed " + failure.getMessage())
        .orElse(model.getName() + how + Sheet.cell(outcome.time()) + " in " + steps + ".");
  }

  private static List<String> cells(Discontinuity discontinuity) {
    return List.of(
        Sheet.cell(discontinuity.time()),
        discontinuity.cause(),
        Integer.toString(discontinuity.order()),
        discontinuity.kind().name().toLowerCase(Locale.ROOT),
        Sheet.cell(discontinuity.parent()));
  }

  private void write(Trajectory run, OutputStream out) throws IOException {
    TimeTable table = new TimeTable(new CsvWriter(out), sampling);
    table.begin(run.variables());
    List<double[]> columns = run.variables().stream().map(each -> run.values(each.name())).toList();
    double[] times = run.times();
    for (int i = 0; i < times.length; i++) {
      int row = i;
      table.row(times[row], columns.stream().mapToDouble(column -> column[row]).toArray());
    }
    table.csv().flush();
  }
}
