package org.ihdde.maven;

import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.codehaus.plexus.util.DirectoryScanner;
import org.ihdde.model.InvalidModelException;
import org.ihdde.model.LoadResult;
import org.ihdde.model.Model;
import org.ihdde.model.ModelProblem;
import org.ihdde.model.Models;
import org.ihdde.model.Sources;
import org.ihdde.services.RunOptions;
import org.ihdde.services.report.OptionText;
import org.ihdde.solver.Settings;
import org.ihdde.solver.SolverException;
import org.jspecify.annotations.Nullable;

/** Does a goal's work for each model that has changed, and fails with all the errors at the end. */
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
abstract class ModelMojo extends AbstractMojo {
  /** The folder of the models. */
  @Parameter(defaultValue = "${project.basedir}/src/main/ihdde", property = "ihdde.sourceDirectory")
  private File sourceDirectory;

  /** Patterns of the models to take. By default, all .ihdde, .xmi and .sbml files. */
  @Parameter(property = "ihdde.includes")
  private String[] includes = {};

  /** Patterns of the models to leave out. */
  @Parameter(property = "ihdde.excludes")
  private String[] excludes = {};

  /** Constants, parameters and start values, each as name=value. */
  @Parameter private List<String> values = List.of();

  /** Replaces the stop time. */
  @Parameter(property = "ihdde.stop")
  private @Nullable String stop;

  /** Whether a warning fails the build. */
  @Parameter(property = "ihdde.failOnWarning")
  private boolean failOnWarning;

  /** Whether to do nothing. */
  @Parameter(property = "ihdde.skip")
  private boolean skip;

  @Parameter(defaultValue = "${project.build.directory}/ihdde-status", readonly = true)
  private File statusDirectory;

  @Parameter(defaultValue = "${mojoExecution}", readonly = true)
  private MojoExecution execution;

  /** Returns the files that the goal writes for a model, from its path without the extension. */
  abstract List<Path> outputs(String stem);

  /** Returns the goal's own parameters. The work is done again when their text changes. */
  abstract List<?> configuration();

  /** Returns the files that the goal reads besides the model's own. */
  List<Path> inputs() {
    return List.of();
  }

  /** Returns whether a model that has no time, and so can only be a part, is passed over. */
  abstract boolean needsTime();

  /** Does the work, and returns a few words on the result. */
  abstract String process(Model model, RunOptions options, List<Path> outputs)
      throws IOException, MojoFailureException;

  /** Hears of each model whose outputs are current, whether or not they were written just now. */
  void produced(String stem) {}

  @Override
  public final void execute() throws MojoFailureException {
    if (skip) {
      getLog().info("Skipped");
      return;
    }
    List<String> errors = new ArrayList<>();
    Map<Path, String> writers = new HashMap<>();
    for (String name : models()) {
      Path file = sourceDirectory.toPath().resolve(name);
      try {
        for (Path output : outputs(stem(name))) {
          String other = writers.put(output, name);
          if (other != null) {
            throw new MojoFailureException(other + " would be written to " + output + " too");
          }
        }
        build(name, file);
      } catch (InvalidModelException invalid) {
        invalid.problems().stream()
            .filter(ModelProblem::isError)
            .forEach(each -> errors.add(each.toString()));
      } catch (IOException
          | IllegalArgumentException
          | SolverException
          | MojoFailureException fault) {
        errors.add(file + ": error: " + fault.getMessage());
      }
    }
    if (!errors.isEmpty()) {
      // An error in an imported file comes once with each model that imports it.
      throw new MojoFailureException(
          errors.stream()
              .distinct()
              .collect(Collectors.joining("\n", "The models have errors:\n", "\n")));
    }
  }

  private List<String> models() throws MojoFailureException {
    List<String> found = List.of();
    if (sourceDirectory.isDirectory()) {
      DirectoryScanner scanner = new DirectoryScanner();
      scanner.setBasedir(sourceDirectory);
      scanner.setIncludes(
          includes.length > 0 ? includes : new String[] {"**/*.ihdde", "**/*.xmi", "**/*.sbml"});
      scanner.setExcludes(excludes);
      scanner.addDefaultExcludes();
      scanner.scan();
      found = Stream.of(scanner.getIncludedFiles()).sorted().toList();
    }
    if (found.isEmpty() && includes.length > 0) {
      throw new MojoFailureException(
          "No file in " + sourceDirectory + " matches " + List.of(includes));
    } else if (found.isEmpty()) {
      getLog().warn("There are no models in " + sourceDirectory);
    }
    return found;
  }

  private static String stem(String name) {
    return name.replaceFirst("\\.[^./\\\\]*$", "");
  }

  private void build(String name, Path file) throws IOException, MojoFailureException {
    LoadResult loaded = Models.load(file);
    Model model = loaded.model();
    if (needsTime() && model.getStart() == null) {
      getLog().info(name + " has no time, and is only a part");
      return;
    }
    List<Path> outputs = outputs(stem(name));
    Path folder =
        statusDirectory.toPath().resolve(execution.getGoal()).resolve(execution.getExecutionId());
    Stamp stamp =
        new Stamp(
            folder.resolve(name + ".txt"),
            Arrays.asList(version(), values, stop, configuration()).toString(),
            Stream.of(List.of(file), Sources.files(model), inputs())
                .flatMap(Collection::stream)
                .toList(),
            outputs);
    Optional<List<String>> known = stamp.warningsIfCurrent();
    Set<String> warnings = new LinkedHashSet<>(known.orElse(List.of()));
    if (known.isPresent()) {
      getLog().info(name + " is unchanged");
    } else {
      for (Path output : outputs) {
        Files.createDirectories(output.toAbsolutePath().resolveSibling(""));
      }
      Consumer<ModelProblem> report =
          problem -> {
            if (problem.severity() == ModelProblem.Severity.NOTE) {
              getLog().info(problem.toString());
            } else {
              warnings.add(problem.toString());
            }
          };
      loaded.problems(stop != null).forEach(report);
      RunOptions options =
          options()
              .withModelWarnings(report)
              .withNotes(note -> getLog().info(name + ": " + note))
              .withSettings(
                  settings()
                      .withWarningListener(text -> warnings.add(file + ": warning: " + text)));
      getLog().info(name + ": " + process(model, options, outputs));
      stamp.write(warnings);
    }
    warnings.forEach(getLog()::warn);
    if (failOnWarning && !warnings.isEmpty()) {
      throw new MojoFailureException(
          "failOnWarning is set, and there is " + warnings.iterator().next());
    }
    produced(stem(name));
  }

  Settings settings() {
    return Settings.DEFAULT;
  }

  private String version() {
    return execution.getMojoDescriptor().getPluginDescriptor().getVersion();
  }

  private RunOptions options() {
    RunOptions options = RunOptions.DEFAULT;
    for (String assignment : values) {
      Map.Entry<String, BigDecimal> value = OptionText.assignment(assignment);
      options = options.withValue(value.getKey(), value.getValue());
    }
    return stop == null ? options : options.withStop(OptionText.decimal(stop));
  }
}
