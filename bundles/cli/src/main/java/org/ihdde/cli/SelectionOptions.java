package org.ihdde.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ihdde.services.RunOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What goes into a run from a table, and which variables come out. */
final class SelectionOptions {
  @Option(
      names = "--of",
      order = 12,
      paramLabel = "NAME",
      split = Arguments.BETWEEN_NAMES,
      splitSynopsisLabel = ",",
      description = "Only these variables.")
  List<String> variables = new ArrayList<>();

  @Option(
      names = "--input",
      order = 22,
      paramLabel = "FILE",
      description =
          "Drive inputs from a table with a time column, or from standard input for -. It is interpolated linearly; a repeated"
              + " time is a jump. Booleans and integers hold until the next row.")
  @Nullable Path table;

  @Option(
      names = "--column",
      order = 23,
      paramLabel = "HEADING=NAME",
      converter = Arguments.ToColumn.class,
      description = "Read the column with this heading as a variable, or as time. Repeatable.")
  List<Arguments.Column> columns = new ArrayList<>();

  RunOptions applyTo(RunOptions options, Outputs outputs) throws IOException {
    outputs.reads(table);
    RunOptions chosen = table == null ? options : options.withInputTable(table);
    for (Arguments.Column column : columns) {
      chosen = chosen.withColumn(column.heading(), column.name());
    }
    return chosen.withVariables(variables);
  }
}
