package org.ihdde.maven;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.ihdde.io.FileErrors;
import org.ihdde.io.OutputFile;

/**
 * Remembers what a goal has read and written for a model, and the warnings that it gave. It goes by
 * the contents of files, since a checkout or a copy changes their times.
 */
final class Stamp {
  private final Path file;
  private final String sources;
  private final List<Path> outputs;

  /** Reads the inputs now, so that a change during the work shows in the next build. */
  Stamp(Path file, String configuration, List<Path> inputs, List<Path> outputs) throws IOException {
    this.file = file;
    this.sources = digest(configuration, inputs);
    this.outputs = outputs;
  }

  /** Returns the warnings of the last time, if nothing has changed since. */
  Optional<List<String>> warningsIfCurrent() throws IOException {
    if (!Files.isRegularFile(file) || !outputs.stream().allMatch(Files::isRegularFile)) {
      return Optional.empty();
    }
    List<String> lines =
        new String(Files.readAllBytes(file), StandardCharsets.UTF_8).lines().toList();
    return !lines.isEmpty() && lines.get(0).equals(digest(sources, outputs))
        ? Optional.of(lines.subList(1, lines.size()))
        : Optional.empty();
  }

  void write(Collection<String> warnings) throws IOException {
    Files.createDirectories(file.resolveSibling(""));
    try (OutputFile out = OutputFile.open(file)) {
      out.write(
          (digest(sources, outputs) + "\n" + String.join("\n", warnings))
              .getBytes(StandardCharsets.UTF_8));
      out.commit();
    }
  }

  private static String digest(String text, List<Path> files) throws IOException {
    MessageDigest digest;
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException everyJdkHasIt) {
      throw new IllegalStateException(everyJdkHasIt);
    }
    digest.update(text.getBytes(StandardCharsets.UTF_8));
    for (Path each : files) {
      try (InputStream contents = new DigestInputStream(Files.newInputStream(each), digest)) {
        long size = contents.transferTo(OutputStream.nullOutputStream());
        digest.update((each + " " + size).getBytes(StandardCharsets.UTF_8));
      } catch (IOException failure) {
        throw FileErrors.cannotRead(each, failure);
      }
    }
    return HexFormat.of().formatHex(digest.digest());
  }
}
