package org.ihdde.io.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.ihdde.io.Table;
import org.ihdde.io.TableException;
import org.ihdde.io.TableOptions;

/** Reads the rows below a table's header. */
public final class TableReader {
  private static final int MOST_NOTES = 5;

  /** What stands in place of the time in a row that sums up the others. */
  private static final Pattern SUMMARY =
      Pattern.compile(
          "((grand|sub) ?)?(totals?|sum|mean|average|avg|median|sd|std|stdev|sem|min(imum)?|max(imum)?|count|summe|gesamt|mittelwert|moyenne|totale|media) ?:?",
          Pattern.CASE_INSENSITIVE);

  private final String file;
  private final Header header;
  private final ColumnNames wanted;
  private final TableOptions options;

  /** The names of the columns that hold numbers, and their positions. */
  private final List<String> names;

  private final int[] positions;
  private final int timeColumn;
  private final NumberColumns numbers;
  private final TimeColumn times;
  private final Optional<LongForm> longForm;
  private final OptionalInt groupPosition;
  private final Map<String, IntStream.Builder> groups = new LinkedHashMap<>();
  private final Lines lines = new Lines();
  private final List<String> notes = new ArrayList<>();
  private OptionalInt datePosition = OptionalInt.empty();
  private int remarks;

  private TableReader(String file, Header header, ColumnNames wanted, TableOptions options)
      throws TableException {
    this.file = file;
    this.header = header;
    this.wanted = wanted;
    this.options = options;
    names =
        header.columns().keySet().stream().filter(name -> !name.equals(LongForm.VARIABLE)).toList();
    positions = names.stream().mapToInt(header::position).toArray();
    timeColumn = names.indexOf(ColumnNames.TIME);
    numbers =
        new NumberColumns(
            file,
            names.stream()
                .map(name -> name.startsWith("(") ? header.heading(name) : name)
                .toList());
    String heading = header.heading(ColumnNames.TIME);
    times = new TimeColumn(file, heading, wanted.meaning(heading), numbers, timeColumn);
    longForm = header.isLong() ? Optional.of(new LongForm(file, wanted)) : Optional.empty();
    groupPosition =
        options.groups().isPresent()
            ? OptionalInt.of(header.find(file, options.groups().get(), wanted))
            : OptionalInt.empty();
  }

  /** Reads a table as {@link Table#read} describes. */
  public static Table read(Content content, Collection<String> names, TableOptions options)
      throws IOException {
    ColumnNames wanted = new ColumnNames(names, options.columns());
    return Workbook.read(
        content,
        (sheet, notes) -> {
          Text text =
              Text.of(
                  sheet,
                  Stream.concat(names.stream(), options.columns().keySet().stream()).toList());
          Header header = HeaderSearch.find(text, wanted);
          TableReader reader = new TableReader(text.file(), header, wanted, options);
          text.read(header.offset(), header.line(), header.separator(), reader::readRow);
          return reader.finish(notes);
        });
  }

  private Table finish(List<String> earlier) throws TableException {
    List<String> others = longForm.map(LongForm::unused).orElse(List.of());
    if (lines.rows() == 0) {
      throw new TableException(
          file,
          header.line(),
          others.isEmpty()
              ? "the table has a header, but no rows"
              : "no row is for any of "
                  + Wording.list(wanted.all())
                  + "; the variables are "
                  + Wording.list(others));
    }
    if (remarks > MOST_NOTES) {
      notes.add(file + ": " + (remarks - MOST_NOTES) + " more lines are skipped");
    }
    List<Doubles> values = numbers.finish(header.separator(), notes::add);
    Optional<ParsedTable.Calendar> calendar = times.finish(options, notes::add);
    Map<String, IntToDoubleFunction> columns = new LinkedHashMap<>();
    Map<String, String> units = new HashMap<>();
    for (int column = 0; column < names.size(); column++) {
      String name = names.get(column);
      units.put(
          name,
          ColumnNames.unit(header.heading(name), wanted.renames(header.heading(name)) ? "" : name));
      if (column != timeColumn) {
        columns.put(name, values.get(column)::get);
      }
    }
    longForm.ifPresent(form -> form.spread(columns, units));
    notes.addAll(0, leftOut(others, columns.keySet()));
    notes.addAll(0, earlier);
    Map<String, int[]> members = new LinkedHashMap<>();
    groups.forEach((name, rows) -> members.put(name, rows.build().toArray()));
    Doubles seconds = calendar.map(each -> each.dates().seconds()).orElse(values.get(timeColumn));
    if (calendar.isPresent() && calendar.get().dates().kind() == Stamp.Kind.CLOCK) {
      requireOneDay(
          seconds,
          members.isEmpty()
              ? List.of(IntStream.range(0, lines.rows()).toArray())
              : members.values());
    }
    var rows =
        new ParsedTable.Rows(
            file, lines, seconds, calendar, columns, units, members, List.copyOf(notes));
    return ParsedTable.of(rows, lines.rows(), row -> row);
  }

  private List<String> leftOut(List<String> variables, Set<String> found) {
    List<String> sentences = new ArrayList<>();
    List<String> unused =
        header.unused(
            IntStream.concat(groupPosition.stream(), datePosition.stream()).boxed().toList());
    if (!unused.isEmpty()) {
      sentences.add(file + ": columns that are not used: " + Wording.list(unused));
    }
    if (!variables.isEmpty()) {
      sentences.add(file + ": variables that are not used: " + Wording.list(variables));
    }
    options
        .columns()
        .forEach(
            (heading, name) -> {
              if (wanted.wants(name) && !name.equals(ColumnNames.TIME) && !found.contains(name)) {
                sentences.add(
                    "%s: there is no column %s to read as `%s`"
                        .formatted(file, Wording.quote(heading), name));
              }
            });
    return sentences;
  }

