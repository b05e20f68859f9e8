package org.ihdde.io.internal.table;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** What stands between the cells of a row, in the order in which they are tried. */
@SuppressWarnings("ImmutableEnumChecker") // A CSVFormat is immutable.
enum Separator {
  TAB('\t', "tabs"),
  SEMICOLON(';', "semicolons"),
  COMMA(',', "commas"),
  BAR('|', "bars"),
  SPACES(' ', "spaces");

  private final CSVFormat format;
  final String plural;

  Separator(char character, String plural) {
    this.format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(character)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(character != ' ')
            .setTrailingData(true)
            .get();
    this.plural = plural;
  }

  /** Between spaces, the reader must have turned tabs into spaces. */
  CSVParser parser(Reader text) throws IOException {
    return CSVParser.parse(text, format);
  }

  /** Returns the cells of a text's first row, unless a quote in it is never closed. */
  Optional<List<String>> firstRow(String text) {
    try (CSVParser parser =
        parser(new StringReader(this == SPACES ? text.replace('\t', ' ') : text))) {
      return parser.stream().findFirst().map(this::cells);
    } catch (IOException | UncheckedIOException e) {
      return Optional.empty();
    }
  }

  /** Returns the cells without space around them, and without the empty ones at the end. */
  List<String> cells(CSVRecord record) {
    List<String> cells = new ArrayList<>(record.size());
    for (String cell : record.values()) {
      String content = trim(cell);
      if (this != SPACES || !content.isEmpty()) {
        cells.add(content);
      }
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  private static String trim(String cell) {
    return cell.replace('\u00A0', ' ')
        .replace('\u202F', ' ')
        .replace('\u2009', ' ')
        .replace("\u200B", "")
        .strip();
  }
}
