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
import java.util.OptionalInt;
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

  /** A distance beyond that of any spelling of a name. */
  private static final int OTHER_TIME = 10;

  /**
   * The names that a cell may stand for.
   *
   * @param distance 0 for the very name, and more for each liberty taken
   */
  record Match(List<String> names, int distance) {}

  private final Set<String> wanted;
  private final Map<String, String> renamed;
  private final Map<String, List<String>> byFoldedName = new HashMap<>();

  /** Reads some headings as others before it matches them. */
  ColumnNames(Collection<String> names, Map<String, String> renamed) {
    this.renamed = renamed;
    wanted = new LinkedHashSet<>(names);
    wanted.add(TIME);
    for (String name : wanted) {
      byFoldedName.computeIfAbsent(fold(name), key -> new ArrayList<>()).add(name);
    }
  }

  /** Returns the names that were asked for. */
  List<String> all() {
    return wanted.stream().filter(name -> !name.equals(TIME)).toList();
  }

  boolean wants(String name) {
    return wanted.contains(name);
  }

  /** Returns what the user has a heading read as, which is mostly itself. */
  String meaning(String cell) {
    if (renamed.isEmpty() || renamed.containsKey(cell)) {
      return renamed.getOrDefault(cell, cell);
    }
    return renamed.entrySet().stream()
        .filter(entry -> !wanted.contains(cell) && isAlike(cell, entry.getKey()))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse(cell);
  }

  boolean renames(String cell) {
    return renamed.containsKey(cell) || !meaning(cell).equals(cell);
  }

  /** Matches a whole row, which may be a header of the long form, or call the time otherwise. */
  List<Optional<Match>> match(List<String> cells, boolean otherTimes) {
    List<Optional<Match>> matches = new ArrayList<>();
    Map<String, Integer> longForm = new HashMap<>();
    for (String cell : cells) {
      int position = matches.size();
      Optional<Match> match = match(cell);
      if (match.isEmpty() && cell.length() <= LONGEST_HEADING) {
        String heading = uncommented(meaning(cell));
        OptionalInt rank =
            otherTimes ? TimeHeadings.rank(heading, position == 0) : OptionalInt.empty();
        match =
            rank.stream().mapToObj(each -> new Match(List.of(TIME), OTHER_TIME + each)).findAny();
        String words = fold(withoutUnit(heading));
        LongForm.HEADINGS.forEach(
            (name, headings) -> {
              if (headings.contains(words) && (renames(cell) || !longForm.containsKey(name))) {
                longForm.put(name, position);
              }
            });
      }
      matches.add(match);
    }
    if (longForm.containsKey(LongForm.VARIABLE) && longForm.containsKey(LongForm.VALUE)) {
      longForm.forEach(
          (name, position) -> matches.set(position, Optional.of(new Match(List.of(name), 0))));
    }
    return matches;
  }

  Optional<Match> match(String cell) {
    if (cell.length() > LONGEST_HEADING) {
      return Optional.empty();
    }
    String heading = uncommented(meaning(cell));
    int distance = renames(cell) ? -OTHER_TIME : 0;
    return matchWhole(heading, distance).or(() -> matchWhole(withoutUnit(heading), distance + 3));
  }

  /** NumPy and gnuplot write the header as a comment. */
  private static String uncommented(String cell) {
    return cell.startsWith("#") ? cell.substring(1).strip() : cell;
  }

  static String withoutUnit(String heading) {
    Matcher unit = UNIT.matcher(heading);
    return unit.find() ? heading.substring(0, unit.start()).strip() : heading;
  }

  /** Returns whether a cell is a heading, despite spaces, letter case and a unit. */
  static boolean isAlike(String cell, String heading) {
    String words = fold(heading);
    return cell.length() <= LONGEST_HEADING
        && (fold(uncommented(cell)).equals(words)
            || fold(withoutUnit(uncommented(cell))).equals(words));
  }

  static boolean isTime(String heading) {
    return isAlike(heading, TIME) || isAlike(heading, "t");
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
