package org.ihdde.io.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ihdde.io.TableException;
import org.ihdde.io.internal.table.ColumnNames.Match;
import org.jspecify.annotations.Nullable;

/** Finds the first row that names the time and a wanted column, with any separator. */
final class HeaderSearch {
  /** How many lines of titles and remarks may stand above the header. */
  private static final int MOST_LINES = 1000;

  /** How far a header that runs over several lines is followed. */
  private static final int LONGEST = 1 << 12;

  /** The rows that show whether they start with names. */
  private static final int SAMPLE = 20;

  private final String file;
  private final String text;
  private final ColumnNames names;

  /** The row that comes closest to a header so far. */
  private @Nullable Header nearest;

  private HeaderSearch(String file, String text, ColumnNames names) {
    this.file = file;
    this.text = text;
    this.names = names;
  }

  /**
   * Searches the start of a text. A title that mentions a day does not hide a header with {@code
   * time}.
   */
  static Header find(Text text, ColumnNames names) throws IOException, NoTable {
    HeaderSearch search = new HeaderSearch(text.file(), text.start(MOST_LINES + SAMPLE), names);
    Optional<Header> found = search.scan(false);
    found = found.isPresent() ? found : search.scan(true);
    return found
        .or(() -> Optional.ofNullable(search.nearest).filter(Header::isComplete))
        .orElseThrow(() -> new NoTable(search.refusal()));
  }

  private Optional<Header> scan(boolean otherTimes) throws TableException {
    int offset = 0;
    for (int line = 1; line <= MOST_LINES && offset < text.length(); line++) {
      int next = startOfNextLine(offset);
      Header best = null;
      for (Separator separator : Separator.values()) {
        Optional<List<String>> cells = rowAt(offset, next, separator);
        if (cells.isPresent()) {
          Map<String, Integer> columns = assign(line, cells.get(), separator, otherTimes);
          boolean rowNames = columns.size() > 1 && hasRowNames(next, separator, cells.get().size());
          best = better(best, new Header(line, offset, separator, cells.get(), columns, rowNames));
        }
      }
      if (best != null && best.isComplete() && isFollowedByTimes(best, next, otherTimes)) {
        return Optional.of(best);
      }
      nearest = best == null ? nearest : better(nearest, best);
      offset = next;
    }
    return Optional.empty();
  }

  /** Tells a header from a title such as "Dose over time", by the rows below it. */
  private boolean isFollowedByTimes(Header header, int next, boolean otherTimes) {
    if (!otherTimes
        && header.separator() != Separator.SPACES
        && !header.cells().get(0).startsWith("#")) {
      return true;
    }
    int time = header.position(ColumnNames.TIME) + (header.rowNames() ? 1 : 0);
    List<String> row =
        below(next).findFirst().flatMap(header.separator()::firstRow).orElse(List.of());
    return time < row.size()
        && (Numbers.startsLikeNumber(row.get(time)) || Stamp.parse(row.get(time)).isPresent());
  }

  private Stream<String> below(int next) {
    return text.substring(next).lines().map(String::stripTrailing).filter(line -> !line.isEmpty());
  }

  /**
   * A row with one cell too many may also have a decimal comma, or a remark beside it. So its first
   * cell must be quoted, or its number where commas do not part the cells.
   */
  private boolean hasRowNames(int next, Separator separator, int width) {
    List<String> lines = below(next).limit(SAMPLE).toList();
    for (int i = 0; i < lines.size(); i++) {
      List<String> row = separator.firstRow(lines.get(i)).orElse(List.of());
      if (row.size() != width + 1) {
        return false;
      }
      boolean counted = separator != Separator.COMMA && row.get(0).equals(Integer.toString(i + 1));
      if (!counted && !lines.get(i).startsWith("\"")) {
        return false;
      }
    }
    // Words at the end may be remarks, unless the first cell is a number that only R would quote.
    return !lines.isEmpty()
        && lines.stream()
            .allMatch(
                line ->
                    separator == Separator.SPACES || line.matches(".*(\\d|NA)|\"\\d+\".[^\"].*"));
  }

  private static Header better(@Nullable Header first, Header second) {
    return first == null || score(second) > score(first) ? second : first;
  }

  /** Prefers more known names, then a real separator to spaces, then more cells. */
  private static long score(Header header) {
    int width = header.cells().size();
    boolean separated = header.separator() != Separator.SPACES && width > 1;
    return (header.isComplete() ? 1L << 62 : 0)
        + (separated ? 1L << 61 : 0)
        + ((long) header.columns().size() << 32)
        + (separated ? width : Math.min(1, width));
  }

  private Optional<List<String>> rowAt(int offset, int next, Separator separator) {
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

  private int startOfNextLine(int offset) {
    int end = offset;
    while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
      end++;
    }
    return Math.min(text.length(), end + (text.startsWith("\r\n", end) ? 2 : 1));
  }

  /** Gives each name the column that is closest to it, and refuses a header with a tie. */
  private Map<String, Integer> assign(
      int line, List<String> cells, Separator separator, boolean otherTimes) throws TableException {
    List<Optional<Match>> matches = names.match(cells, otherTimes);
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
        if (earlier != null && otherTimes && name.equals(ColumnNames.TIME)) {
          ties.add(
              "both %s and %s could be the time; choose one, as with --column %s=time"
                  .formatted(
                      Wording.quote(cells.get(earlier)),
                      Wording.quote(cells.get(position)),
                      cells.get(position)));
        } else if (earlier != null) {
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

  private TableException refusal() {
    if (nearest == null || nearest.cells().isEmpty()) {
      return new TableException(file, 0, "the table is empty");
    }
    boolean timed = nearest.columns().containsKey(ColumnNames.TIME);
    return new TableException(
        file,
        nearest.line(),
        "%s; the header has %s. --column HEADING=%s gives a column its name"
            .formatted(
                timed
                    ? "no column is named after any of " + Wording.list(names.all())
                    : "no column is named `time`",
                Wording.list(nearest.cells()),
                timed ? "NAME" : "time"));
  }
}
