package org.ihdde.commands;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;

/** Tests that have a folder for their files. */
abstract class InFolder {
  /** x is exp(-k t), and doubles at t = 1. */
  static final String DECAY =
      """
      model Decay "a dose that wears off"
      time 0 .. 2
      parameter k: 1/h = 1
      state x: mg = 1
      x' = -k * x
      at 1 { x := 2 * x }
      """;

  @TempDir Path folder;

  Path file(String name, String content) {
    try {
      return Files.writeString(folder.resolve(name), content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Path model(String text) {
    return file("model.ihdde", text);
  }
}
