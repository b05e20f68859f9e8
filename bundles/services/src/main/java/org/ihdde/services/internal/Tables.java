package org.ihdde.services.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.ihdde.io.Decimals;
import org.ihdde.io.Table;
import org.ihdde.io.TableOptions;
import org.ihdde.solver.Problem;
import org.ihdde.solver.Variable;

/** Reads a table for a model, and passes on what its user should know. */
final class Tables {
  /** Times are far from a span if they lie this many times its length, and theirs, beyond it. */
  private static final double FAR = 10;

  /** What a heading can be read as, apart from the model's names. */
  private static final Pattern GENERIC = Pattern.compile("time\\b.*|time_.+|variable|value|sd");

  private Tables() {}

  static Table read(Path file, Collection<String> wanted, Setup setup, TableOptions given)
      throws IOException {
    Problem problem = setup.problem();
    Consumer<String> notes = setup.options().notes();
    Map<String, String> columns = setup.options().columns();
    columns.values().forEach(name -> requireKnown(name, setup));
    List<String> units = problem.variables().stream().map(Variable::unit).distinct().toList();
    double start = Span.of(problem, setup.settings()).start();
    Table table = Table.read(file, wanted, given.withColumns(columns).withModel(units, start));
    table.notes().forEach(notes);
    for (String name : table.names()) {
      int position = problem.indexOf(name);
      String declared = position < 0 ? "" : problem.variables().get(position).unit();
      String unit = table.unit(name);
      if (!declared.isEmpty() && !unit.isEmpty() && !plain(declared).equals(plain(unit))) {
        notes.accept(
            "%s: `%s` is in %s here, but in %s in the model; its numbers are not converted"
                .formatted(table.name(), name, unit, declared));
      }
    }
    return table;
  }

  private static void requireKnown(String name, Setup setup) {
    if (!GENERIC.matcher(name).matches() && setup.problem().indexOf(name) < 0) {
      setup.names().select(name.replaceFirst("_sd$", ""), Names.Use.FIND);
    }
  }

  /** Makes {@code m/s²} and {@code m / s^2} the same. Letter case counts: mM is not mm. */
  private static String plain(String unit) {
    return Normalizer.normalize(unit, Normalizer.Form.NFKC).replaceAll("[ ^]", "");
  }

  /** Returns a sentence if some times all lie far from a span, as serial dates or years do. */
  static Optional<String> farOutside(double first, double last, Span span) {
    double gap = Math.max(first - span.stop(), span.start() - last);
    return gap > FAR * Math.max(span.stop() - span.start(), last - first)
        ? Optional.of(
            describe(first, last, "lie far outside", span)
                + "; write them as dates, or count them as the model does")
        : Optional.empty();
  }

  /** Returns a sentence if some times go on far beyond a span, as they do in another unit. */
  static Optional<String> farBeyond(double first, double last, Span span) {
    return last - span.stop() > FAR * (span.stop() - span.start())
        ? Optional.of(describe(first, last, "reach far outside", span) + "; check their unit")
        : Optional.empty();
  }

  private static String describe(double first, double last, String verb, Span span) {
    return "the times %s .. %s %s the model's time span, %s .. %s"
        .formatted(
            Decimals.exact(first),
            Decimals.exact(last),
            verb,
            Decimals.exact(span.start()),
            Decimals.exact(span.stop()));
  }
}
