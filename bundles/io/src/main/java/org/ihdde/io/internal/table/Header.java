package org.ihdde.io.internal.table;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.ihdde.io.TableException;

/**
 * The row that names a table's columns.
 *
 * @param line counted from 1
 * @param offset where that line starts in the text
 * @param columns the position of {@code time} and of each wanted name that the table has
 * @param rowNames whether each row starts with a name that has no heading, as R writes it
 */
record Header(
    int line,
    int offset,
    Separator separator,
    List<String> cells,
    Map<String, Integer> columns,
    boolean rowNames) {

  int position(String name) {
    return Objects.requireNonNull(columns.get(name));
  }

  String heading(String name) {
    return cells.get(position(name));
  }

  boolean isLong() {
    return columns.containsKey(LongForm.VALUE);
  }

  boolean isComplete() {
    return columns.containsKey(ColumnNames.TIME) && columns.size() > 1;
  }

  /** Returns the headings of the columns that are not read, apart from some positions. */
  List<String> unused(Collection<Integer> used) {
    Set<Integer> read = new HashSet<>(columns.values());
    read.addAll(used);
    return IntStream.range(0, cells.size())
        .filter(position -> !cells.get(position).isEmpty() && !read.contains(position))
        .mapToObj(cells::get)
        .toList();
  }

  /** Returns the position of a heading that the user has named. */
  int find(String file, String heading, ColumnNames names) throws TableException {
    List<Predicate<String>> tests =
        List.of(
            heading::equals,
            cell -> ColumnNames.isAlike(cell, heading),
            cell -> names.meaning(cell).equals(heading));
    for (Predicate<String> test : tests) {
      int[] found = IntStream.range(0, cells.size()).filter(i -> test.test(cells.get(i))).toArray();
      if (found.length > 1) {
        throw new TableException(
            file,
            line,
            "columns %s and %s are both `%s`; rename one"
                .formatted(found[0] + 1, found[1] + 1, heading));
      } else if (found.length == 1) {
        return found[0];
      }
    }
    throw new TableException(
        file,
        line,
        "no column is named " + Wording.quote(heading) + "; the header has " + Wording.list(cells));
  }
}
