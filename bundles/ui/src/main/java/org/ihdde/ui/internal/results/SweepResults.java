package org.ihdde.ui.internal.results;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ihdde.model.Model;
import org.ihdde.services.RunOptions;
import org.ihdde.services.SweepService;
import org.ihdde.services.Variation;
import org.ihdde.services.report.SweepPlot;
import org.ihdde.services.report.SweepTable;

/** The results of a sweep: curves over one varied name, or heat maps over two. */
public final class SweepResults {
  private SweepResults() {}

  public static Results of(
      SweepService service, Model model, RunOptions options, List<Variation> grid)
      throws IOException {
    boolean drawable = grid.stream().filter(axis -> axis.values().size() > 1).count() <= 2;
    Optional<SweepPlot> plot =
        drawable ? Optional.of(new SweepPlot(model, grid)) : Optional.empty();
    TableText text = new TableText();
    List<String> notes = new ArrayList<>();
    SweepTable table = new SweepTable(grid, text.csv(), plot, notes::add);
    service.sweep(model, options, grid, Runtime.getRuntime().availableProcessors(), table);
    table.summary().ifPresent(summary -> notes.add(0, summary));
    if (!drawable) {
      notes.add("a plot can show one or two varied names, not more");
    }
    String ending =
        model.getName()
            + " was swept over "
            + grid.stream().map(Variation::name).collect(Collectors.joining(" and "))
            + ".";
    return text.results(model, "Points", ending, table.allFailed(), plot.map(SweepPlot::figure))
        .withNotes(notes);
  }
}
