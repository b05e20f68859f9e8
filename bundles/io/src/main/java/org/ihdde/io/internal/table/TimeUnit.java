package org.ihdde.io.internal.table;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A unit in which dates can be counted. A year is a Julian one, and a month a twelfth of it. */
@SuppressWarnings("ImmutableEnumChecker") // The list is immutable.
enum TimeUnit {
  NANOSECONDS(1e-9, "ns"),
  MICROSECONDS(1e-6, "us", "μs", "µs"),
  MILLISECONDS(1e-3, "ms", "msec"),
  SECONDS(1, "s", "sec", "secs"),
  MINUTES(60, "min", "mins"),
  HOURS(3600, "h", "hr", "hrs"),
  DAYS(86_400, "d"),
  WEEKS(7 * 86_400, "wk"),
  MONTHS(365.25 * 86_400 / 12, "mo"),
  YEARS(365.25 * 86_400, "yr");

  private static final Pattern NOT_LETTERS = Pattern.compile("\\P{L}+");

  final double seconds;
  private final List<String> symbols;

  TimeUnit(double seconds, String... symbols) {
    this.seconds = seconds;
    this.symbols = List.of(symbols);
  }

  /** Returns the unit that a word spells out, as in {@code Day} or {@code hours}. */
  static Optional<TimeUnit> named(String word) {
    return Stream.of(values())
        .filter(
            unit -> unit.name().equalsIgnoreCase(word) || unit.name().equalsIgnoreCase(word + "s"))
        .findAny();
  }

  /** Returns the unit of a word or a symbol. Letter case counts in a symbol: mS is no time. */
  static Optional<TimeUnit> of(String word) {
    return named(word)
        .or(() -> Stream.of(values()).filter(unit -> unit.symbols.contains(word)).findAny());
  }

  /** Returns the units of time among the words of some texts. */
  static List<TimeUnit> in(Collection<String> texts) {
    return texts.stream()
        .flatMap(NOT_LETTERS::splitAsStream)
        .flatMap(word -> of(word).stream())
        .distinct()
        .toList();
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
