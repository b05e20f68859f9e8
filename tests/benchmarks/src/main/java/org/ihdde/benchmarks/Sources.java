package org.ihdde.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.ihdde.compiler.Compilation;
import org.ihdde.model.InvalidModelException;
import org.ihdde.model.Models;
import org.ihdde.solver.Problem;

/** Compiles the models that benchmarks solve. */
final class Sources {
  static final Path ROOT = Path.of(System.getProperty("ihdde.root", "."));

  private Sources() {}

  static Problem reference(String name) {
    try {
      return text(
          Files.readString(
              ROOT.resolve("tests/reference/src/test/resources/problems/" + name + ".ihdde")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Problem text(String source) {
    try {
      return Compilation.of(Models.parse(source, "benchmark.ihdde").model()).problem();
    } catch (InvalidModelException e) {
      throw new IllegalArgumentException(e);
    }
  }
}
