package org.ihdde.io.internal.table;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ihdde.io.TableException;
import org.jspecify.annotations.Nullable;

/**
 * Collects the numbers of a table. Each cell is read both with a decimal point and with a decimal
 * comma, since only the whole table can tell what {@code 1,234} means.
 */
final class NumberColumns {
  /** The table under one assumption about its numbers. */
  private static final class Reading {
    final Numbers numbers;

    /** For some columns, the rows that are a thousand times the stored number if this holds. */
    final Map<Integer, BitSet> thousands = new HashMap<>();

    @Nullable Cell contradiction;
    @Nullable Cell grouped;

    Reading(Numbers numbers) {
      this.numbers = numbers;
    }

    void notice(int line, String text, double value) {
      if (contradiction == null && Double.isNaN(value)) {
        contradiction = new Cell(line, text);
      } else if (contradiction == null && grouped == null && numbers.hasGroupMark(text)) {
        grouped = new Cell(line, text);
      }
    }
  }

  private final String file;
  private final List<String> names;
  private final List<Doubles> columns;
  private final Reading point = new Reading(Numbers.POINT);
  private final Reading comma = new Reading(Numbers.COMMA);

  NumberColumns(String file, List<String> names) {
    this.file = file;
    this.names = names;
    columns = Stream.generate(Doubles::new).limit(names.size()).toList();
  }

  void add(int column, int line, String text) throws TableException {
    Doubles values = columns.get(column);
    if (Numbers.isMissing(text)) {
      values.add(Double.NaN);
      return;
    }
    double withPoint = Numbers.POINT.parse(text);
    double withComma = Numbers.COMMA.parse(text);

    if (Double.isNaN(withPoint) && Double.isNaN(withComma)) {
      throw refusal(column, line, text, "is not a number" + hint(text));
    }
    if (Double.isInfinite(withPoint) || Double.isInfinite(withComma)) {
      throw refusal(column, line, text, "is too large");
    }
    point.notice(line, text, withPoint);
    comma.notice(line, text, withComma);
    if (point.contradiction != null && comma.contradiction != null) {
      throw new TableException(
          file,
          line,
          "%s on line %s has a decimal comma, but %s on line %s has a decimal point; use one of them"
              .formatted(
                  point.contradiction,
                  point.contradiction.line(),
                  comma.contradiction,
                  comma.contradiction.line()));
    }
    if (point.contradiction != null || comma.contradiction != null || withPoint == withComma) {
      values.add(point.contradiction == null ? withPoint : withComma);
      return;
    }
    // Only a cell such as 1,234 has two readings, and one is a thousand times the other.
    boolean pointIsLarger = Math.abs(withPoint) > Math.abs(withComma);
    (pointIsLarger ? point : comma)
        .thousands
        .computeIfAbsent(column, key -> new BitSet())
        .set(values.size());
    values.add(pointIsLarger ? withComma : withPoint);
  }

  private TableException refusal(int column, int line, String text, String fault) {
    return new TableException(
        file, line, Wording.quote(text) + " in the column `" + names.get(column) + "` " + fault);
  }

  /** Decides on the decimal mark, and returns the columns. */
  List<Doubles> finish(Separator separator, Consumer<String> notes) throws TableException {
    Reading chosen = choose(separator);
    if (chosen.grouped != null) {
      notes.accept(
          "%s:%s: %s is read with a separator between thousands"
              .formatted(file, chosen.grouped.line(), chosen.grouped));
    }
    chosen.thousands.forEach(
        (column, rows) -> {
          Doubles values = columns.get(column);
          rows.stream().forEach(row -> values.set(row, Math.rint(1000 * values.get(row))));
        });
    return columns;
  }

  private Reading choose(Separator separator) throws TableException {
    if (point.contradiction != null || comma.contradiction != null) {
      return point.contradiction == null ? point : comma;
    }
    // Both readings are possible. Programs write semicolons when the comma is the decimal mark.
    Reading usual = separator == Separator.SEMICOLON ? comma : point;
    if (usual.grouped == null) {
      return usual;
    }
    String text = usual.grouped.text();
    throw new TableException(
        file,
        usual.grouped.line(),
        ("%s could be %s or %s; save the table with commas between the cells, decimal points,"
                + " and nothing between thousands")
            .formatted(usual.grouped, text.replace(',', '.'), text.replaceAll("[.,]", "")));
  }

  private static String hint(String text) {
    if (text.matches("\\d{1,4}[-/.:]\\d{1,2}([-/.:]\\d.*)?")) {
      return "; a time may also be a date such as 2024-12-31, or a clock time with seconds";
    }
    return text.chars().anyMatch(Character::isDigit) && !text.startsWith("#")
        ? "; write the number alone, in the model's unit"
        : "; leave the cell empty if there is no value";
  }
}
