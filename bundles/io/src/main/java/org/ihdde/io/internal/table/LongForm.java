package org.ihdde.io.internal.table;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.ihdde.io.TableException;

/** Sorts the rows of the long form {@code time,variable,value} into a column for each variable. */
final class LongForm {
  /** The names under which a header has the three columns. No model can have them. */
  static final String VARIABLE = "(variable)";

  static final String VALUE = "(value)";
  static final String DEVIATION = "(sd)";

  /** Each name's usual headings. */
  static final Map<String, Set<String>> HEADINGS =
      Map.of(
          VARIABLE,
              Set.of(
                  "VARIABLE",
                  "VAR",
                  "NAME",
                  "KEY",
                  "OBSERVABLE",
                  "OBSERVABLEID",
                  "SPECIES",
                  "SIGNAL"),
          VALUE, Set.of("VALUE", "VAL", "MEASUREMENT"),
          DEVIATION, Set.of("SD", "SIGMA", "STD", "VALUE SD"));

  private final String file;
  private final ColumnNames names;
  private final Map<String, Optional<String>> known = new LinkedHashMap<>();
  private final Map<String, String> cells = new HashMap<>();
  private final Map<String, BitSet> rows = new LinkedHashMap<>();

  LongForm(String file, ColumnNames names) {
    this.file = file;
    this.names = names;
  }

  /** Returns whether the variable of a row is wanted. */
  boolean wants(int line, String cell) throws TableException {
    if (!known.containsKey(cell)) {
      List<String> meant = names.match(cell).map(ColumnNames.Match::names).orElse(List.of());
      if (meant.size() > 1) {
        throw new TableException(
            file,
            line,
            "the variable %s could be %s; spell it as the model does"
                .formatted(Wording.quote(cell), String.join(" or ", meant)));
      }
      Optional<String> name =
          meant.stream().filter(each -> !each.equals(ColumnNames.TIME)).findAny();
      known.put(cell, name);
      // `s` beside `S` is another variable, and no slip of the pen.
      String earlier = name.isPresent() ? cells.putIfAbsent(name.get(), cell) : null;
      if (earlier != null) {
        throw new TableException(
            file,
            line,
            "the variables %s and %s are both `%s`; rename one"
                .formatted(Wording.quote(earlier), Wording.quote(cell), name.get()));
      }
    }
    return known.getOrDefault(cell, Optional.empty()).isPresent();
  }

  /** Notes the row of a wanted variable. */
  void add(int row, String cell) {
    known
        .getOrDefault(cell, Optional.empty())
        .ifPresent(name -> rows.computeIfAbsent(name, key -> new BitSet()).set(row));
  }

  List<String> unused() {
    return known.keySet().stream()
        .filter(cell -> known.getOrDefault(cell, Optional.empty()).isEmpty())
        .toList();
  }

  /** Replaces the columns of values and deviations by those of the variables. */
  void spread(Map<String, IntToDoubleFunction> columns, Map<String, String> units) {
    IntToDoubleFunction values = Objects.requireNonNull(columns.remove(VALUE));
    IntToDoubleFunction deviations = columns.remove(DEVIATION);
    rows.forEach(
        (name, own) -> {
          columns.put(name, row -> own.get(row) ? values.applyAsDouble(row) : Double.NaN);
          units.put(name, ColumnNames.unit(cells.getOrDefault(name, ""), name));
          if (deviations != null && names.wants(name + "_sd")) {
            columns.putIfAbsent(
                name + "_sd", row -> own.get(row) ? deviations.applyAsDouble(row) : Double.NaN);
          }
        });
  }
}
