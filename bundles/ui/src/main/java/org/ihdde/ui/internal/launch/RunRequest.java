package org.ihdde.ui.internal.launch;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ihdde.estimation.Unknown;
import org.ihdde.services.FitOptions;
import org.ihdde.services.RunOptions;
import org.ihdde.services.Sampling;
import org.ihdde.solver.Method;
import org.ihdde.solver.Settings;
import org.ihdde.ui.internal.NameLists;

/**
 * What a launch configuration asks for.
 *
 * @param model the workspace path of the model
 */
record RunRequest(
    String model,
    Task task,
    RunOptions options,
    Sampling sampling,
    List<String> parameters,
    FitOptions fit) {
  /** More than the command line writes, so that there is something to zoom into. */
  static final int DEFAULT_INTERVALS = 2000;

  private static final int MOST_INTERVALS = 1_000_000;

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
    RunOptions options = withValues(RunOptions.DEFAULT, Field.VALUES.in(attributes));
    options = options.withSettings(settings(attributes));
    if (!Field.INPUT.in(attributes).isEmpty()) {
      options = options.withInputTable(folder.resolve(Field.INPUT.in(attributes)));
    }
    FitOptions fit =
        FitOptions.DEFAULT
            .withFolder(folder)
            .withStarts(count(Field.STARTS.in(attributes), 1, "the number of starts"))
            .withUnknowns(
                NameLists.split(Field.UNKNOWNS.in(attributes)).stream().map(Unknown::new).toList());
    if (!Field.DATA.in(attributes).isEmpty()) {
      fit = fit.withData(folder.resolve(Field.DATA.in(attributes)));
    }
    int intervals =
        count(Field.INTERVALS.in(attributes), DEFAULT_INTERVALS, "the number of intervals");
    return new RunRequest(
        Field.MODEL.in(attributes),
        choice(Task.values(), Field.TASK.in(attributes), "task"),
        options,
        new Sampling.Intervals(intervals),
        NameLists.split(Field.PARAMETERS.in(attributes)),
        fit);
  }

  private static Settings settings(Map<String, ?> attributes) {
    Settings usual = Settings.DEFAULT;
    double relative =
        number(Field.RELATIVE_TOLERANCE.in(attributes), "the relative tolerance")
            .orElse(usual.relativeTolerance());
    Settings scaled =
        usual
            .withMethod(choice(Method.values(), Field.METHOD.in(attributes), "method"))
            .withRelativeTolerance(relative);
    Settings bounded =
        number(Field.LONGEST_STEP.in(attributes), "the longest step")
            .map(scaled::withLongestStep)
            .orElse(scaled);
    Settings tolerant =
        number(Field.ABSOLUTE_TOLERANCE.in(attributes), "the absolute tolerance")
            .map(absolute -> bounded.withTolerances(relative, absolute))
            .orElse(bounded);
    Settings stepped =
        number(Field.STEP.in(attributes), "the step").map(tolerant::withStep).orElse(tolerant);
    return number(Field.STOP.in(attributes), "the stop time")
        .map(stepped::withStop)
        .orElse(stepped);
  }

  private static RunOptions withValues(RunOptions base, String lines) {
    RunOptions options = base;
    for (String line : lines.lines().filter(line -> !line.isBlank()).toList()) {
      String[] sides = line.split("=", -1);
      if (sides.length != 2 || sides[0].isBlank()) {
        throw new IllegalArgumentException("write each value as name = number, not '" + line + "'");
      }
      String value = sides[1].strip();
      value = value.equalsIgnoreCase("true") ? "1" : value.equalsIgnoreCase("false") ? "0" : value;
      options = options.withValue(sides[0].strip(), decimal(value, sides[0].strip()));
    }
    return options;
  }

  private static Optional<Double> number(String text, String what) {
    return text.isEmpty() ? Optional.empty() : Optional.of(decimal(text, what).doubleValue());
  }

  private static BigDecimal decimal(String text, String what) {
    try {
      return new BigDecimal(text);
    } catch (NumberFormatException notANumber) {
      throw new IllegalArgumentException(
          what + " must be a number such as 0.5 or 1e-6, not '" + text + "'", notANumber);
    }
  }

  private static int count(String text, int usual, String what) {
    double count = number(text, what).orElse((double) usual);
    if (count < 1 || count > MOST_INTERVALS || count != Math.rint(count)) {
      throw new IllegalArgumentException(what + " must be whole, from 1 to " + MOST_INTERVALS);
    }
    return (int) count;
  }

  private static <E extends Enum<E>> E choice(E[] all, String key, String what) {
    return Arrays.stream(all)
        .filter(each -> each.name().equalsIgnoreCase(key))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("unknown " + what + " '" + key + "'"));
  }
}
