package org.ihdde.fmu;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.ihdde.fmu.internal.Packer;
import org.ihdde.fmu.internal.Verifier;
import org.ihdde.fmu.internal.description.Description;
import org.ihdde.fmu.runtime.PackedModel;
import org.ihdde.solver.Problem;
import org.ihdde.solver.Settings;

/** An FMU to be written. Immutable: each {@code with} method returns a changed copy. */
public final class FmuExport {
  private final PackedModel model;
  private final String source;
  private final String description;
  private final FmiVersion version;
  private final boolean runtime;

  private FmuExport(
      PackedModel model, String source, String description, FmiVersion version, boolean runtime) {
    this.model = model;
    this.source = source;
    this.description = description;
    this.version = version;
    this.runtime = runtime;
  }

  /** Returns an export for FMI 2 with the default settings, and without a Java runtime. */
  public static FmuExport of(Problem problem) {
    return new FmuExport(
        new PackedModel(problem, Settings.DEFAULT), "", "", FmiVersion.FMI_2, false);
  }

  /** Puts the model's text into the FMU, for its users to read. */
  public FmuExport withSource(String text) {
    return new FmuExport(model, text, description, version, runtime);
  }

  /** Describes the model in a sentence. */
  public FmuExport withDescription(String text) {
    return new FmuExport(model, source, text, version, runtime);
  }

  /** Chooses the version of FMI. */
  public FmuExport withVersion(FmiVersion chosen) {
    return new FmuExport(model, source, description, chosen, runtime);
  }

  /** Chooses whether the FMU carries a Java runtime for this platform. That takes a JDK. */
  public FmuExport withRuntime(boolean carried) {
    return new FmuExport(model, source, description, version, carried);
  }

  /**
   * Makes the values, the times, the tolerances, the method and the step the FMU's defaults.
   *
   * @throws IllegalArgumentException if the settings drive an input, which is the master's job
   */
  public FmuExport withSettings(Settings defaults) {
    if (!defaults.signals().isEmpty()) {
      throw new IllegalArgumentException("an FMU takes its inputs from its master, not a table");
    }
    return new FmuExport(
        new PackedModel(model.problem(), defaults), source, description, version, runtime);
  }

  /** Returns the model's name as an identifier of C, which suits the FMU's file too. */
  public String identifier() {
    return Description.identifier(model.problem().name());
  }

  /**
   * Writes the FMU, whole or not at all.
   *
   * @return the platforms that it has a library for, such as {@code x86_64-linux}
   * @throws IllegalArgumentException if the settings do not suit the problem
   */
  public List<String> write(Path target) throws IOException {
    return Packer.pack(Description.of(model, description, version), source, runtime, target);
  }

  /**
   * Runs the default experiment of the FMU that {@link #write} wrote, in a master in a child
   * process. Rolls it back, runs it again, and compares both runs with a direct solve.
   *
   * @throws IllegalArgumentException if the experiment has no end, or no length
   */
  public Verification verify(Path fmu) throws IOException {
    return Verifier.verify(model, version, fmu);
  }
}
