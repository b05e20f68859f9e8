package org.ihdde.io.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.ihdde.io.TableException;

/** Writes the sheets of an .xlsx file as CSV, a line for each row, for the readers of text. */
final class Workbook {
  /** What a number format shows as it stands: quoted text, escapes, colours and locales. */
  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+\\])[^\\]]*\\]|general");

  private static final int MOST_ROWS = 1 << 20;
  private static final double MILLIS_OF_DAY = 86_400_000;

  private final boolean from1904;
  private final Map<String, String> plainFormats = new HashMap<>();

  /** Reads a table from a text. */
  @FunctionalInterface
  interface TextReader<T> {
    /** Reads it, and has a note on the choice of the sheet if there was one. */
    T read(Content text, List<String> notes) throws IOException, NoTable;
  }

  private Workbook(boolean from1904) {
    this.from1904 = from1904;
  }

  /** Reads a text as it is, and of a workbook the first visible sheet that has a wanted header. */
  static <T> T read(Content content, TextReader<T> reader) throws IOException {
    byte[] signature = Arrays.copyOf(content.first(8), 8);
    if (ReadableWorkbook.isOLE2Header(signature)) {
      throw new TableException(
          content.name,
          0,
          "this is an old or an encrypted workbook; save the sheet as .xlsx or CSV");
    } else if (!ReadableWorkbook.isOOXMLZipHeader(signature)) {
      try {
        return reader.read(content, List.of());
      } catch (NoTable e) {
        throw e.refusal;
      }
    }
    try (InputStream in = content.open();
        ReadableWorkbook book = open(content.name, in)) {
      List<Sheet> sheets =
          book.getSheets()
              .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
              .toList();
      TableException first = null;
      for (Sheet sheet : sheets) {
        boolean only = sheets.size() == 1;
        String name = only ? content.name : content.name + "[" + sheet.getName() + "]";
        Content text =
            Content.kept(name, out -> new Workbook(book.isDate1904()).write(name, sheet, out));
        try {
          return reader.read(
              text,
              only
                  ? List.of()
                  : List.of(
                      "%s: of its %s sheets, %s is read"
                          .formatted(content.name, sheets.size(), Wording.quote(sheet.getName()))));
        } catch (NoTable e) {
          first = first == null ? e.refusal : first;
        }
      }
      throw first == null
          ? new TableException(content.name, 0, "the workbook has no sheet")
          : first;
    }
  }

  private static ReadableWorkbook open(String name, InputStream in) throws TableException {
    try {
      return new ReadableWorkbook(in, new ReadingOptions(true, true));
    } catch (IOException | RuntimeException e) {
      throw damaged(name);
    }
  }

  private static TableException damaged(String name) {
    return new TableException(
        name,
        0,
        "this is a workbook that is damaged or no .xlsx, or an archive; save the sheet as .xlsx or CSV");
  }

  private void write(String name, Sheet sheet, OutputStream out) throws IOException {
    Writer csv = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    int line = 1;
    try (Stream<Row> rows = sheet.openStream()) {
      for (Iterator<Row> each = rows.iterator(); each.hasNext(); ) {
        Row row = each.next();
        for (; line < Math.min(row.getRowNum(), MOST_ROWS); line++) {
          csv.write('\n');
        }
        for (Cell cell : row) {
          String text = cell == null ? "" : text(cell);
          csv.write(
              text.isEmpty()
                  ? ","
                  : '"' + text.replace("\"", "\"\"").replaceAll("[\r\n]+", " ") + "\",");
        }
        csv.write('\n');
        line++;
      }
      csv.flush();
    } catch (TableException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw damaged(name);
    }
  }

  private String text(Cell cell) {
    if (cell.getValue() instanceof BigDecimal number) {
      String format =
          plainFormats.computeIfAbsent(
              Objects.requireNonNullElse(cell.getDataFormatString(), ""),
              shown -> LITERALS.matcher(shown.toLowerCase(Locale.ROOT)).replaceAll(""));
      return text(number, format);
    } else if (cell.getType() == CellType.ERROR) {
      return Objects.requireNonNullElse(cell.getRawValue(), "#VALUE!");
    }
    // A formula that no spreadsheet has worked out must not pass for an empty cell.
    return cell.getValue() == null && cell.getFormula() != null
        ? "=" + cell.getFormula()
        : cell.getText();
  }

  private String text(BigDecimal number, String format) {
    long millis = Math.round(number.doubleValue() * MILLIS_OF_DAY);
    if (format.contains("y") || format.contains("d")) {
      LocalDate epoch = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
      return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(
          epoch.atStartOfDay().plus(Duration.ofMillis(millis)));
    } else if (format.contains("h") || format.contains("s")) {
      return String.format(
          Locale.ROOT,
          "%d:%02d:%06.3f",
          millis / 3_600_000,
          millis / 60_000 % 60,
          millis % 60_000 / 1e3);
    }
    // Beside a text such as 1,5 the point of 1.234 would be taken to stand between thousands.
    String digits = number.toString();
    return number.scale() == 3 && !digits.contains("E") ? digits + "0" : digits;
  }
}
