package org.ihdde.fmu.internal.master;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * What the master saw, as a row for each communication point.
 *
 * @param first the whole run
 * @param second the run from the point that it was rolled back to
 * @param events how many the FMU announced in the first run
 */
public record Trace(List<double[]> first, List<double[]> second, int events) {
  /** Reads the file that the master wrote. */
  public static Trace read(Path file) throws IOException {
    try (var in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
      return new Trace(readRows(in), readRows(in), in.readInt());
    }
  }

  void write(Path file) throws IOException {
    try (var out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      for (List<double[]> rows : List.of(first, second)) {
        out.writeInt(rows.size());
        for (double[] row : rows) {
          writeRow(out, row);
        }
      }
      out.writeInt(events);
    }
  }

  private static List<double[]> readRows(DataInputStream in) throws IOException {
    List<double[]> rows = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      rows.add(readRow(in));
    }
    return rows;
  }

  static void writeRow(DataOutputStream out, double[] row) throws IOException {
    out.writeInt(row.length);
    for (double value : row) {
      out.writeDouble(value);
    }
  }

  static double[] readRow(DataInputStream in) throws IOException {
    double[] row = new double[in.readInt()];
    for (int i = 0; i < row.length; i++) {
      row[i] = in.readDouble();
    }
    return row;
  }
}
