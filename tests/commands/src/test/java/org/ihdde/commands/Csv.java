package org.ihdde.commands;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** A result, as a strict reader of RFC 4180 sees it. */
record Csv(List<String> header, List<CSVRecord> rows) {
  static Csv parse(String text) {
    try (CSVParser parser = CSVParser.parse(text, CSVFormat.RFC4180.builder().setHeader().get())) {
      return new Csv(parser.getHeaderNames(), parser.getRecords());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Csv read(Path file) throws IOException {
    return parse(Files.readString(file));
  }

  List<String> texts(String column) {
    return rows.stream().map(row -> row.get(column)).toList();
  }

  double[] numbers(String column) {
    return texts(column).stream().mapToDouble(Double::parseDouble).toArray();
  }

  double last(String column) {
    return Double.parseDouble(rows.get(rows.size() - 1).get(column));
  }
}
