package org.ihdde.solver.internal.run;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.zip.CRC32C;
import org.ihdde.solver.Method;
import org.ihdde.solver.Settings;
import org.ihdde.solver.Signal;
import org.ihdde.solver.Snapshot;
import org.ihdde.solver.internal.frame.Structure;
import org.ihdde.solver.internal.past.BreakingPoints;
import org.ihdde.solver.internal.past.History;

/**
 * A snapshot as big-endian bytes: a mark, the version, the model's fingerprint, the settings, the
 * words of every {@code transfer} method, the history, the breaking points, and a CRC-32C of all
 * that. Any change to a {@code transfer} method needs a new version, and must still read the old.
 */
public final class SnapshotFormat {
  /** The letters IHDDESIM. */
  private static final long MARK = 0x494844444553494DL;

  private static final int VERSION = 1;
  private static final int HEAD = Long.BYTES + Integer.BYTES;

  private SnapshotFormat() {}

  static byte[] write(SavedRun saved) {
    ByteArrayOutputStream buffer = new ByteArrayOutputStream();
    try (DataOutputStream out = new DataOutputStream(buffer)) {
      out.writeLong(MARK);
      out.writeInt(VERSION);
      out.writeUTF(saved.structure().equations().fingerprint());
      writeSettings(saved.settings(), out);
      out.writeDouble(saved.time());
      out.writeInt(saved.words().length);
      for (long word : saved.words()) {
        out.writeLong(word);
      }
      saved.history().write(out);
      saved.points().write(out);
      out.writeInt(0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    byte[] bytes = buffer.toByteArray();
    ByteBuffer.wrap(bytes).putInt(bytes.length - Integer.BYTES, checksum(bytes));
    return bytes;
  }

  private static int checksum(byte[] bytes) {
    CRC32C crc = new CRC32C();
    crc.update(bytes, 0, bytes.length - Integer.BYTES);
    return (int) crc.getValue();
  }

  public static Snapshot read(Structure structure, byte[] bytes) {
    ByteBuffer whole = ByteBuffer.wrap(bytes);
    if (bytes.length < HEAD + Integer.BYTES || whole.getLong() != MARK) {
      throw new IllegalArgumentException("the bytes are not a saved state of ihdde");
    }
    if (whole.getInt(bytes.length - Integer.BYTES) != checksum(bytes)) {
      throw new IllegalArgumentException("the saved state is damaged: its checksum is wrong");
    }
    int version = whole.getInt();
    if (version != VERSION) {
      throw new IllegalArgumentException(
          "the saved state has version " + version + ", but this release reads only " + VERSION);
    }
    DataInputStream in =
        new DataInputStream(
            new ByteArrayInputStream(bytes, HEAD, bytes.length - HEAD - Integer.BYTES));
    try {
      if (in.readUTF().equals(structure.equations().fingerprint())) {
        return readRun(structure, in);
      }
    } catch (IOException | RuntimeException e) {
      throw new IllegalArgumentException("the saved state is damaged: its parts do not fit", e);
    }
    throw new IllegalArgumentException(
        "the saved state belongs to another model than " + structure.name());
  }

  private static SavedRun readRun(Structure structure, DataInputStream in) throws IOException {
    Settings settings = readSettings(in);
    double time = in.readDouble();
    long[] words = new long[readCount(in)];
    for (int i = 0; i < words.length; i++) {
      words[i] = in.readLong();
    }
    int remembered = structure.remembered().length;
    History history = History.read(in, remembered);
    SavedRun saved =
        new SavedRun(
            structure, settings, time, words, history, BreakingPoints.read(in, remembered));
    if (in.available() > 0 || Driver.resume(saved).time() != time) {
      throw new IOException("the parts disagree");
    }
    return saved;
  }

  private static int readCount(DataInputStream in) throws IOException {
    int count = in.readInt();
    if (count < 0 || count > in.available() / Long.BYTES) {
      throw new IOException("a count exceeds the bytes that are left");
    }
    return count;
  }

  private static void writeSettings(Settings settings, DataOutputStream out) throws IOException {
    out.writeUTF(settings.method().name());
    out.writeDouble(settings.relativeTolerance());
    out.writeDouble(settings.absoluteTolerance());
    for (OptionalDouble time :
        new OptionalDouble[] {settings.step(), settings.start(), settings.stop()}) {
      out.writeDouble(time.orElse(Double.NaN));
    }
    out.writeLong(settings.stepLimit());
    out.writeInt(settings.values().size());
    for (Map.Entry<String, Double> entry : settings.values().entrySet()) {
      out.writeUTF(entry.getKey());
      out.writeDouble(entry.getValue());
    }
    out.writeInt(settings.signals().size());
    for (Map.Entry<String, Signal> entry : settings.signals().entrySet()) {
      Signal signal = entry.getValue();
      out.writeUTF(entry.getKey());
      out.writeInt(signal.size());
      for (int point = 0; point < signal.size(); point++) {
        out.writeDouble(signal.time(point));
        out.writeDouble(signal.value(point));
      }
    }
  }

  private static Settings readSettings(DataInputStream in) throws IOException {
    Settings settings =
        Settings.DEFAULT
            .withMethod(Method.valueOf(in.readUTF()))
            .withTolerances(in.readDouble(), in.readDouble());
    double step = in.readDouble();
    double start = in.readDouble();
    double stop = in.readDouble();
    settings = Double.isNaN(step) ? settings : settings.withStep(step);
    settings = Double.isNaN(start) ? settings : settings.withStart(start);
    settings = Double.isNaN(stop) ? settings : settings.withStop(stop);
    settings = settings.withStepLimit(in.readLong());
    Map<String, Double> values = new LinkedHashMap<>();
    for (int left = readCount(in); left > 0; left--) {
      values.put(in.readUTF(), in.readDouble());
    }
    for (int left = readCount(in); left > 0; left--) {
      String input = in.readUTF();
      double[] times = new double[readCount(in)];
      double[] levels = new double[times.length];
      for (int point = 0; point < times.length; point++) {
        times[point] = in.readDouble();
        levels[point] = in.readDouble();
      }
      settings = settings.withSignal(input, new Signal(times, levels));
    }
    return settings.withValues(values);
  }
}
