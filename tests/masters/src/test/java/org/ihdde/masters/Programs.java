package org.ihdde.masters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs compilers and other tools. */
final class Programs {
  private Programs() {}

  /** Returns a program on the PATH. Without it a test is skipped, except in CI, where it fails. */
  static String require(String name) {
    List<File> found =
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .map(folder -> new File(folder, name))
            .filter(File::canExecute)
            .toList();
    assumeTrue(!found.isEmpty() || System.getenv("CI") != null, name + " is not installed");
    assertThat(found).as(name).isNotEmpty();
    return found.get(0).toString();
  }

  /** Returns the output of a program that must succeed. Strings are split at their spaces. */
  static String run(Path folder, Object... words) {
    List<String> command =
        Stream.of(words)
            .flatMap(
                word ->
                    word instanceof String text
                        ? Stream.of(text.split(" "))
                        : Stream.of(word.toString()))
            .toList();
    require(command.get(0));
    try {
      Path log = Files.createTempFile(Path.of("target"), "program", ".log");
      Process process =
          new ProcessBuilder(command)
              .directory(folder.toFile())
              .redirectErrorStream(true)
              .redirectOutput(log.toFile())
              .start();
      boolean succeeded = process.waitFor(5, TimeUnit.MINUTES) && process.exitValue() == 0;
      process.destroyForcibly();
      String output = Files.readString(log);
      Files.delete(log);
      assertThat(succeeded).as("%s%n%s", command, output).isTrue();
      return output;
    } catch (IOException | InterruptedException e) {
      throw new AssertionError(e);
    }
  }
}
