package org.ihdde.io.internal.table;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The headings under which people write times, apart from {@code time} and {@code t}. */
final class TimeHeadings {
  /** What pandas calls its index, written once or read and written again. */
  private static final Set<String> INDEX = Set.of("", "UNNAMED: 0", "INDEX");

  private static final Pattern DATE =
      Pattern.compile("(.* )?(DATE|DATUM|DATE ?TIME|DATE/TIME|TIME ?STAMP)S?( .*)?");
  private static final Pattern TIME =
      Pattern.compile("TIMES|TIME ?POINTS?|ELAPSED( TIME)?|ZEIT|TEMPS|TIEMPO|TEMPO");
  private static final Pattern WITH_UNIT =
      Pattern.compile("(?:T|TIME|ELAPSED|ELAPSED TIME)(?: IN | ?/ ?| |\\.)(\\p{L}+)");
  private static final Pattern COUNTED =
      Pattern.compile("(?:STUDY )?(\\p{L}+)(?: (?:SINCE|AFTER|POST|FROM) .*)?");

  private TimeHeadings() {}

  /** Returns how readily a heading is taken for the time, from 0; empty if it is not. */
  static OptionalInt rank(String heading, boolean first) {
    String words = ColumnNames.fold(ColumnNames.withoutUnit(heading));
    if (TIME.matcher(words).matches() || unit(WITH_UNIT, words).isPresent()) {
      return OptionalInt.of(0);
    }
    // These tie, since `year`, `month` and `day`, or `date` and `hour`, may be parts of one time.
    Matcher counted = COUNTED.matcher(words);
    if (DATE.matcher(words).matches()
        || (counted.matches() && TimeUnit.named(counted.group(1)).isPresent())) {
      return OptionalInt.of(1);
    }
    return first && INDEX.contains(words) ? OptionalInt.of(2) : OptionalInt.empty();
  }

  static boolean isDate(String heading) {
    return DATE.matcher(ColumnNames.fold(heading)).matches();
  }

  /** Returns the unit that a heading of the time names. */
  static Optional<TimeUnit> unit(String heading) {
    String words = ColumnNames.fold(ColumnNames.withoutUnit(heading));
    return TimeUnit.of(ColumnNames.unit(heading, "").toLowerCase(Locale.ROOT))
        .or(() -> unit(WITH_UNIT, words))
        .or(() -> unit(COUNTED, words));
  }

  private static Optional<TimeUnit> unit(Pattern pattern, String words) {
    Matcher match = pattern.matcher(words);
    return match.matches()
        ? TimeUnit.of(match.group(1).toLowerCase(Locale.ROOT))
        : Optional.empty();
  }
}
