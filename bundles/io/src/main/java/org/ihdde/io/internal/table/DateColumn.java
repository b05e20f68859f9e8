package org.ihdde.io.internal.table;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import org.ihdde.io.TableException;
import org.jspecify.annotations.Nullable;

/**
 * Collects dates and clock times. Each is read with the day first and with the month first, since
 * only the whole column can tell what {@code 01/02/2024} means.
 */
final class DateColumn {
  private static final double DAY = TimeUnit.DAYS.seconds;

  private final String file;
  private final Stamp.Kind kind;
  private final String firstCell;
  private final Order dayFirst;
  private final Order monthFirst;

  /** The first cell from which the two orders give different times. */
  private @Nullable Cell doubtful;

  /** The column under one order of day and month. */
  private static final class Order {
    /** Counted from the first row's midnight, so that fractions of a second keep their digits. */
    final Doubles seconds = new Doubles();

    final double firstDay;
    @Nullable Cell contradiction;

    Order(double firstDay) {
      this.firstDay = firstDay;
    }

    void add(Cell cell, double day, double time) {
      if (contradiction == null && Double.isNaN(day)) {
        contradiction = cell;
      }
      if (contradiction == null) {
        seconds.add((day - firstDay) * DAY + time);
      }
    }
  }

  /**
   * A column that has been read.
   *
   * @param midnight the seconds since 1970 from which the others count
   */
  record Dates(Stamp.Kind kind, double midnight, Doubles seconds) {
    /** Writes one of the seconds as people read it. */
    String format(double second) {
      LocalDateTime time =
          LocalDateTime.ofEpochSecond((long) midnight, 0, ZoneOffset.UTC)
              .plus(Math.round(second * 1000), ChronoUnit.MILLIS);
      String text = time.toString().replace('T', ' ');
      return switch (kind) {
        case CLOCK -> text.substring(text.indexOf(' ') + 1);
        case LOCAL -> text.replaceFirst(" 00:00$", "");
        case ZONED -> text + " UTC";
      };
    }
  }

  DateColumn(String file, String cell, Stamp first) {
    this.file = file;
    kind = first.kind();
    firstCell = cell;
    dayFirst = new Order(first.dayFirst());
    monthFirst = new Order(first.monthFirst());
  }

  void add(Cell cell, Optional<Stamp> read) throws TableException {
    if (read.isEmpty() || read.get().kind() != kind) {
      throw new TableException(
          file,
          cell.line(),
          "%s is not a date or a time like the first, %s"
              .formatted(cell, Wording.quote(firstCell)));
    }
    Stamp stamp = read.get();
    dayFirst.add(cell, stamp.dayFirst(), stamp.seconds());
    monthFirst.add(cell, stamp.monthFirst(), stamp.seconds());
    if (doubtful == null
        && stamp.dayFirst() - dayFirst.firstDay != stamp.monthFirst() - monthFirst.firstDay) {
      doubtful = cell;
    }
    if (dayFirst.contradiction != null && monthFirst.contradiction != null) {
      throw new TableException(
          file,
          cell.line(),
          "%s on line %s has the month first, but %s on line %s has the day first; write dates as in 2024-12-31"
              .formatted(
                  dayFirst.contradiction,
                  dayFirst.contradiction.line(),
                  monthFirst.contradiction,
                  monthFirst.contradiction.line()));
    }
  }

  /** Decides on the order of day and month. */
  Dates finish() throws TableException {
    if (dayFirst.contradiction == null && monthFirst.contradiction == null && doubtful != null) {
      throw new TableException(
          file,
          doubtful.line(),
          "in %s, the order of day and month is ambiguous; write dates as in 2024-12-31"
              .formatted(doubtful));
    }
    Order chosen = dayFirst.contradiction == null ? dayFirst : monthFirst;
    return new Dates(kind, chosen.firstDay * DAY, chosen.seconds);
  }
}
