package org.ihdde.maven;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.maven.plugins.annotations.Parameter;
import org.ihdde.services.report.OptionText;
import org.ihdde.solver.Settings;
import org.jspecify.annotations.Nullable;

/** A goal that solves models, or gives them the settings to be solved with. */
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
abstract class SolvingMojo extends ModelMojo {
  /** The folder for the results, which has the layout of the models' folder. */
  @Parameter(defaultValue = "${project.build.directory}/ihdde")
  private File outputDirectory;

  /** The method, as on the command line. */
  @Parameter(defaultValue = "auto", property = "ihdde.method")
  private String method;

  /** The relative tolerance. */
  @Parameter(property = "ihdde.rtol")
  private double rtol = Settings.DEFAULT.relativeTolerance();

  /** The absolute tolerance. By default, each state is followed on its own scale. */
  @Parameter(property = "ihdde.atol")
  private @Nullable Double atol;

  /** A fixed step, without error control. */
  @Parameter private @Nullable Double step;

  /** A limit on the steps. */
  @Parameter private @Nullable Double longestStep;

  final Path output(String stem, String extension) {
    return outputDirectory.toPath().resolve(stem + "." + extension);
  }

  @Override
  final boolean needsTime() {
    return true;
  }

  @Override
  List<?> configuration() {
    return Arrays.asList(method, rtol, atol, step, longestStep);
  }

  @Override
  final Settings settings() {
    Settings settings =
        Settings.DEFAULT.withMethod(OptionText.method(method)).withRelativeTolerance(rtol);
    settings = atol == null ? settings : settings.withTolerances(rtol, atol);
    settings = longestStep == null ? settings : settings.withLongestStep(longestStep);
    return step == null ? settings : settings.withStep(step);
  }
}
