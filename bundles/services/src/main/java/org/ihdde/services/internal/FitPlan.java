package org.ihdde.services.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ihdde.estimation.Constraint;
import org.ihdde.estimation.Experiment;
import org.ihdde.estimation.Fit;
import org.ihdde.estimation.FitResult;
import org.ihdde.estimation.Measurement;
import org.ihdde.estimation.Unknown;
import org.ihdde.model.Estimate;
import org.ihdde.model.Model;
import org.ihdde.model.Sources;
import org.ihdde.services.FitOptions;
import org.ihdde.services.FitService.Fitted;
import org.ihdde.services.FitService.FittedExperiment;
import org.ihdde.services.Sampling;
import org.ihdde.services.Trajectory;
import org.ihdde.solver.Monitor;
import org.ihdde.solver.Problem;
import org.ihdde.solver.Settings;
import org.ihdde.solver.Variable;

/** Puts a model's Estimation part, the options and the tables together as a {@link Fit}. */
final class FitPlan {
  private record Result(FitResult result, List<FittedExperiment> experiments) implements Fitted {}

  private record Curves(
      String name, Path data, Problem problem, Settings settings, List<Variable> measured)
      implements FittedExperiment {
    @Override
    public Trajectory curves(Sampling sampling) throws IOException {
      Rows rows = new Rows(sampling);
      return rows.finish(Sampler.run(problem, settings, measured, List.of(rows)));
    }
  }

  private final Setup setup;
  private final FitOptions options;
  private final EstimationPart part;
  private final List<Unknown> shared;
  private final List<Unknown> allUnknowns;
  private final List<Constraint> constraints;
  private final Problem constrained;
  private final List<Experiment> experiments = new ArrayList<>();
  private final List<Path> tables = new ArrayList<>();

  FitPlan(Model model, Setup setup, FitOptions options) {
    this.setup = setup;
    this.options = options;
    part = new EstimationPart(model, setup.names(), setup.options());
    shared = sharedUnknowns(part.unknowns(part.declared(Estimate.class)), options, setup.names());
    allUnknowns = new ArrayList<>(shared);
    ModelCopy copy = new ModelCopy(model);
    constraints = part.constrain(copy, Span.of(setup.problem(), setup.settings()));
    // Only the original knows the lines that messages refer to.
    constrained =
        constraints.isEmpty() ? setup.problem() : Setup.ofCopy(copy, setup.options()).problem();
  }

  private static List<Unknown> sharedUnknowns(
      List<Unknown> declared, FitOptions options, Names names) {
    if (options.unknowns().isEmpty()) {
      return declared;
    }
    Map<String, Unknown> byName = new HashMap<>();
    declared.forEach(unknown -> byName.put(unknown.name(), unknown));
    Map<String, Unknown> written = new LinkedHashMap<>();
    options.unknowns().forEach(unknown -> written.put(unknown.name(), unknown));
    List<Unknown> chosen = new ArrayList<>();
    for (var entry : names.spread(written, Names.Use.ESTIMATE).entrySet()) {
      Unknown given =
          new Unknown(entry.getKey(), entry.getValue().lower(), entry.getValue().upper());
      boolean bounded = !given.equals(new Unknown(given.name()));
      chosen.add(bounded ? given : byName.getOrDefault(given.name(), given));
    }
    return chosen;
  }

  Fitted run() throws IOException {
    addExperiments();
    if (allUnknowns.isEmpty()) {
      throw new IllegalArgumentException(
          "there is nothing to estimate: name the unknowns, or declare them as in `estimate k`");
    }
    Map<String, Double> noise = new HashMap<>(part.noise(allUnknowns));
    noise.putAll(setup.names().spread(options.noise(), Names.Use.MEASURE));
    FitResult result =
        new Fit(shared, experiments)
            .withNoise(noise)
            .withStarts(options.starts())
            .withSeed(options.seed())
            .withMonitor(setup.options().monitor())
            .run();
    List<FittedExperiment> fitted = new ArrayList<>();
    for (int i = 0; i < experiments.size(); i++) {
      Experiment experiment = experiments.get(i);
      List<String> measured =
          experiment.measurements().stream().map(Measurement::variable).distinct().toList();
      List<Variable> variables = setup.names().select(measured, Names.Use.MEASURE);
      fitted.add(
          new Curves(
              experiment.name(), tables.get(i), setup.problem(), result.settings(i), variables));
    }
    return new Result(result, fitted);
  }

  private void addExperiments() throws IOException {
    var declared = part.declared(org.ihdde.model.Experiment.class);
    if (options.data().isPresent()) {
      if (!declared.isEmpty()) {
        setup.options().notes().accept("the table takes the place of the model's experiments");
      }
      add("", options.data().get(), Map.of(), List.of());
      return;
    }
    if (declared.isEmpty()) {
      throw new IllegalArgumentException(
          "there are no data: give a table, or declare one as in `experiment first \"data.csv\" {}`");
    }
    for (org.ihdde.model.Experiment experiment : declared) {
      List<Unknown> own = part.unknowns(experiment.getEstimates());
      allUnknowns.addAll(own);
      List<Unknown> inRun = new ArrayList<>(shared);
      inRun.addAll(own);
      Path table =
          options.folder().isPresent()
              ? options.folder().get().resolve(experiment.getData())
              : Path.of(Sources.position(experiment).file()).resolveSibling(experiment.getData());
      add(experiment.getName(), table, part.settings(experiment, inRun), own);
    }
  }

  private void add(String name, Path file, Map<String, Double> values, List<Unknown> own)
      throws IOException {
    Settings settings = setup.settings().withMonitor(Monitor.NONE).withValues(values);
    DataTable table = DataTable.read(file, setup, settings);
    tables.add(file);
    experiments.add(
        new Experiment(name, constrained, table.settings(), table.measurements())
            .withUnknowns(own)
            .withFixed(values.keySet())
            .withConstraints(constraints));
  }
}
