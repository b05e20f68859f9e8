package org.ihdde.ui.internal.launch;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ihdde.services.FitOptions;
import org.ihdde.services.RunOptions;
import org.ihdde.services.Sampling;
import org.ihdde.services.Variation;
import org.ihdde.services.report.OptionText;
import org.ihdde.ui.internal.results.ProofOptions;
import org.ihdde.verified.Enclosure;

/**
 * What a launch configuration asks for.
 *
 * @param model the workspace path of the model
 * @param parameters those to differentiate by
 * @param grid the values of a sweep
 */
record RunRequest(
    String model,
    Task task,
    RunOptions options,
    Sampling sampling,
    List<String> parameters,
    FitOptions fit,
    List<Variation> grid,
    ProofOptions proof) {
  /** More than the command line writes, so that there is something to zoom into. */
  static final int DEFAULT_INTERVALS = 2000;

  /** Whether the bounds of reach hold at the ends of its steps, or throughout. */
  enum Rows {
    BOXES,
    TUBE
  }

  /** Where the intervals of a fit come from. */
  enum Confidence {
    LINEAR,
    PROFILE
  }

  /**
   * Reads the attributes of a configuration.
   *
   * @param folder where relative paths start
   * @throws IllegalArgumentException with a message for the user
   */
  static RunRequest of(Map<String, ?> attributes, Path folder) {
    if (!Field.FORMAT.in(attributes).equals(Field.FORMAT.initial())) {
      throw new IllegalArgumentException("this configuration was made by a newer release of ihdde");
    }
    Entries entries = new Entries(attributes);
    RunOptions options = entries.runOptions().withVariables(entries.names(Field.VARIABLES));
    if (entries.has(Field.INPUT)) {
      options = options.withInputTable(folder.resolve(entries.text(Field.INPUT)));
    }
    for (String text : entries.text(Field.COLUMNS).split(";", -1)) {
      if (!text.isBlank()) {
        Map.Entry<String, String> column = OptionText.column(text);
        options = options.withColumn(column.getKey(), column.getValue());
      }
    }
    return new RunRequest(
        entries.text(Field.MODEL),
        entries.choice(Task.values(), Field.TASK, "task"),
        options,
        new Sampling.Intervals(
            entries.count(Field.INTERVALS, "the number of intervals").orElse(DEFAULT_INTERVALS)),
        entries.names(Field.PARAMETERS),
        fit(entries, folder),
        entries.lines(Field.VARY).stream().map(OptionText::variation).toList(),
        new ProofOptions(
            entries.count(Field.BITS, "the number of bits").orElse(Enclosure.DEFAULT_BITS),
            entries.count(Field.ORDER, "the order"),
            entries.decimal(Field.REACH_STEP, "the step"),
            entries.choice(Rows.values(), Field.ROWS, "kind of rows") == Rows.TUBE,
            Optional.of(entries.text(Field.CLAIM)).filter(claim -> !claim.isEmpty())));
  }

  private static FitOptions fit(Entries entries, Path folder) {
    FitOptions fit =
        FitOptions.DEFAULT
            .withFolder(folder)
            .withStarts(entries.count(Field.STARTS, "the number of starts").orElse(1))
            .withUnknowns(entries.names(Field.UNKNOWNS).stream().map(OptionText::unknown).toList())
            .withOwnUnknowns(
                entries.names(Field.OWN_UNKNOWNS).stream().map(OptionText::unknown).toList())
            .withProfiles(
                entries.choice(Confidence.values(), Field.INTERVAL_KIND, "kind of interval")
                    == Confidence.PROFILE);
    for (String text : entries.names(Field.NOISE)) {
      Map.Entry<String, BigDecimal> level = OptionText.assignment(text);
      fit = OptionText.withNoise(fit, level.getKey(), level.getValue());
    }
    fit = entries.has(Field.GROUPS) ? fit.withGroups(entries.text(Field.GROUPS)) : fit;
    return entries.has(Field.DATA) ? fit.withData(folder.resolve(entries.text(Field.DATA))) : fit;
  }
}
