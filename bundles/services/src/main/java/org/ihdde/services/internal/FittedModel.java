package org.ihdde.services.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.ihdde.estimation.Experiment;
import org.ihdde.estimation.FitResult;
import org.ihdde.estimation.Measurement;
import org.ihdde.estimation.Unknown;
import org.ihdde.model.Model;
import org.ihdde.services.FitService.Fitted;
import org.ihdde.services.FitService.FittedExperiment;
import org.ihdde.services.Sampling;
import org.ihdde.services.Trajectory;
import org.ihdde.solver.Problem;
import org.ihdde.solver.Settings;
import org.ihdde.solver.Variable;

/** A fit that has run, with the model and the tables that it was made to. */
record FittedModel(
    Model model,
    Setup setup,
    FitResult result,
    List<Unknown> shared,
    List<Experiment> runs,
    List<Path> tables)
    implements Fitted {

  private record Curves(
      String name, Path data, Problem problem, Settings settings, List<Variable> measured)
      implements FittedExperiment {
    @Override
    public Trajectory curves(Sampling sampling) throws IOException {
      Rows rows = new Rows(sampling);
      return rows.finish(Sampler.run(problem, settings, measured, List.of(rows)));
    }
  }

  @Override
  public List<FittedExperiment> experiments() {
    List<FittedExperiment> fitted = new ArrayList<>();
    for (int i = 0; i < runs.size(); i++) {
      List<String> measured =
          runs.get(i).measurements().stream().map(Measurement::variable).distinct().toList();
      List<Variable> variables = setup.names().select(measured, Names.Use.MEASURE);
      fitted.add(
          new Curves(
              runs.get(i).name(), tables.get(i), setup.problem(), result.settings(i), variables));
    }
    return fitted;
  }

  @Override
  public List<Path> savedFiles(Path file) {
    return List.copyOf(contents(file).keySet());
  }

  @Override
  public void save(Path file) throws IOException {
    for (var content : contents(file).entrySet()) {
      new DeclaredValues(model, setup).save(content.getValue(), content.getKey());
    }
  }

  /** Returns for each file the values that differ from the model's. */
  private Map<Path, Map<String, Double>> contents(Path file) {
    Map<String, Double> common = new LinkedHashMap<>(setup.settings().values());
    for (int i = 0; i < shared.size(); i++) {
      common.put(shared.get(i).name(), result.estimates().get(i).value());
    }
    Map<Path, Map<String, Double>> contents = new LinkedHashMap<>(Map.of(file, common));
    // Some file systems do not tell letter case apart.
    Set<String> taken = new HashSet<>();
    for (int i = 0; i < runs.size(); i++) {
      Experiment run = runs.get(i);
      if (!run.unknowns().isEmpty() || !run.fixed().isEmpty()) {
        String suffix = run.name().replaceAll("[^\\p{L}\\p{N}._-]+", "_");
        suffix = suffix.substring(0, Math.min(suffix.length(), 60));
        while (!taken.add(suffix.toLowerCase(Locale.ROOT))) {
          suffix += "_";
        }
        String name =
            String.valueOf(file.getFileName()).replaceFirst("(\\.[^.]*)?$", "-" + suffix + "$1");
        contents.put(file.resolveSibling(name), result.settings(i).values());
      }
    }
    return contents;
  }
}
