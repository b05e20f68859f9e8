package org.ihdde.services.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ihdde.estimation.Constraint;
import org.ihdde.estimation.Experiment;
import org.ihdde.estimation.Fit;
import org.ihdde.estimation.FitResult;
import org.ihdde.estimation.Unknown;
import org.ihdde.model.Estimate;
import org.ihdde.model.Model;
import org.ihdde.model.Sources;
import org.ihdde.services.FitOptions;
import org.ihdde.services.FitService.Fitted;
import org.ihdde.solver.Problem;

/** Puts a model's Estimation part, the options and the tables together as a {@link Fit}. */
final class FitPlan {
  /**
   * An experiment before its problem is compiled.
   *
   * @param fixed the names that it sets, and so does not share
   */
  private record Planned(
      String name, Path file, DataTable.Data data, List<Unknown> own, Set<String> fixed) {}

  private final Model model;
  private final Setup setup;
  private final FitOptions options;
  private final EstimationPart part;
  private final List<Unknown> shared;

  /** The unknowns that the options give to every experiment. */
  private final List<Unknown> each;

  private final List<Planned> planned = new ArrayList<>();

  /** Plans a fit of a model whose input table has not been read yet. */
  FitPlan(Model model, Setup setup, FitOptions options) {
    this.model = model;
    this.setup = setup;
    this.options = options;
    part = new EstimationPart(model, setup.names(), setup.options());
    List<Unknown> declared = part.unknowns(part.declared(Estimate.class));
    List<Unknown> chosen =
        options.unknowns().isEmpty() ? declared : spread(options.unknowns(), declared);
    each =
        spread(options.ownUnknowns(), Stream.concat(declared.stream(), chosen.stream()).toList());
    shared = without(chosen, each);
  }

  /**
   * Spreads arrays over their elements. An unknown without bounds takes the last that it has had.
   */
  private List<Unknown> spread(List<Unknown> given, List<Unknown> earlier) {
    Map<String, Unknown> byName = new HashMap<>();
    earlier.forEach(unknown -> byName.put(unknown.name(), unknown));
    Map<String, Unknown> written = new LinkedHashMap<>();
    given.forEach(unknown -> written.put(unknown.name(), unknown));
    List<Unknown> chosen = new ArrayList<>();
    for (var entry : setup.names().spread(written, Names.Use.ESTIMATE).entrySet()) {
      Unknown one = new Unknown(entry.getKey(), entry.getValue().lower(), entry.getValue().upper());
      boolean bounded = !one.equals(new Unknown(one.name()));
      chosen.add(bounded ? one : byName.getOrDefault(one.name(), one));
    }
    return chosen;
  }

  private static List<Unknown> without(List<Unknown> unknowns, List<Unknown> others) {
    Set<String> names = others.stream().map(Unknown::name).collect(Collectors.toSet());
    return unknowns.stream().filter(unknown -> !names.contains(unknown.name())).toList();
  }

  Fitted run() throws IOException {
    ModelCopy copy = new ModelCopy(model);
    List<Constraint> constraints = part.constrain(copy, Span.of(setup.problem(), setup.settings()));
    planExperiments();
    Set<String> varying = new HashSet<>();
    shared.forEach(unknown -> varying.add(unknown.name()));
    planned.forEach(one -> one.own.forEach(unknown -> varying.add(unknown.name())));
    if (varying.isEmpty()) {
      throw new IllegalArgumentException(
          "there is nothing to estimate: name the unknowns, or declare them as in `estimate k`");
    }
    planned.forEach(one -> varying.addAll(one.fixed));
    NoisePlan noise = new NoisePlan(part, setup.names(), options, varying, copy);
    // Only the original knows the lines that messages refer to.
    Problem problem =
        constraints.isEmpty() && !noise.hasFormulas()
            ? setup.problem()
            : Setup.ofCopy(copy, setup.options()).problem();
    List<Experiment> experiments =
        planned.stream()
            .map(
                one ->
                    new Experiment(one.name, problem, one.data.settings(), one.data.measurements())
                        .withUnknowns(one.own)
                        .withFixed(one.fixed)
                        .withConstraints(constraints))
            .toList();
    FitResult result =
        noise
            .applyTo(new Fit(shared, experiments))
            .withProfiles(options.profiles())
            .withStarts(options.starts())
            .withSeed(options.seed())
            .withMonitor(setup.options().monitor())
            .run();
    return new FittedModel(
        model, setup, result, shared, experiments, planned.stream().map(Planned::file).toList());
  }

  private void planExperiments() throws IOException {
    DataTable tables = new DataTable(setup, options.groups());
    var declared = part.declared(org.ihdde.model.Experiment.class);
    if (options.data().isPresent()) {
      if (!declared.isEmpty()) {
        setup.options().notes().accept("the table takes the place of the model's experiments");
      }
      if (!each.isEmpty() && options.groups().isEmpty()) {
        throw new IllegalArgumentException(
            "--each needs groups of rows; name their column with --by");
      }
      plan("", options.data().get(), tables, Map.of(), each);
      return;
    }
    if (declared.isEmpty()) {
      throw new IllegalArgumentException(
          "there are no data: give a table, or declare one as in `experiment first \"data.csv\" {}`");
    }
    for (org.ihdde.model.Experiment experiment : declared) {
      List<Unknown> own = new ArrayList<>(part.unknowns(experiment.getEstimates()));
      own.addAll(without(each, own));
      List<Unknown> inRun = Stream.concat(shared.stream(), own.stream()).toList();
      Path table =
          options.folder().isPresent()
              ? options.folder().get().resolve(experiment.getData())
              : Path.of(Sources.position(experiment).file()).resolveSibling(experiment.getData());
      plan(experiment.getName(), table, tables, part.settings(experiment, inRun), own);
    }
  }

  private void plan(
      String name, Path file, DataTable tables, Map<String, Double> values, List<Unknown> own)
      throws IOException {
    for (DataTable.Data data : tables.read(file, values)) {
      String separator = name.isEmpty() || data.group().isEmpty() ? "" : ".";
      planned.add(
          new Planned(name + separator + data.group(), file, data, own, data.values().keySet()));
    }
  }
}
