package org.ihdde.cli;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ihdde.io.FileErrors;
import org.ihdde.io.OutputFile;
import org.jspecify.annotations.Nullable;

/**
 * The files of one command. They are opened before the work, so that a bad path wastes none of it,
 * and put in place together after it.
 */
final class Outputs implements Closeable {
  private final Console console;
  private final List<Path> inputs = new ArrayList<>();
  private final List<Path> claimed = new ArrayList<>();
  private final List<OutputFile> files = new ArrayList<>();

  Outputs(Console console) {
    this.console = console;
  }

  /** Protects a file that the command reads from being written. */
  void reads(@Nullable Path input) throws IOException {
    if (input != null) {
      for (Path output : claimed) {
        requireApart(input, output);
      }
      inputs.add(input);
    }
  }

  /** Opens a file, or standard output for none or for {@code -}. */
  OutputStream open(@Nullable Path path) throws IOException {
    if (path == null || path.toString().equals("-")) {
      return console.out();
    }
    claim(path);
    OutputFile file = OutputFile.open(path);
    files.add(file);
    console.outlastReader();
    return file;
  }

  /** Refuses a path that the command already reads or writes, or that has no folder. */
  void claim(Path path) throws IOException {
    Path folder = path.toAbsolutePath().getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      throw FileErrors.cannotWrite(path, new NoSuchFileException(folder.toString()));
    }
    for (Path input : inputs) {
      requireApart(input, path);
    }
    for (Path other : claimed) {
      if (same(path, other)) {
        throw new IllegalArgumentException("two results cannot both go to " + path);
      }
    }
    claimed.add(path);
  }

  private static void requireApart(Path input, Path output) throws IOException {
    if (same(input, output)) {
      throw new IllegalArgumentException(
          "this command reads " + input + ", and will not write over it");
    }
  }

  private static boolean same(Path one, Path other) throws IOException {
    if (Files.exists(one) && Files.exists(other)) {
      return Files.isRegularFile(one) && Files.isSameFile(one, other);
    }
    return one.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
  }

  void commit() throws IOException {
    for (OutputFile file : files) {
      file.commit();
    }
  }

  @Override
  public void close() throws IOException {
    for (OutputFile file : files) {
      file.close();
    }
  }
}
