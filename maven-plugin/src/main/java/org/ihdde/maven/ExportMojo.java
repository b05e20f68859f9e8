package org.ihdde.maven;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.inject.Inject;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.MavenProjectHelper;
import org.ihdde.model.Model;
import org.ihdde.services.ExportOptions;
import org.ihdde.services.ExportService;
import org.ihdde.services.RunOptions;
import org.ihdde.services.Services;

/** Exports each model as a co-simulation FMU. */
@Mojo(name = "export", defaultPhase = LifecyclePhase.PACKAGE, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
public final class ExportMojo extends SolvingMojo {
  /** The FMI version, 2 or 3. */
  @Parameter(property = "ihdde.fmi")
  private int fmi = ExportOptions.DEFAULT.fmiVersion();

  /** The parameters that a master may change during the run, or all. */
  @Parameter private List<String> tunable = List.of();

  /** Whether to add C sources, from which other platforms can build the FMU. */
  @Parameter private boolean source;

  /** Whether to build the model into the binaries, which takes a C compiler. */
  @Parameter private boolean compile;

  /** Whether to run each FMU in a master beside a direct solve, and fail if they disagree. */
  @Parameter(property = "ihdde.verify")
  private boolean verify;

  /** Whether the FMUs are installed and deployed with the project, each under its model's path. */
  @Parameter private boolean attach = true;

  @Parameter(defaultValue = "${project}", readonly = true)
  private MavenProject project;

  private final MavenProjectHelper helper;

  @Inject
  public ExportMojo(MavenProjectHelper helper) {
    this.helper = helper;
  }

  @Override
  List<Path> outputs(String stem) {
    return List.of(output(stem, "fmu"));
  }

  @Override
  List<?> configuration() {
    return List.of(super.configuration(), fmi, tunable, source, compile, verify);
  }

  @Override
  String process(Model model, RunOptions options, List<Path> outputs)
      throws IOException, MojoFailureException {
    ExportOptions form =
        ExportOptions.DEFAULT
            .withFmiVersion(fmi)
            .withTunable(tunable)
            .withCSources(source)
            .withCompilation(compile)
            .withVerification(verify);
    ExportService.Fmu fmu = Services.export().export(model, options, form, outputs.get(0));
    Optional<ExportService.Agreement> agreement = fmu.agreement();
    if (agreement.isPresent() && !agreement.get().passed()) {
      throw new MojoFailureException(agreement.get().report());
    }
    return (verify ? "exported and verified, in " : "exported, in ") + fmu.file();
  }

  @Override
  void produced(String stem) {
    if (attach) {
      helper.attachArtifact(
          project, "fmu", stem.replaceAll("[/\\\\]", "-"), output(stem, "fmu").toFile());
    }
  }
}
