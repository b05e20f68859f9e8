package org.ihdde.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The zip, unpacked once for all tests under a path with spaces. */
final class Installation {
  private static final String NAME = "ihdde-" + System.getProperty("ihdde.version");
  private static Path home;

  private Installation() {}

  static synchronized Path home() throws IOException, InterruptedException {
    if (home == null) {
      Path zip = Run.ROOT.resolve("bundles/cli/target/" + NAME + ".zip");
      assumeTrue(Files.exists(zip), "the zip is made by `mvn package`");
      Path folder = Run.ROOT.resolve("tests/commands/target/Program Files");
      delete(folder);
      Files.createDirectories(folder);
      String jar = Path.of(System.getProperty("java.home"), "bin", "jar").toString();
      Run.of(new ProcessBuilder(jar, "xf", zip.toString()).directory(folder.toFile())).assertDone();
      home = folder.resolve(NAME);
      // Unlike unzip, jar drops the modes.
      assertThat(home.resolve("bin/ihdde").toFile().setExecutable(true)).isTrue();
    }
    return home;
  }

  /** Returns the installed command, to be started in a folder. */
  static ProcessBuilder command(Path folder, Object... arguments)
      throws IOException, InterruptedException {
    List<String> words = new ArrayList<>(List.of(home().resolve("bin/ihdde").toString()));
    Stream.of(arguments).forEach(argument -> words.add(argument.toString()));
    ProcessBuilder command = new ProcessBuilder(words).directory(folder.toFile());
    command.environment().put("JAVA_HOME", System.getProperty("java.home"));
    return command;
  }

  private static void delete(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> paths = Files.walk(folder)) {
        for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      }
    }
  }
}
