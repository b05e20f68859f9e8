package org.ihdde.ui.internal.results;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ihdde.io.plot.Figure;

/**
 * What a run leaves for the view to show and to save.
 *
 * @param messages how the run ended, then any notes
 * @param figure the plot of a task whose results are no curves over time
 * @param csv writes the results as the command line does
 * @param tuning the way to solve again with other parameters
 * @param estimates the values that a fit has found, to be written into the model
 */
public record Results(
    String title,
    List<String> messages,
    boolean failed,
    Solution solution,
    Optional<Figure> figure,
    Sheet sheet,
    Csv csv,
    Optional<Tuning> tuning,
    Map<String, Double> estimates) {
  /** Writes a table as CSV. */
  interface Csv {
    void write(OutputStream out) throws IOException;
  }

  /** Returns these results with more sentences for the user. */
  public Results withNotes(List<String> notes) {
    List<String> all = Stream.concat(messages.stream(), notes.stream()).distinct().toList();
    return new Results(title, all, failed, solution, figure, sheet, csv, tuning, estimates);
  }
}
