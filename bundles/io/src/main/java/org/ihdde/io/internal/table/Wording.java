package org.ihdde.io.internal.table;

import java.util.Collection;
import java.util.stream.Collectors;

/** Quotes the content of a table in messages, at a length that can be read. */
final class Wording {
  private static final int MOST_ITEMS = 12;
  private static final int LONGEST_ITEM = 40;

  private Wording() {}

  static String quote(String cell) {
    String shown = cell.length() > LONGEST_ITEM ? cell.substring(0, LONGEST_ITEM) + "..." : cell;
    return "`" + shown.replaceAll("\\p{Cc}", " ") + "`";
  }

  static String list(Collection<String> cells) {
    String first =
        cells.stream().limit(MOST_ITEMS).map(Wording::quote).collect(Collectors.joining(", "));
    int more = cells.size() - MOST_ITEMS;
    return more > 0 ? first + " and " + more + " more" : first;
  }
}
