package org.ihdde.masters;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.ihdde.fmu.FmiVersion;

/** What {@code driver.c} is built for, and how it is run. */
enum Target {
  HOST("cc", "-ldl -lm"),
  SANITIZED("cc -fsanitize=address,undefined", "-ldl -lm"),
  WINDOWS("x86_64-w64-mingw32-gcc", "-static"),
  ARM("aarch64-linux-gnu-gcc", "-ldl -lm");

  static final Path MODULE = Fmu.ROOT.resolve("tests/masters");

  private static final Set<Target> BUILT = EnumSet.noneOf(Target.class);

  private final String compiler;
  private final String libraries;

  Target(String compiler, String libraries) {
    this.compiler = compiler;
    this.libraries = libraries;
  }

  /** Returns the command that starts the driver. */
  List<String> driver() {
    Path driver = MODULE.resolve("target/driver-" + this + ".exe");
    if (!BUILT.contains(this)) {
      Programs.run(
          MODULE,
          compiler,
          "src/test/c/driver.c src/test/c/fmu.c -pthread",
          libraries,
          "-o",
          driver);
      BUILT.add(this);
    }
    return switch (this) {
      case HOST, SANITIZED -> List.of(driver.toString());
      case ARM ->
          List.of(
              Programs.require("qemu-aarch64"), "-L", "/usr/aarch64-linux-gnu", driver.toString());
      // Wine needs a locale for the folders' accents, and must not look for Mono or Gecko.
      case WINDOWS ->
          List.of(
              Programs.require("env"),
              "PATH=" + System.getenv("PATH"),
              "HOME=" + MODULE.resolve("target"),
              "LC_ALL=C.UTF-8",
              "WINEDEBUG=-all",
              "WINEDLLOVERRIDES=mscoree,mshtml,winemenubuilder.exe=",
              Programs.require("wine"),
              driver.toString());
    };
  }

  String library(Fmu fmu) {
    Path binaries = fmu.folder().resolve("binaries");
    String name = fmu.export().identifier();
    String windows = fmu.version() == FmiVersion.FMI_2 ? "win64" : "x86_64-windows";
    return switch (this) {
      case HOST, SANITIZED -> fmu.library().toString();
      case ARM -> binaries.resolve("aarch64-linux/" + name + ".so").toString();
      case WINDOWS -> onDrive(binaries.resolve(windows + "/" + name + ".dll").toString());
    };
  }

  String resources(Fmu fmu) {
    if (this != WINDOWS) {
      return fmu.resources();
    }
    return fmu.version() == FmiVersion.FMI_2
        ? fmu.resources().replace("file:///", "file:///Z:/")
        : onDrive(fmu.resources());
  }

  private static String onDrive(String path) {
    return "Z:" + path.replace('/', '\\');
  }
}
