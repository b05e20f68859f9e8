package org.ihdde.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The zip, unpacked once for all tests under a path with spaces. */
final class Installation {
  private static final String NAME = "ihdde-" + System.getProperty("ihdde.version");
  private static final String NEEDS = "the zip is made by `mvn package`";
  private static Path home;

  private Installation() {}

  static synchronized Path home() throws IOException {
    if (home == null) {
      Path zip = Run.ROOT.resolve("bundles/cli/target/" + NAME + ".zip");
      assumeTrue(Files.exists(zip) || Boolean.getBoolean("ihdde.skipsFail"), NEEDS);
      assertThat(zip).as(NEEDS).exists();
      Path folder = Run.ROOT.resolve("tests/commands/target/Program Files");
      delete(folder);
      Files.createDirectories(folder);
      unpack(zip, folder);
      home = folder.resolve(NAME);
    }
    return home;
  }

  /** Returns the installed command, to be started in a folder. */
  static ProcessBuilder command(Path folder, Object... arguments) throws IOException {
    List<String> words = new ArrayList<>(List.of(home().resolve("bin/ihdde").toString()));
    Stream.of(arguments).forEach(argument -> words.add(argument.toString()));
    ProcessBuilder command = new ProcessBuilder(words).directory(folder.toFile());
    command.environment().put("JAVA_HOME", System.getProperty("java.home"));
    return command;
  }

  /** Keeps the modes, as unzip does. */
  private static void unpack(Path zip, Path folder) throws IOException {
    try (FileSystem archive =
            FileSystems.newFileSystem(zip, Map.of("enablePosixFileAttributes", true));
        Stream<Path> entries = Files.walk(archive.getPath(NAME))) {
      for (Path entry : entries.toList()) {
        Path file = Files.copy(entry, folder.resolve(entry.toString()));
        Files.setPosixFilePermissions(file, Files.getPosixFilePermissions(entry));
      }
    }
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
