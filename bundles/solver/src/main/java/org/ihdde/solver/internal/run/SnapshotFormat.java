package org.ihdde.solver.internal.run;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.zip.CRC32C;
import org.ihdde.solver.Snapshot;
import org.ihdde.solver.internal.frame.Structure;
import org.ihdde.solver.internal.snapshot.Fields;
import org.ihdde.solver.internal.snapshot.SavedSolution;
import org.ihdde.solver.internal.snapshot.SolutionFormat;
import org.ihdde.solver.internal.snapshot.Version1Reader;
import org.ihdde.solver.spi.Equations;

/**
 * A snapshot as big-endian bytes: a mark, the version, the model's identity, the solution, the
 * solver's working state, and a CRC-32C of all that.
 *
 * <p>The working state lets a run repeat bit for bit. It is dropped, and the run restarted from the
 * solution, unless the same solver wrote it for the same compiled form.
 */
public final class SnapshotFormat {
  /** The letters IHDDESIM. */
  private static final long MARK = 0x494844444553494DL;

  private static final int VERSION = 3;

  /** Raise this whenever a {@code transfer} method changes. Nothing has to read the old form. */
  private static final int WORKING_STATE_VERSION = 5;

  private static final int HEAD = Long.BYTES + Integer.BYTES;

  private SnapshotFormat() {}

  static byte[] write(SavedRun saved) {
    ByteArrayOutputStream buffer = new ByteArrayOutputStream();
    try (DataOutputStream out = new DataOutputStream(buffer)) {
      out.writeLong(MARK);
      out.writeInt(VERSION);
      Equations equations = saved.structure().equations();
      out.writeUTF(equations.identity());
      SolutionFormat.write(saved.structure(), CoupledRun.resume(saved).solution(), out);
      out.writeInt(WORKING_STATE_VERSION);
      out.writeUTF(equations.fingerprint());
      out.writeInt(saved.words().length);
      for (long word : saved.words()) {
        out.writeLong(word);
      }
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
    if (version < 1 || version > VERSION) {
      throw new IllegalArgumentException(
          "the saved state has version "
              + version
              + ", but this release reads only up to "
              + VERSION);
    }
    DataInputStream in =
        new DataInputStream(
            new ByteArrayInputStream(bytes, HEAD, bytes.length - HEAD - Integer.BYTES));
    try {
      String model = in.readUTF();
      if (version == 1 && model.equals(structure.equations().fingerprint())) {
        return CoupledRun.restart(structure, Version1Reader.read(structure, in)).snapshot();
      }
      if (version > 1 && model.equals(structure.equations().identity())) {
        return readRun(structure, version, in);
      }
    } catch (IOException | RuntimeException e) {
      throw new IllegalArgumentException("the saved state is damaged: its parts do not fit", e);
    }
    throw new IllegalArgumentException(
        "the saved state belongs to another model than " + structure.name());
  }

  private static Snapshot readRun(Structure structure, int version, DataInputStream in)
      throws IOException {
    SavedSolution solution = SolutionFormat.read(structure, version, in);
    int workingVersion = in.readInt();
    String fingerprint = in.readUTF();
    long[] words = Fields.readWords(in);
    Fields.require(in.available() == 0);
    if (workingVersion != WORKING_STATE_VERSION
        || !fingerprint.equals(structure.equations().fingerprint())) {
      return CoupledRun.restart(structure, solution).snapshot();
    }
    SavedRun saved =
        new SavedRun(structure, solution.settings(), solution.time(), words, solution.recording());
    Fields.require(CoupledRun.resume(saved).time() == solution.time());
    return saved;
  }
}
