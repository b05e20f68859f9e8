package org.ihdde.ui.internal.results;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ihdde.io.CsvWriter;
import org.ihdde.io.plot.Figure;
import org.ihdde.model.Model;

/** Takes a table as the command line writes it, to show and to save it as it is. */
final class TableText {
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final CsvWriter csv = new CsvWriter(bytes);

  CsvWriter csv() {
    return csv;
  }

  Results results(Model model, String title, String ending, boolean failed, Optional<Figure> figure)
      throws IOException {
    csv.flush();
    List<String> messages =
        Stream.concat(Stream.of(ending), figure.map(Figure::remark).stream())
            .filter(line -> !line.isEmpty())
            .toList();
    Sheet sheet = Sheet.ofCsv(title, bytes.toString(StandardCharsets.UTF_8));
    return new Results(
        model.getName(),
        messages,
        failed,
        Solution.NONE,
        figure,
        sheet,
        bytes::writeTo,
        Optional.empty(),
        Map.of());
  }
}
