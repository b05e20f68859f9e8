package org.ihdde.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ihdde.cli.Arguments.Assignment;
import org.ihdde.cli.ResultOptions.Image;
import org.ihdde.estimation.FitResult;
import org.ihdde.estimation.Unknown;
import org.ihdde.io.CsvWriter;
import org.ihdde.io.Json;
import org.ihdde.model.Model;
import org.ihdde.services.FitOptions;
import org.ihdde.services.FitService.Fitted;
import org.ihdde.services.RunOptions;
import org.ihdde.services.Services;
import org.ihdde.services.report.FitPlot;
import org.ihdde.services.report.FitReport;
import org.ihdde.services.report.OptionText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Fit parameters to measured data.",
      "Each row has an estimate, its standard deviation and its 95 %% confidence interval; a cell"
          + " is empty if the data do not determine it. The model's values, and --set,"
          + " are the first guess. --plot draws the data, the curves and the residuals."
    },
    footer = "%nExample: ihdde fit model.ihdde data.csv --estimate tau,k --plot fit.svg")
final class FitCommand extends Job {

  @Mixin ModelOptions source = new ModelOptions();
  @Mixin ResultOptions result = new ResultOptions();
  @Mixin SelectionOptions selection = new SelectionOptions();
  @Mixin SolverOptions solver = new SolverOptions();

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "DATA",
      description =
          "A table with a time column and columns named after states or outputs; y_sd holds the"
              + " standard deviations of y; - is standard input. Default: the model's experiments.")
  @Nullable Path data;

  @Option(
      names = "--estimate",
      order = 0,
      paramLabel = "NAME",
      split = Arguments.BETWEEN_NAMES,
      splitSynopsisLabel = ",",
      converter = Arguments.ToUnknown.class,
      description = "The unknowns, as in k or, with bounds, k=0..1 (default: the model's).")
  List<Unknown> unknowns = new ArrayList<>();

  @Option(
      names = "--by",
      order = 0,
      paramLabel = "HEADING",
      description =
          "Make an experiment of each group of rows with the same cell in this column. A column named after a parameter then sets it.")
  @Nullable String groups;

  @Option(
      names = "--each",
      order = 0,
      paramLabel = "NAME",
      split = Arguments.BETWEEN_NAMES,
      splitSynopsisLabel = ",",
      converter = Arguments.ToUnknown.class,
      description = "The unknowns that each experiment has for itself.")
  List<Unknown> ownUnknowns = new ArrayList<>();

  @Option(
      names = "--save",
      order = 3,
      paramLabel = "FILE",
      description =
          "Write the model with the estimates in it, and one for each experiment that has its own.")
  @Nullable Path saved;

  @Option(
      names = "--profile",
      order = 3,
      description =
          "Take the intervals from the profile likelihood, on all cores; --plot draws the profiles.")
  boolean profile;

  @Option(
      names = "--report",
      order = 3,
      paramLabel = "FILE",
      description = "Write the estimates, all statistics and the residuals as JSON.")
  @Nullable Path report;

  @Option(
      names = "--noise",
      order = 4,
      paramLabel = "NAME=SD",
      converter = Arguments.ToAssignment.class,
      description =
          "The standard deviation of a measured variable, or of log(NAME) (default: from the residuals).")
  List<Assignment> noise = new ArrayList<>();

  @Option(
      names = "--starts",
      order = 5,
      paramLabel = "N",
      description = "Try this many starting points, on all cores, and report the distinct minima.")
  int starts = FitOptions.DEFAULT.starts();

  @Option(names = "--seed", order = 6, paramLabel = "N", description = "Seed the starting points.")
  long seed = FitOptions.DEFAULT.seed();

  @Override
  int run(Console console, Outputs outputs) throws IOException {
    RunOptions options =
        selection.applyTo(source.toRunOptions(solver.toSettings(console), console), outputs);
    Model model = source.load(console, outputs);
    outputs.reads(data);
    CsvWriter table = result.openTable(outputs);
    Optional<Image> image = result.openImage(outputs);
    OutputStream json = report == null ? null : outputs.open(report);

    if (saved != null) {
      if (!saved.toString().matches("(?i).*\\.(ihdde|xmi)")) {
        throw new IllegalArgumentException("--save needs an .ihdde or .xmi file, not " + saved);
      }
      outputs.claim(saved);
    }

    Fitted fitted = Services.fit().fit(model, options, toFitOptions());
    for (var experiment : fitted.experiments()) {
      outputs.reads(experiment.data());
    }
    if (saved != null) {
      List<Path> files = fitted.savedFiles(saved);
      for (Path file : files.subList(1, files.size())) {
        outputs.claim(file);
      }
      fitted.save(saved);
      if (files.size() > 1) {
        console.note(
            "the experiments' own values are saved in "
                + files.get(1)
                + (files.size() > 2 ? " to " + files.get(files.size() - 1) : ""));
      }
    }
    FitResult fit = fitted.result();
    FitReport.write(fit, table);
    if (image.isPresent()) {
      image.get().draw(FitPlot.of(model, fitted));
    }
    if (json != null) {
      Json.write(FitReport.of(model, fitted), json);
    }
    outputs.commit();

    boolean converged = fit.status() != FitResult.Status.NOT_CONVERGED;
    console.say((converged ? "" : "error: ") + fit.message());
    FitReport.summary(fit).forEach(console::say);
    fit.notes().forEach(console::note);
    return converged ? DONE : FAILED;
  }

  private FitOptions toFitOptions() {
    FitOptions fit =
        FitOptions.DEFAULT
            .withUnknowns(unknowns)
            .withStarts(starts)
            .withSeed(seed)
            .withProfiles(profile)
            .withOwnUnknowns(ownUnknowns);
    fit = groups == null ? fit : fit.withGroups(groups);
    for (Assignment level : noise) {
      fit = OptionText.withNoise(fit, level.name(), level.value());
    }
    return data == null ? fit : fit.withData(data);
  }
}
