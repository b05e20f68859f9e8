package org.ihdde.commands;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.ihdde.cli.Main;

/** What a user sees of a command: its exit status, its standard output and its standard error. */
record Run(int status, String out, String err) {
  static final Path ROOT = Path.of(System.getProperty("ihdde.root"));
  static final Path EPIDEMIC = ROOT.resolve("examples/epidemic.ihdde");
  static final Path PROBLEMS = ROOT.resolve("tests/reference/src/test/resources/problems");

  /** Runs a command in this process. */
  static Run ihdde(Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Main.run(out, err, Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Runs a process of its own. */
  static Run of(ProcessBuilder command) throws IOException, InterruptedException {
    Path out = Files.createTempFile("out", null);
    Path err = Files.createTempFile("err", null);
    Process process = command.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      assertThat(process.waitFor(3, TimeUnit.MINUTES)).as("ends in time").isTrue();
      return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
    } finally {
      process.destroyForcibly();
      Files.delete(out);
      Files.delete(err);
    }
  }

  /** Returns the table of a command that has to succeed. */
  Csv table() {
    assertThat(status).as(err).isZero();
    return Csv.parse(out);
  }

  void assertDone() {
    assertThat(status).as(err).isZero();
  }

  /** Asserts status 2, no result, and a message with these parts but no stack trace. */
  void assertRefused(String... parts) {
    assertThat(err).contains(parts).doesNotContain("Exception", "\tat ");
    assertThat(out).isEmpty();
    assertThat(status).isEqualTo(2);
  }

  /** Asserts status 1, and a message with these parts but no stack trace. */
  void assertFailed(String... parts) {
    assertThat(err).contains(parts).doesNotContain("Exception", "\tat ");
    assertThat(status).isEqualTo(1);
  }
}
