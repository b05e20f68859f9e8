package org.ihdde.io.internal.table;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ihdde.io.TableException;
import org.jspecify.annotations.Nullable;

/**
 * Collects the numbers of a table. Each cell is read both with a decimal point and with a decimal
 * comma, since only the whole table can tell what {@code 1,234} means.
 */
final class NumberColumns {
  private record Cell(int line, String text) {
    @Override
    public String toString() {
      return Wording.quote(text);
    }
  }

  /** The table under one assumption about its numbers. */
  private static final class Reading {
    final Numbers numbers;
    final List<DoubleStream.Builder> columns;
    @Nullable Cell contradiction;
    @Nullable Cell grouped;

    Reading(Numbers numbers, int width) {
      this.numbers = numbers;
      this.columns = Stream.generate(DoubleStream::builder).limit(width).toList();
    }

    void add(int column, int line, String text, double value) {
      if (contradiction != null) {
        return;
      }
      if (Double.isNaN(value)) {
        contradiction = new Cell(line, text);
      } else if (grouped == null && numbers.hasGroupMark(text)) {
        grouped = new Cell(line, text);
      }
      columns.get(column).add(value);
    }
  }

  private final String file;
  private final List<String> names;
  private final Reading point;
  private final Reading comma;

  NumberColumns(String file, List<String> names) {
    this.file = file;
    this.names = names;
    this.point = new Reading(Numbers.POINT, names.size());
    this.comma = new Reading(Numbers.COMMA, names.size());
  }

  void add(int column, int line, String text) throws TableException {
    if (Numbers.isMissing(text)) {
      point.columns.get(column).add(Double.NaN);
      comma.columns.get(column).add(Double.NaN);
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
    point.add(column, line, text, withPoint);
    comma.add(column, line, text, withComma);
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
  }

  private TableException refusal(int column, int line, String text, String fault) {
    return new TableException(
        file, line, Wording.quote(text) + " in the column `" + names.get(column) + "` " + fault);
  }

  /** Decides on the decimal mark, and returns the columns. */
  List<double[]> finish(Separator separator, Consumer<String> notes) throws TableException {
    Reading chosen = choose(separator);
    if (chosen.grouped != null) {
      notes.accept(
          "%s:%s: %s is read with a separator between thousands"
              .formatted(file, chosen.grouped.line(), chosen.grouped));
    }
    return chosen.columns.stream().map(column -> column.build().toArray()).toList();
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
      return "; write dates and clock times as a number in the model's unit of time";
    }
    return text.chars().anyMatch(Character::isDigit) && !text.startsWith("#")
        ? "; write the number alone, in the model's unit"
        : "; leave the cell empty if there is no value";
  }
}
