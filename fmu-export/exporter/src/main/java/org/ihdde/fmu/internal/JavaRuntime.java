package org.ihdde.fmu.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** Links the smallest Java runtime that an FMU can run on. */
final class JavaRuntime {
  private static final Duration PATIENCE = Duration.ofMinutes(10);

  private JavaRuntime() {}

  /** Returns the folder of a new runtime. */
  static Path link(Workspace workspace) throws IOException {
    String jlink = Workspace.javaTool("jlink");
    if (!Files.exists(Path.of(jlink)) && !Files.exists(Path.of(jlink + ".exe"))) {
      throw new IOException("bundling a runtime takes a JDK, but there is no " + jlink);
    }
    run(
        workspace,
        jlink,
        "--add-modules=java.base",
        "--strip-java-debug-attributes",
        "--no-header-files",
        "--no-man-pages",
        "--output=runtime");
    Path home = workspace.resolve("runtime");
    // An archive of the JDK's classes halves the time to the first instance.
    run(workspace, home.resolve("bin").resolve("java").toString(), "-Xshare:dump");
    return home;
  }

  private static void run(Workspace workspace, String... command) throws IOException {
    Workspace.Exit exit = workspace.run(List.of(command), PATIENCE);
    if (!exit.succeeded()) {
      throw new IOException("cannot bundle a runtime: " + command[0] + ": " + exit.output());
    }
  }
}
