package org.ihdde.io.internal.table;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A date, a clock time, or both.
 *
 * @param dayFirst the days since 1970 if the day comes before the month; NaN if that is no date
 * @param monthFirst the same the other way round; equal where the order is plain
 * @param seconds since midnight, in UTC if it has a zone
 */
record Stamp(Kind kind, double dayFirst, double monthFirst, double seconds) {
  /** Stamps of different kinds cannot be compared. */
  enum Kind {
    CLOCK,
    LOCAL,
    ZONED
  }

  private static final String CLOCK =
      "(?<h>\\d{1,6}):(?<m>[0-5]\\d)(?::(?<s>[0-6]\\d(?:[.,]\\d{1,12})?))?(?: ?(?<half>[ap])\\.?m\\.?)?";

  private static final Pattern CLOCK_ALONE = Pattern.compile(CLOCK, Pattern.CASE_INSENSITIVE);

  private static final Pattern WHOLE =
      Pattern.compile(
          "(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?(?<date>.{5,30}?)(?:(?:T|,? +)"
              + CLOCK
              + "(?: ?(?<zone>Z|UTC|GMT|[-+]\\d\\d(?::?\\d\\d)?))?)?",
          Pattern.CASE_INSENSITIVE);

  private static final Pattern YEAR_FIRST =
      Pattern.compile("(\\d{4})(?:([-/.])(\\d\\d?)\\2(\\d\\d?)|-(\\d\\d))");
  private static final Pattern YEAR_LAST =
      Pattern.compile("(\\d\\d?)([-/]|\\. ?)(\\d\\d?)\\2(\\d{4}|\\d\\d)");
  private static final Pattern DAY_MONTH =
      Pattern.compile("(\\d\\d?)(?:st|nd|rd|th|\\.)?[- /]?([a-z]{3,9})\\.?,?[- /]?(\\d{4}|\\d\\d)");
  private static final Pattern MONTH_DAY =
      Pattern.compile("([a-z]{3,9})\\.?[- ](?:(\\d\\d?)(?:st|nd|rd|th)?,?[- ])?(\\d{4})");

  private static final int LONGEST = 70;

  /** Returns whether a cell is a clock time without a date. */
  static boolean isClock(String cell) {
    return CLOCK_ALONE.matcher(cell).matches();
  }

  /** Returns what a cell says, if it is a stamp. A date that does not exist is none. */
  static Optional<Stamp> parse(String cell) {
    if (cell.length() > LONGEST) {
      return Optional.empty();
    }
    Matcher clock = CLOCK_ALONE.matcher(cell);
    if (clock.matches()) {
      // 12:30 may be hours or minutes.
      return clock.group("s") == null && clock.group("half") == null
          ? Optional.empty()
          : Optional.of(new Stamp(Kind.CLOCK, 0, 0, seconds(clock)));
    }
    Matcher whole = WHOLE.matcher(cell);
    if (!whole.matches()) {
      return Optional.empty();
    }
    double[] days = days(whole.group("date").toLowerCase(Locale.ROOT));
    String zone = whole.group("zone");
    double seconds = whole.group("h") == null ? 0 : seconds(whole) - offset(zone);
    return Double.isNaN(days[0]) && Double.isNaN(days[1])
        ? Optional.empty()
        : Optional.of(new Stamp(zone == null ? Kind.LOCAL : Kind.ZONED, days[0], days[1], seconds));
  }

  /**
   * Reads a number under a heading such as {@code date} or {@code timestamp}: 20200301, or Unix
   * time.
   */
  static Optional<Stamp> parseNumber(String cell) {
    if (cell.matches("[12]\\d{7}")) {
      return parse(cell.replaceFirst("(....)(..)", "$1-$2-"));
    }
    int digits = cell.matches("1\\d{9}(\\.\\d{1,9})?") ? 10 : cell.matches("1\\d{12}") ? 13 : 0;
    if (digits == 0) {
      return Optional.empty();
    }
    BigDecimal[] parts =
        new BigDecimal(cell)
            .movePointLeft(digits - 10)
            .divideAndRemainder(BigDecimal.valueOf(86_400));
    return Optional.of(
        new Stamp(
            Kind.ZONED, parts[0].doubleValue(), parts[0].doubleValue(), parts[1].doubleValue()));
  }

  private static double[] days(String date) {
    Matcher match = YEAR_FIRST.matcher(date);
    double day = Double.NaN;
    if (match.matches()) {
      day =
          match.group(5) == null
              ? day(match.group(1), match.group(3), match.group(4))
              : day(match.group(1), match.group(5), "1");
    } else if (match.usePattern(YEAR_LAST).matches()) {
      day = day(match.group(4), match.group(3), match.group(1));
      // No country writes the month first between points.
      if (!match.group(2).startsWith(".")) {
        return new double[] {day, day(match.group(4), match.group(1), match.group(3))};
      }
    } else if (match.usePattern(DAY_MONTH).matches()) {
      day = day(match.group(3), month(match.group(2)), match.group(1));
    } else if (match.usePattern(MONTH_DAY).matches()) {
      day =
          day(
              match.group(3),
              month(match.group(1)),
              Objects.requireNonNullElse(match.group(2), "1"));
    }
    return new double[] {day, day};
  }

  private static String month(String word) {
    return Stream.of(Month.values())
        .filter(month -> month.name().toLowerCase(Locale.ROOT).startsWith(word))
        .map(month -> Integer.toString(month.getValue()))
        .findAny()
        .orElse("0");
  }

  private static double day(String year, String month, String day) {
    int number = Integer.parseInt(year);
    // Two digits stand for 1969 to 2068, as in POSIX.
    int full = year.length() > 2 ? number : number + (number < 69 ? 2000 : 1900);
    try {
      return (double)
          LocalDate.of(full, Integer.parseInt(month), Integer.parseInt(day)).toEpochDay();
    } catch (DateTimeException e) {
      return Double.NaN;
    }
  }

  private static double seconds(Matcher clock) {
    int hours = Integer.parseInt(clock.group("h"));
    String half = clock.group("half");
    if (half != null) {
      hours = hours % 12 + (half.equalsIgnoreCase("p") ? 12 : 0);
    }
    String seconds = Objects.requireNonNullElse(clock.group("s"), "0");
    return 3600.0 * hours
        + 60 * Integer.parseInt(clock.group("m"))
        + Double.parseDouble(seconds.replace(',', '.'));
  }

  private static int offset(@Nullable String zone) {
    if (zone == null || Character.isLetter(zone.charAt(0))) {
      return 0;
    }
    int hoursAndMinutes = Integer.parseInt((zone.replace(":", "") + "00").substring(0, 5));
    return 3600 * (hoursAndMinutes / 100) + 60 * (hoursAndMinutes % 100);
  }
}
