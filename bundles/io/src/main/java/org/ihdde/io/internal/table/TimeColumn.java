package org.ihdde.io.internal.table;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.ihdde.io.TableException;
import org.ihdde.io.TableOptions;
import org.jspecify.annotations.Nullable;

/** Collects a table's times. Its first cell decides whether they are numbers or dates. */
final class TimeColumn {
  private final String file;
  private final String heading;
  private final String meaning;
  private final NumberColumns numbers;
  private final int column;
  private final boolean headedAsDates;
  private @Nullable DateColumn dates;
  private boolean begun;

  /**
   * Prepares to read a column, which is one of the given ones if it holds numbers.
   *
   * @param meaning what the heading is read as
   */
  TimeColumn(String file, String heading, String meaning, NumberColumns numbers, int column) {
    this.file = file;
    this.heading = heading;
    this.meaning = meaning;
    this.numbers = numbers;
    this.column = column;
    headedAsDates = TimeHeadings.isDate(heading);
  }

  void add(int line, String cell) throws TableException {
    if (!begun) {
      dates = parse(cell).map(stamp -> new DateColumn(file, cell, stamp)).orElse(null);
      begun = true;
    }
    if (dates == null) {
      numbers.add(column, line, cell);
    } else {
      dates.add(new Cell(line, cell), parse(cell));
    }
  }

  private Optional<Stamp> parse(String cell) {
    return Stamp.parse(cell).or(() -> headedAsDates ? Stamp.parseNumber(cell) : Optional.empty());
  }

  /** Returns how dates become times, if there are any, and says what was assumed. */
  Optional<ParsedTable.Calendar> finish(TableOptions options, Consumer<String> notes)
      throws TableException {
    Optional<TimeUnit> headed = TimeHeadings.unit(meaning).or(() -> TimeHeadings.unit(heading));
    List<TimeUnit> ofModel = TimeUnit.in(options.units());
    if (dates == null) {
      if (!ColumnNames.isTime(meaning)) {
        String which =
            heading.isEmpty()
                ? "the first column, which has no heading,"
                : "the column " + Wording.quote(heading);
        notes.accept(file + ": " + which + " is taken as the time");
      }
      if (headed.isPresent() && !ofModel.isEmpty() && !ofModel.contains(headed.get())) {
        notes.accept(
            "%s: the time is in %s here, but the model has %s; its numbers are not converted"
                .formatted(file, headed.get(), ofModel.get(0)));
      }
      return Optional.empty();
    }
    DateColumn.Dates read = dates.finish();
    // Over dates, the heading `day` or `month` says how often they are, not what the model counts
    // in.
    boolean byHeading =
        headed.isPresent() && (ofModel.size() != 1 || TimeUnit.named(meaning).isEmpty());
    TimeUnit unit = byHeading ? headed.get() : ofModel.size() == 1 ? ofModel.get(0) : TimeUnit.DAYS;
    String reason =
        byHeading
            ? "as the heading says"
            : ofModel.size() == 1
                ? "as in the model"
                : "and a heading such as `time (h)` would give another unit";
    DoubleSummaryStatistics seconds =
        IntStream.range(0, read.seconds().size())
            .mapToDouble(read.seconds()::get)
            .summaryStatistics();
    notes.accept(
        "%s: the times from %s to %s are counted from the first%s, in %s, %s"
            .formatted(
                file,
                read.format(seconds.getMin()),
                read.format(seconds.getMax()),
                options.groups().isPresent() ? " of each group" : "",
                unit,
                reason));
    return Optional.of(new ParsedTable.Calendar(read, unit, options.start()));
  }
}