  /** A clock time before the first may belong to the next day. */
  private void requireOneDay(Doubles seconds, Collection<int[]> members) throws TableException {
    for (int[] rows : members) {
      for (int row : rows) {
        if (seconds.get(row) < seconds.get(rows[0])) {
          throw new TableException(
              file, lines.of(row), "this clock time lies before the first; add the dates");
        }
      }
    }
  }

  private void readRow(int line, CSVRecord record) throws TableException {
    List<String> whole = header.separator().cells(record);
    if (line == header.line()
        || whole.isEmpty()
        || isComment(whole.get(0))
        || whole.equals(header.cells())) {
      return;
    }
    List<String> cells = header.rowNames() ? whole.subList(1, whole.size()) : whole;
    String time = cell(cells, positions[timeColumn]);
    if (!Numbers.startsLikeNumber(time) && Stamp.parse(time).isEmpty()) {
      if (IntStream.of(positions)
          .noneMatch(position -> Numbers.startsLikeNumber(cell(cells, position)))) {
        skip(line, whole, "a line without numbers is skipped");
        return;
      } else if (whole.stream().anyMatch(cell -> SUMMARY.matcher(cell).matches())
          && (Numbers.isMissing(time) || SUMMARY.matcher(time).matches())) {
        skip(line, whole, "a row that sums up others is left out");
        return;
      }
    }
    requireNothingShifted(line, record, cells);
    if (Numbers.isMissing(time)) {
      throw new TableException(file, line, "this row has values, but no time");
    }
    if (longForm.isPresent()) {
      String variable = cell(cells, header.position(LongForm.VARIABLE));
      if (!longForm.get().wants(line, variable)) {
        return;
      }
      longForm.get().add(lines.rows(), variable);
    }
    times.add(line, withDate(time, cells));
    for (int column = 0; column < names.size(); column++) {
      if (column != timeColumn) {
        numbers.add(column, line, cell(cells, positions[column]));
      }
    }
    if (groupPosition.isPresent()) {
      addToGroup(line, cell(cells, groupPosition.getAsInt()));
    }
    lines.add(line);
  }

  /** Loggers write the date and the clock time in two columns. */
  private String withDate(String time, List<String> cells) {
    if (lines.rows() == 0 && Stamp.isClock(time)) {
      datePosition =
          IntStream.range(0, header.cells().size())
              .filter(i -> i != positions[timeColumn] && TimeHeadings.isDate(header.cells().get(i)))
              .findFirst();
    }
    return datePosition.isEmpty()
        ? time
        : cell(cells, datePosition.getAsInt()).replaceFirst("T00:00:00$", "") + " " + time;
  }

  private void addToGroup(int line, String name) throws TableException {
    if (name.isEmpty()) {
      throw new TableException(
          file,
          line,
          "this row belongs to no group: its cell under `"
              + options.groups().orElseThrow()
              + "` is empty");
    }
    groups.computeIfAbsent(name, key -> IntStream.builder()).add(lines.rows());
  }

  /** A spreadsheet writes its errors as {@code #N/A} or {@code #DIV/0!}. */
  static boolean isComment(String first) {
    return first.startsWith("#") && !first.matches("#(N/A|NV|[A-Z/0]+[!?]|\\d+|#{3,})");
  }

  /** Passes over a row of units, a remark or a total. */
  private void skip(int line, List<String> cells, String reason) {
    if (!cells.stream().allMatch(Numbers::isMissing) && ++remarks <= MOST_NOTES) {
      notes.add(
          file
              + ":"
              + line
              + ": "
              + reason
              + ": "
              + Wording.quote(String.join(" ", cells).strip()));
    }
  }

  /** A row of another width than the header may have its values under the wrong names. */
  private void requireNothingShifted(int line, CSVRecord record, List<String> cells)
      throws TableException {
    int width = header.cells().size();
    boolean spaces = header.separator() == Separator.SPACES;
    // A remark beside the last column shifts nothing, unless the row was split inside a number.
    boolean tooLong =
        cells.size() > width
            && (spaces
                || !header.unused(List.of()).isEmpty()
                || cells.subList(width, cells.size()).stream().anyMatch(Numbers::startsLikeNumber));
    boolean tooShort =
        spaces
            ? cells.size() < width
            : header.rowNames()
                ? record.size() <= width
                : record.size() == 1 && !isTime(cells.get(0));
    if (tooLong || tooShort) {
      String hint =
          header.rowNames()
              ? ", after the name that the first row has too"
              : tooLong && header.separator() == Separator.COMMA
                  ? "; a number with a comma in it needs quotation marks"
                  : "; the header has " + header.separator().plural + " between its cells";
      throw new TableException(
          file,
          line,
          "the header has %s cells, but this row has %s%s".formatted(width, cells.size(), hint));
    }
  }

  private static boolean isTime(String cell) {
    return !Double.isNaN(Numbers.POINT.parse(cell)) || Stamp.parse(cell).isPresent();
  }

  private static String cell(List<String> cells, int position) {
    return position < cells.size() ? cells.get(position) : "";
  }
}
