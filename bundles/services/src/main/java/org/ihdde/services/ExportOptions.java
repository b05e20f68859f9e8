package org.ihdde.services;

/** The form of an FMU. Each {@code with} method returns a changed copy. */
public final class ExportOptions {
  /** FMI 2, without C sources, needing no C compiler, and not verified. */
  public static final ExportOptions DEFAULT = new ExportOptions(2, false, false, false, false);

  private final int fmiVersion;
  private final boolean runtime;
  private final boolean verification;
  private final boolean cSources;
  private final boolean compilation;

  private ExportOptions(
      int fmiVersion,
      boolean runtime,
      boolean verification,
      boolean cSources,
      boolean compilation) {
    this.fmiVersion = fmiVersion;
    this.runtime = runtime;
    this.verification = verification;
    this.cSources = cSources;
    this.compilation = compilation;
  }

  /** Chooses FMI 2 or 3. */
  public ExportOptions withFmiVersion(int version) {
    if (version != 2 && version != 3) {
      throw new IllegalArgumentException("the FMI version must be 2 or 3, not " + version);
    }
    return new ExportOptions(version, runtime, verification, cSources, compilation);
  }

  /** Has no effect but a note, since an FMU needs no Java runtime. */
  public ExportOptions withRuntime(boolean runtime) {
    return new ExportOptions(fmiVersion, runtime, verification, cSources, compilation);
  }

  /** Chooses whether the FMU is then run by a master, beside a direct solve. */
  public ExportOptions withVerification(boolean verification) {
    return new ExportOptions(fmiVersion, runtime, verification, cSources, compilation);
  }

  /** Chooses whether the FMU has C sources too, from which other platforms can build it. */
  public ExportOptions withCSources(boolean cSources) {
    return new ExportOptions(fmiVersion, runtime, verification, cSources, compilation);
  }

  /** Chooses whether the model is compiled as C, and not interpreted. That takes a C compiler. */
  public ExportOptions withCompilation(boolean compilation) {
    return new ExportOptions(fmiVersion, runtime, verification, cSources, compilation);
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
