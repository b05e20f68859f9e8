package org.ihdde.io.internal.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Matches the cells of a header with the wanted names, despite spaces, letter case and units. */
final class ColumnNames {
  static final String TIME = "time";

  private static final Pattern WORD_BREAKS = Pattern.compile("[\\s_()-]+");

  /** A bracket at the end that is not an index, or what follows a slash with spaces around it. */
  private static final Pattern UNIT =
      Pattern.compile("(?:\\([^()]*\\)|\\[(?![\\d, ]+\\])[^\\[\\]]*\\]| / .*)$");

  private static final int LONGEST_HEADING = 300;

  /**
   * The names that a cell may stand for.
   *
   * @param distance 0 for the very name, and more for each liberty taken
   */
  record Match(List<String> names, int distance) {}

  private final Set<String> wanted;
  private final Map<String, List<String>> byFoldedName = new HashMap<>();

  ColumnNames(Collection<String> names) {
    wanted = new LinkedHashSet<>(names);
    wanted.add(TIME);
    for (String name : wanted) {
      byFoldedName.computeIfAbsent(fold(name), key -> new ArrayList<>()).add(name);
    }
  }

  Optional<Match> match(String cell) {
    if (cell.length() > LONGEST_HEADING) {
      return Optional.empty();
    }
    // NumPy and gnuplot write the header as a comment.
    String heading = cell.startsWith("#") ? cell.substring(1).strip() : cell;
    Matcher unit = UNIT.matcher(heading);
    String bare = unit.find() ? heading.substring(0, unit.start()).strip() : heading;
    return matchWhole(heading, 0).or(() -> matchWhole(bare, 3));
  }

  private Optional<Match> matchWhole(String heading, int distance) {
    if (wanted.contains(heading)) {
      return Optional.of(new Match(List.of(heading), distance));
    }
    List<String> alike = byFoldedName.get(fold(heading));
    if (alike != null && !heading.equals("t")) {
      return Optional.of(new Match(alike, distance + 1));
    }
    // A column that is called time, with or without a unit, goes before one called t.
    return heading.equalsIgnoreCase("t")
        ? Optional.of(new Match(List.of(TIME), distance + 6))
        : Optional.empty();
  }

  /** Returns the unit in a heading that stands for a name, or an empty string. */
  static String unit(String heading, String name) {
    Matcher unit = UNIT.matcher(heading);
    if (fold(heading).equals(fold(name)) || !unit.find()) {
      return "";
    }
    String found = unit.group();
    return (found.startsWith(" / ") ? found.substring(3) : found.substring(1, found.length() - 1))
        .strip();
  }

  /** Returns a form in which {@code Y (sd)}, {@code y sd} and {@code y_sd} are the same. */
  static String fold(String name) {
    String plain = Normalizer.normalize(name, Normalizer.Form.NFKC).toUpperCase(Locale.ROOT);
    return WORD_BREAKS.matcher(plain).replaceAll(" ").strip().replace(", ", ",").replace(" [", "[");
  }
}
