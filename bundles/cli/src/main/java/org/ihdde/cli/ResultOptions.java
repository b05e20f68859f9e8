package org.ihdde.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Optional;
import org.ihdde.io.CsvWriter;
import org.ihdde.io.plot.Figure;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where the table and the plot go. */
final class ResultOptions {
  static final String OUTPUT = "Write the table to this file, not to standard output.";

  @Option(
      names = {"-o", "--output"},
      order = 1,
      paramLabel = "FILE",
      description = OUTPUT)
  @Nullable Path output;

  @Option(
      names = "--plot",
      order = 2,
      paramLabel = "FILE",
      description = "Draw the result into an .svg or .png file.")
  @Nullable Path plot;

  /** An image file that waits for its figure. */
  record Image(Figure.Format format, OutputStream out) {
    void draw(Figure figure) throws IOException {
      figure.write(format, out);
    }
  }

  CsvWriter openTable(Outputs outputs) throws IOException {
    return new CsvWriter(outputs.open(output));
  }

  Optional<Image> openImage(Outputs outputs) throws IOException {
    if (plot == null) {
      return Optional.empty();
    }
    Optional<Figure.Format> format = Figure.Format.of(plot);
    if (format.isEmpty()) {
      throw new IllegalArgumentException("--plot needs an .svg or .png file, not " + plot);
    }
    return Optional.of(new Image(format.get(), outputs.open(plot)));
  }
}
