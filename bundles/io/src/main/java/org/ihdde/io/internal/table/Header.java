package org.ihdde.io.internal.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ihdde.io.TableException;
import org.ihdde.io.internal.table.ColumnNames.Match;
import org.jspecify.annotations.Nullable;

/**
 * The row that names a table's columns.
 *
 * @param line counted from 1
 * @param offset where that line starts in the text
 * @param columns the position of {@code time} and of each wanted name that the table has
 */
record Header(
    int line, int offset, Separator separator, List<String> cells, Map<String, Integer> columns) {

  /** How many lines of titles and remarks may stand above the header. */
  private static final int MOST_LINES = 1000;

  /** How far a header that runs over several lines is followed. */
  private static final int LONGEST = 1 << 12;

  /** Finds the first row that names the time and a wanted column, with any separator. */
  static Header find(String file, String text, Collection<String> wanted) throws TableException {
    ColumnNames names = new ColumnNames(wanted);
    Header nearest = null;
    int offset = 0;
    for (int line = 1; line <= MOST_LINES && offset < text.length(); line++) {
      int next = startOfNextLine(text, offset);
      Header best = null;
      for (Separator separator : Separator.values()) {
        Optional<List<String>> cells = rowAt(text, offset, next, separator);
        if (cells.isPresent()) {
          Map<String, Integer> columns = assign(file, line, cells.get(), names, separator);
          best = better(best, new Header(line, offset, separator, cells.get(), columns));
        }
      }
      if (best != null && best.isComplete() && best.isFollowedByNumbers(text, next)) {
        return best;
      }
      nearest = best == null ? nearest : better(nearest, best);
      offset = next;
    }
    if (nearest != null && nearest.isComplete()) {
      return nearest;
    }
    throw refusal(file, nearest, wanted);
  }

  /** Returns the headings of the columns that are not read. */
  List<String> unused() {
    return IntStream.range(0, cells.size())
        .filter(position -> !cells.get(position).isEmpty() && !columns.containsValue(position))
        .mapToObj(cells::get)
        .toList();
  }

  private boolean isComplete() {
    return columns.containsKey(ColumnNames.TIME) && columns.size() > 1;
  }

  /** Tells a header from a title such as "Dose over time", by the rows below it. */
  private boolean isFollowedByNumbers(String text, int next) {
    if (separator != Separator.SPACES && !cells.get(0).startsWith("#")) {
      return true;
    }
    int time = columns.getOrDefault(ColumnNames.TIME, 0);
    String below = text.substring(next, Math.min(text.length(), next + LONGEST)).stripLeading();
    List<String> row = separator.firstRow(below).orElse(List.of());
    return time < row.size() && Numbers.startsLikeNumber(row.get(time));
  }

  private static Header better(@Nullable Header first, Header second) {
    return first == null || second.score() > first.score() ? second : first;
  }

  /** Prefers more known names, then a real separator to spaces, then more cells. */
  private long score() {
    boolean separated = separator != Separator.SPACES && cells.size() > 1;
    return (isComplete() ? 1L << 62 : 0)
        + (separated ? 1L << 61 : 0)
        + ((long) columns.size() << 32)
        + (separated ? cells.size() : Math.min(1, cells.size()));
  }

  private static Optional<List<String>> rowAt(
      String text, int offset, int next, Separator separator) {
    String line = text.substring(offset, next);
    // Between spaces, the mark of a comment would count as a column.
    if (separator == Separator.SPACES) {
      return separator.firstRow(line.replaceFirst("^\\s*#\\s+", "#"));
    }
    return separator
        .firstRow(line)
        .or(
            () ->
                separator.firstRow(
                    text.substring(offset, Math.min(text.length(), next + LONGEST))));
  }

  private static int startOfNextLine(String text, int offset) {
    int end = offset;
    while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
      end++;
    }
    return Math.min(text.length(), end + (text.startsWith("\r\n", end) ? 2 : 1));
  }

  /** Gives each name the column that is closest to it, and refuses a header with a tie. */
  private static Map<String, Integer> assign(
      String file, int line, List<String> cells, ColumnNames names, Separator separator)
      throws TableException {
    List<Optional<Match>> matches = cells.stream().map(names::match).toList();
    Map<String, Integer> closest = new HashMap<>();
    for (Optional<Match> match : matches) {
      match.ifPresent(m -> m.names().forEach(name -> closest.merge(name, m.distance(), Math::min)));
    }
    Map<String, Integer> columns = new LinkedHashMap<>();
    List<String> ties = new ArrayList<>();
    for (int position = 0; position < cells.size(); position++) {
      Match match = matches.get(position).orElse(new Match(List.of(), 0));
      List<String> meant =
          match.names().stream()
              .filter(name -> closest.getOrDefault(name, 0) == match.distance())
              .toList();
      if (meant.size() > 1) {
        ties.add(
            "the column `%s` could be %s; spell it as the model does"
                .formatted(cells.get(position), String.join(" or ", meant)));
      }
      for (String name : meant) {
        Integer earlier = columns.putIfAbsent(name, position);
        if (earlier != null) {
          ties.add(
              "columns %s and %s are both `%s`; rename one, or put replicates in rows of their own"
                  .formatted(earlier + 1, position + 1, name));
        }
      }
    }
    if (!ties.isEmpty() && columns.containsKey(ColumnNames.TIME) && columns.size() > 1) {
      if (separator == Separator.SPACES) {
        return Map.of();
      }
      throw new TableException(file, line, ties.get(0));
    }
    return columns;
  }

  private static TableException refusal(
      String file, @Nullable Header nearest, Collection<String> wanted) {
    if (nearest == null || nearest.cells.isEmpty()) {
      return new TableException(file, 0, "the table is empty");
    }
    String missing =
        nearest.columns.containsKey(ColumnNames.TIME)
            ? "no column is named after any of " + Wording.list(wanted)
            : "no column is named `time`";
    return new TableException(
        file, nearest.line, missing + "; the header has " + Wording.list(nearest.cells));
  }
}
