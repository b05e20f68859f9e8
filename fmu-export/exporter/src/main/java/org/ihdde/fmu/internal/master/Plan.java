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
 * What the master is to do.
 *
 * @param version of FMI: 2 or 3
 * @param library the path of this platform's library in the FMU
 * @param times the communication points
 * @param rollback the index of the point to return to from the end
 * @param columns what to read at each point; the first is the time
 */
@SuppressWarnings("ArrayRecordComponent")
public record Plan(
    int version, String library, double[] times, int rollback, List<Column> columns) {

  /** Chooses the function that reads a variable. */
  public enum Type {
    REAL,
    INTEGER,
    BOOLEAN
  }

  /** A variable to read. */
  public record Column(int reference, Type type) {}

  /** Writes the file that the master reads. */
  public void write(Path file) throws IOException {
    try (var out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      out.writeInt(version);
      out.writeUTF(library);
      Trace.writeRow(out, times);
      out.writeInt(rollback);
      out.writeInt(columns.size());
      for (Column column : columns) {
        out.writeInt(column.reference());
        out.writeUTF(column.type().name());
      }
    }
  }

  static Plan read(Path file) throws IOException {
    try (var in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
      int version = in.readInt();
      String library = in.readUTF();
      double[] times = Trace.readRow(in);
      int rollback = in.readInt();
      List<Column> columns = new ArrayList<>();
      for (int left = in.readInt(); left > 0; left--) {
        columns.add(new Column(in.readInt(), Type.valueOf(in.readUTF())));
      }
      return new Plan(version, library, times, rollback, columns);
    }
  }

  double start() {
    return times[0];
  }

  double stop() {
    return times[times.length - 1];
  }
}
