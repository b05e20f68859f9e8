package org.ihdde.services;

import java.util.List;
import java.util.function.Consumer;

/** The form of an FMU. Each {@code with} method returns a changed copy. */
public final class ExportOptions {
  /** FMI 2, without C sources or tunable parameters, needing no C compiler, and not verified. */
  public static final ExportOptions DEFAULT = new ExportOptions();

  private int fmiVersion = 2;
  private boolean runtime;
  private boolean verification;
  private boolean cSources;
  private boolean compilation;
  private List<String> tunable = List.of();

  private ExportOptions() {}

  private ExportOptions with(Consumer<ExportOptions> change) {
    ExportOptions copy = new ExportOptions();
    copy.fmiVersion = fmiVersion;
    copy.runtime = runtime;
    copy.verification = verification;
    copy.cSources = cSources;
    copy.compilation = compilation;
    copy.tunable = tunable;
    change.accept(copy);
    return copy;
  }

  /** Chooses FMI 2 or 3. */
  public ExportOptions withFmiVersion(int version) {
    if (version != 2 && version != 3) {
      throw new IllegalArgumentException("the FMI version must be 2 or 3, not " + version);
    }
    return with(copy -> copy.fmiVersion = version);
  }

  /** Has no effect but a note, since an FMU needs no Java runtime. */
  public ExportOptions withRuntime(boolean runtime) {
    return with(copy -> copy.runtime = runtime);
  }

  /** Chooses whether the FMU is then run by a master, beside a direct solve. */
  public ExportOptions withVerification(boolean verification) {
    return with(copy -> copy.verification = verification);
  }

  /** Chooses whether the FMU has C sources too, from which other platforms can build it. */
  public ExportOptions withCSources(boolean cSources) {
    return with(copy -> copy.cSources = cSources);
  }

  /** Chooses whether the model is compiled as C, and not interpreted. That takes a C compiler. */
  public ExportOptions withCompilation(boolean compilation) {
    return with(copy -> copy.compilation = compilation);
  }

  /**
   * Names the parameters that a master may change during the run. The name {@code all} stands for
   * each that can be tuned.
   */
  public ExportOptions withTunable(List<String> parameters) {
    return with(copy -> copy.tunable = List.copyOf(parameters));
  }

  public List<String> tunable() {
    return tunable;
  }

  public int fmiVersion() {
    return fmiVersion;
  }

  public boolean runtime() {
    return runtime;
  }

  public boolean verification() {
    return verification;
  }

  public boolean cSources() {
    return cSources;
  }

  public boolean compilation() {
    return compilation;
  }
}
