package org.ihdde.fmu.internal;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A temporary folder in which programs are run. Closing it deletes it. */
final class Workspace implements AutoCloseable {
  /** How a program ended, and what it printed. */
  record Exit(boolean succeeded, String output) {}

  private final Path folder;

  Workspace() throws IOException {
    folder = Files.createTempDirectory("ihdde-fmu");
  }

  /** Returns a program of the running JDK. */
  static String javaTool(String name) {
    return Path.of(System.getProperty("java.home"), "bin", name).toString();
  }

  Path resolve(String name) {
    return folder.resolve(name);
  }

  Exit run(List<String> command, Duration patience) throws IOException {
    Path log = resolve("output.log");
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      boolean ended = process.waitFor(patience.toSeconds(), TimeUnit.SECONDS);
      String output = new String(Files.readAllBytes(log), StandardCharsets.UTF_8).strip();
      return ended
          ? new Exit(process.exitValue() == 0, output)
          : new Exit(false, (output + "\nno end after " + patience.toSeconds() + " s").strip());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    } finally {
      process.destroyForcibly();
    }
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      // File.delete() also removes what is read-only on Windows, and leaves what is still in use.
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    }
  }
}
