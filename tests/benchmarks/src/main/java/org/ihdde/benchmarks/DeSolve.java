package org.ihdde.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Objects;

/** Times R's deSolve, with the models in C. */
final class DeSolve {
  private DeSolve() {}

  static List<Timing> measure() throws IOException, InterruptedException {
    Path folder = Files.createDirectories(Sources.ROOT.resolve("tests/benchmarks/target/desolve"));
    for (String name : List.of("desolve.c", "desolve.R")) {
      try (InputStream in = Objects.requireNonNull(DeSolve.class.getResourceAsStream(name))) {
        Files.copy(in, folder.resolve(name), StandardCopyOption.REPLACE_EXISTING);
      }
    }
    run(folder, "R", "CMD", "SHLIB", "desolve.c");
    return Timing.parse(run(folder, "Rscript", "desolve.R"));
  }

  private static String run(Path folder, String... command)
      throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(
          command[0] + " failed; it needs Debian's r-cran-desolve and r-base-dev");
    }
    return output;
  }
}
