package org.ihdde.ui.internal.results;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.ihdde.io.CsvWriter;
import org.ihdde.io.OutputFile;

/** What a run leaves for the view to show and to save. */
public final class Results {
  /** Writes the results in the form that the command line gives them. */
  interface Csv {
    void write(CsvWriter out) throws IOException;
  }

  private final List<String> messages;
  private final List<Curve> curves;
  private final List<Double> events;
  private final Sheet sheet;
  private final Csv csv;

  Results(List<String> messages, List<Curve> curves, List<Double> events, Sheet sheet, Csv csv) {
    this.messages = messages;
    this.curves = curves;
    this.events = events;
    this.sheet = sheet;
    this.csv = csv;
  }

  /** Returns these results with more sentences for the user. */
  public Results withNotes(List<String> notes) {
    List<String> all = Stream.concat(messages.stream(), notes.stream()).distinct().toList();
    return new Results(all, curves, events, sheet, csv);
  }

  /** Returns how the run ended, then any notes. */
  List<String> messages() {
    return messages;
  }

  List<Curve> curves() {
    return curves;
  }

  List<Double> events() {
    return events;
  }

  Sheet sheet() {
    return sheet;
  }

  /** Writes the file whole or not at all. */
  void save(Path file) throws IOException {
    try (OutputFile out = OutputFile.open(file)) {
      CsvWriter writer = new CsvWriter(out);
      csv.write(writer);
      writer.flush();
      out.commit();
    }
  }
}
