package org.ihdde.cli;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.ihdde.solver.Method;
import org.ihdde.solver.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The method and its accuracy. */
final class SolverOptions {
  @Option(
      names = "--rtol",
      order = 30,
      paramLabel = "R",
      description = "Relative tolerance (1e-6).")
  Double relative = Settings.DEFAULT.relativeTolerance();

  @Option(
      names = "--atol",
      order = 31,
      paramLabel = "A",
      description = "Absolute tolerance (default: each state is followed on its own scale).")
  @Nullable Double absolute;

  @Option(
      names = "--method",
      order = 32,
      paramLabel = "NAME",
      converter = Arguments.ToMethod.class,
      description =
          "auto (default), explicit, radau (stiff), gauss2, radau3, lobatto4, or conservative (needs --step).")
  Method method = Method.AUTO;

  @Option(
      names = "--step",
      order = 33,
      paramLabel = "H",
      description = "Take fixed steps, without error control.")
  @Nullable Double step;

  @Option(
      names = "--longest-step",
      order = 34,
      paramLabel = "H",
      description = "Let no step be longer than this.")
  @Nullable Double longestStep;

  @Option(
      names = "--max-steps",
      order = 35,
      paramLabel = "N",
      description = "End a run that needs more steps than this (1e8).")
  Double stepLimit = (double) Settings.DEFAULT.stepLimit();

  /** Returns these settings with another method, error control, and both tolerances scaled. */
  Settings adaptive(Method other, double factor) {
    SolverOptions changed = new SolverOptions();
    changed.method = other;
    changed.relative = relative * factor;
    changed.absolute = absolute == null ? null : absolute * factor;
    changed.longestStep = longestStep;
    changed.stepLimit = stepLimit;
    return changed.toSettings();
  }

  Settings toSettings() {
    Settings settings =
        Settings.DEFAULT
            .withMethod(method)
            .withRelativeTolerance(relative)
            .withStepLimit(stepLimit.longValue());
    settings = absolute == null ? settings : settings.withTolerances(relative, absolute);
    settings = longestStep == null ? settings : settings.withLongestStep(longestStep);
    return step == null ? settings : settings.withStep(step);
  }

  /**
   * Returns settings that show the solver's warnings. One about the same variables is shown once,
   * since further runs would repeat it with other numbers.
   */
  Settings toSettings(Console console) {
    Set<List<String>> subjects = ConcurrentHashMap.newKeySet();
    return toSettings()
        .withWarningListener(
            warning -> {
              if (subjects.add(quotedNames(warning))) {
                console.say("warning: " + warning);
              }
            });
  }

  private static List<String> quotedNames(String text) {
    return Pattern.compile("`[^`]*`").matcher(text).results().map(MatchResult::group).toList();
  }
}
