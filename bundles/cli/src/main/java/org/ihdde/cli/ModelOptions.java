package org.ihdde.cli;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ihdde.cli.Arguments.Assignment;
import org.ihdde.io.FileErrors;
import org.ihdde.model.LoadResult;
import org.ihdde.model.Model;
import org.ihdde.model.Models;
import org.ihdde.model.Sources;
import org.ihdde.services.RunOptions;
import org.ihdde.solver.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The model, and what every command may change in it. */
final class ModelOptions {
  @Parameters(
      index = "0",
      paramLabel = "MODEL",
      description = "An .ihdde or .xmi file, or SBML in an .sbml or .xml file.")
  Path file = Path.of("");

  @Option(
      names = "--set",
      order = 20,
      paramLabel = "NAME=VALUE",
      converter = Arguments.ToAssignment.class,
      description =
          "Set a constant, parameter or start value; x for a whole array, x[2] for one element. Repeatable.")
  List<Assignment> assignments = new ArrayList<>();

  @Option(names = "--stop", order = 21, paramLabel = "T", description = "Replace the stop time.")
  @Nullable BigDecimal stop;

  /** Reads the model, and shows its warnings. */
  Model load(Console console, Outputs outputs) throws IOException {
    return load(file, stop != null, console, outputs);
  }

  static Model load(Path file, Console console, Outputs outputs) throws IOException {
    return load(file, false, console, outputs);
  }

  private static Model load(Path file, boolean hasStop, Console console, Outputs outputs)
      throws IOException {
    outputs.reads(file);
    LoadResult loaded = read(file);
    Model model = loaded.model();
    for (Path other : Sources.files(model)) {
      outputs.reads(other);
    }
    loaded.problems(hasStop).forEach(warning -> console.say(warning.toString()));
    return model;
  }

  static LoadResult read(Path file) throws IOException {
    try {
      return Models.load(file);
    } catch (IOException e) {
      throw FileErrors.cannotRead(file, e);
    }
  }

  /** Returns options with these values, whose notes and progress go to the console. */
  RunOptions toRunOptions(Settings settings, Console console) {
    RunOptions options =
        RunOptions.DEFAULT
            .withSettings(settings)
            .withModelWarnings(warning -> console.say(warning.toString()))
            .withNotes(console::note)
            .withWarnings(warning -> console.say("warning: " + warning))
            .withMonitor(console.progress());
    for (Assignment assignment : assignments) {
      options = options.withValue(assignment.name(), assignment.value());
    }
    return stop == null ? options : options.withStop(stop);
  }
}
