package org.ihdde.cli;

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
      description = "Absolute tolerance (1e-9).")
  Double absolute = Settings.DEFAULT.absoluteTolerance();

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
      names = "--max-steps",
      order = 34,
      paramLabel = "N",
      description = "End a run that needs more steps than this (1e8).")
  Double stepLimit = (double) Settings.DEFAULT.stepLimit();

  /** Returns these settings with another method, error control, and both tolerances scaled. */
  Settings adaptive(Method other, double factor) {
    SolverOptions changed = new SolverOptions();
    changed.method = other;
    changed.relative = relative * factor;
    changed.absolute = absolute * factor;
    changed.stepLimit = stepLimit;
    return changed.toSettings();
  }

  Settings toSettings() {
    Settings settings =
        Settings.DEFAULT
            .withMethod(method)
            .withTolerances(relative, absolute)
            .withStepLimit(stepLimit.longValue());
    return step == null ? settings : settings.withStep(step);
  }
}
