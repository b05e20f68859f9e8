package org.ihdde.services;

/** The form of an FMU. Each {@code with} method returns a changed copy. */
public final class ExportOptions {
  /** FMI 2, for the Java that is installed where the FMU runs, and not verified. */
  public static final ExportOptions DEFAULT = new ExportOptions(2, false, false);

  private final int fmiVersion;
  private final boolean runtime;
  private final boolean verification;

  private ExportOptions(int fmiVersion, boolean runtime, boolean verification) {
    this.fmiVersion = fmiVersion;
    this.runtime = runtime;
    this.verification = verification;
  }

  /** Chooses FMI 2 or 3. */
  public ExportOptions withFmiVersion(int version) {
    if (version != 2 && version != 3) {
      throw new IllegalArgumentException("the FMI version must be 2 or 3, not " + version);
    }
    return new ExportOptions(version, runtime, verification);
  }

  /** Chooses whether the FMU carries a Java runtime for this platform. */
  public ExportOptions withRuntime(boolean runtime) {
    return new ExportOptions(fmiVersion, runtime, verification);
  }

  /** Chooses whether the FMU is then run by a master, beside a direct solve. */
  public ExportOptions withVerification(boolean verification) {
    return new ExportOptions(fmiVersion, runtime, verification);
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
}
