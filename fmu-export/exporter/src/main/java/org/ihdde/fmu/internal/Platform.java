package org.ihdde.fmu.internal;

import java.io.IOException;
import java.util.Locale;
import org.ihdde.fmu.FmiVersion;

/** The platforms that the build may have made a library for. */
enum Platform {
  X86_64_LINUX("linux64", ".so"),
  AARCH64_LINUX("aarch64-linux", ".so"),
  X86_64_WINDOWS("win64", ".dll"),
  AARCH64_WINDOWS("aarch64-windows", ".dll"),
  X86_64_DARWIN("darwin64", ".dylib"),
  AARCH64_DARWIN("aarch64-darwin", ".dylib");

  private final String fmi2Folder;
  private final String extension;

  Platform(String fmi2Folder, String extension) {
    this.fmi2Folder = fmi2Folder;
    this.extension = extension;
  }

  /** Returns the platform of this JVM. */
  static Platform host() throws IOException {
    String system = System.getProperty("os.name", "");
    String processor = System.getProperty("os.arch", "");
    String tuple =
        (processor.equals("amd64") ? "x86_64" : processor)
            + "-"
            + system.toLowerCase(Locale.ROOT).replace("mac", "darwin");
    for (Platform platform : values()) {
      if (tuple.startsWith(platform.tuple())) {
        return platform;
      }
    }
    throw new IOException("FMUs cannot run on " + system + " for " + processor);
  }

  /** Returns the name that FMI 3 gives it. */
  String tuple() {
    return name().toLowerCase(Locale.ROOT).replace("64_", "64-");
  }

  /** Returns the name of the part that is its library. */
  String part() {
    return tuple() + ".bin";
  }

  /** Returns the name of the part that is its engine as an object file, to link a model with. */
  String enginePart() {
    return tuple() + ".o";
  }

  /** Returns where its library lies in an FMU. */
  String library(FmiVersion version, String identifier) {
    String folder = version == FmiVersion.FMI_2 ? fmi2Folder : tuple();
    return "binaries/" + folder + "/" + identifier + extension;
  }
}
