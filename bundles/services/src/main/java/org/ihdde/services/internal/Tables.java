package org.ihdde.services.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Collection;
import java.util.function.Consumer;
import org.ihdde.io.Table;
import org.ihdde.solver.Problem;

/** Reads a table for a problem, and passes on what its user should know. */
final class Tables {
  private Tables() {}

  static Table read(Path file, Collection<String> wanted, Problem problem, Consumer<String> notes)
      throws IOException {
    Table table = Table.read(file, wanted);
    table.notes().forEach(notes);
    for (String name : table.names()) {
      int position = problem.indexOf(name);
      String declared = position < 0 ? "" : problem.variables().get(position).unit();
      String given = table.unit(name);
      if (!declared.isEmpty() && !given.isEmpty() && !plain(declared).equals(plain(given))) {
        notes.accept(
            "%s: `%s` is in %s here, but in %s in the model; its numbers are not converted"
                .formatted(file, name, given, declared));
      }
    }
    return table;
  }

  /** Makes {@code m/s²} and {@code m / s^2} the same. Letter case counts: mM is not mm. */
  private static String plain(String unit) {
    return Normalizer.normalize(unit, Normalizer.Form.NFKC).replaceAll("[ ^]", "");
  }
}
