package org.ihdde.io.internal.table;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** A way to write numbers: the decimal mark, with the other mark between thousands. */
enum Numbers {
  POINT('.', ','),
  COMMA(',', '.');

  private static final Set<String> MISSING =
      Set.of(
          "", "na", "n/a", "n.a.", "#n/a", "#nv", "<na>", "nan", "null", "none", "missing", "-",
          "--", "–", "—", ".", "?");

  /** The longest text that can matter to a double has 767 digits. */
  private static final int LONGEST = 800;

  private static final Pattern START = Pattern.compile("[-+−–]?[.,]?\\d");
  private static final String EXPONENT = "(?:[eEdD][-+]?\\d++)?";

  private final char decimalMark;
  private final char groupMark;
  private final Pattern plain;
  private final Pattern grouped;

  Numbers(char decimalMark, char groupMark) {
    this.decimalMark = decimalMark;
    this.groupMark = groupMark;
    String mark = "[" + decimalMark + "]";
    plain = Pattern.compile("[-+]?(?:\\d++(?:" + mark + "\\d*+)?|" + mark + "\\d++)" + EXPONENT);
    grouped =
        Pattern.compile(
            "[-+]?[1-9]\\d{0,2}(["
                + groupMark
                + " '’])\\d{3}(?:\\1\\d{3})*+(?:"
                + mark
                + "\\d*+)?");
  }

  static boolean isMissing(String cell) {
    return MISSING.contains(cell.toLowerCase(Locale.ROOT));
  }

  static boolean startsLikeNumber(String cell) {
    return START.matcher(cell).lookingAt();
  }

  /**
   * Returns the cell's value, or NaN if it is not a number that is written this way. True is 1, and
   * false is 0.
   */
  double parse(String cell) {
    if (cell.equalsIgnoreCase("true") || cell.equalsIgnoreCase("false")) {
      return cell.equalsIgnoreCase("true") ? 1 : 0;
    }
    if (cell.length() > LONGEST) {
      return Double.NaN;
    }
    if (isPlain(cell)) {
      return Double.parseDouble(cell.replace(decimalMark, '.'));
    }
    String text = cell.replace('−', '-').replace('–', '-');
    if (!plain.matcher(text).matches()) {
      if (!grouped.matcher(text).matches()) {
        return Double.NaN;
      }
      text = text.replaceAll("[" + groupMark + " '’]", "");
    }
    return Double.parseDouble(text.replace(decimalMark, '.').replace('d', 'e').replace('D', 'e'));
  }

  /** Recognizes the most common numbers much faster than a pattern does. */
  private boolean isPlain(String cell) {
    int marks = 0;
    for (int i = cell.startsWith("-") ? 1 : 0; i < cell.length(); i++) {
      char next = cell.charAt(i);
      if ((next < '0' || next > '9') && (next != decimalMark || ++marks > 1)) {
        return false;
      }
    }
    return !cell.isEmpty() && Character.isDigit(cell.charAt(cell.length() - 1));
  }

  /** Returns whether a number that is written this way has a point or comma between thousands. */
  boolean hasGroupMark(String cell) {
    return cell.indexOf(groupMark) >= 0;
  }
}
