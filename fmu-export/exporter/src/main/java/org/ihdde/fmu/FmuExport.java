package org.ihdde.fmu;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.ihdde.fmu.internal.Contents;
import org.ihdde.fmu.internal.Packer;
import org.ihdde.fmu.internal.Verifier;
import org.ihdde.fmu.internal.description.Description;
import org.ihdde.fmu.runtime.PackedModel;
import org.ihdde.solver.Problem;
import org.ihdde.solver.Settings;

/** An FMU to be written. Immutable: each {@code with} method returns a changed copy. */
public final class FmuExport {
  private PackedModel model;
  private String source = "";
  private Map<String, byte[]> sourceFiles = Map.of();
  private String description = "";
  private FmiVersion version = FmiVersion.FMI_2;
  private boolean runtime;
  private boolean cSources;
  private boolean compiled;
  private Consumer<String> notes = note -> {};

  private FmuExport(PackedModel model) {
    this.model = model;
  }

  private FmuExport with(Consumer<FmuExport> change) {
    FmuExport copy = new FmuExport(model);
    copy.source = source;
    copy.sourceFiles = sourceFiles;
    copy.description = description;
    copy.version = version;
    copy.runtime = runtime;
    copy.cSources = cSources;
    copy.compiled = compiled;
    copy.notes = notes;
    change.accept(copy);
    return copy;
  }

  /** Returns an export for FMI 2 with the default settings. It needs no C compiler. */
  public static FmuExport of(Problem problem) {
    return new FmuExport(new PackedModel(problem, Settings.DEFAULT));
  }

  /** Puts the model's text into the FMU, for its users to read. */
  public FmuExport withSource(String text) {
    return with(copy -> copy.source = text);
  }

  /** Puts in the files that the model is read from, by relative paths with slashes. */
  public FmuExport withSourceFiles(Map<String, byte[]> files) {
    return with(copy -> copy.sourceFiles = new TreeMap<>(files));
  }

  /** Describes the model in a sentence. */
  public FmuExport withDescription(String text) {
    return with(copy -> copy.description = text);
  }

  /** Chooses the version of FMI. */
  public FmuExport withVersion(FmiVersion chosen) {
    return with(copy -> copy.version = chosen);
  }

  /** Has no effect but a note, since an FMU needs no Java runtime. */
  public FmuExport withRuntime(boolean carried) {
    return with(copy -> copy.runtime = carried);
  }

  /** Chooses whether the FMU has C sources too, from which other platforms can build it. */
  public FmuExport withCSources(boolean included) {
    return with(copy -> copy.cSources = included);
  }

  /** Chooses whether the model is compiled as C, and not interpreted. That takes a C compiler. */
  public FmuExport withCompilation(boolean wanted) {
    return with(copy -> copy.compiled = wanted);
  }

  /** Names a listener for what {@link #write} has to tell the user. */
  public FmuExport withNotes(Consumer<String> listener) {
    return with(copy -> copy.notes = listener);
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
    return with(copy -> copy.model = new PackedModel(model.problem(), defaults));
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
    if (runtime) {
      notes.accept("a Java runtime is no longer needed, so none is included: the FMU is native");
    }
    Contents contents = new Contents(source, sourceFiles, cSources, compiled, notes);
    return Packer.pack(Description.of(model, description, version), contents, target);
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
