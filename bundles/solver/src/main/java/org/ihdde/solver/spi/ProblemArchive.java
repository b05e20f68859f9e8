package org.ihdde.solver.spi;

import java.nio.ByteBuffer;
import java.util.function.UnaryOperator;
import java.util.zip.CRC32;
import org.ihdde.solver.Problem;
import org.ihdde.solver.spi.code.ArchiveReader;
import org.ihdde.solver.spi.code.ArchiveWriter;
import org.ihdde.solver.spi.code.ClassLinker;
import org.ihdde.solver.spi.code.Code;
import org.ihdde.solver.spi.code.Linker;

/**
 * A compiled problem as bytes, which this bundle can run without the compiler. An archive goes with
 * the release that wrote it. It holds class files, so trust it no more than any other program.
 *
 * <p>The kernels that come back have the linearizations without constants only.
 */
public final class ProblemArchive {
  /** The letters IHDP. */
  private static final int MAGIC = 0x49484450;

  private static final int VERSION = 1;
  private static final int HEADER_BYTES = 12;

  private ProblemArchive() {}

  /**
   * Returns a problem's archive; for the same model file, always the same bytes.
   *
   * @throws IllegalArgumentException if the compiler did not make the problem
   */
  public static byte[] write(Problem problem) {
    return write(problem, UnaryOperator.identity());
  }

  /** Returns an archive whose code is converted, for the {@link Linker} that will read it. */
  public static byte[] write(Problem problem, UnaryOperator<Code> conversion) {
    byte[] body = ArchiveWriter.write(Equations.of(problem), conversion);
    return ByteBuffer.allocate(HEADER_BYTES + body.length)
        .putInt(MAGIC)
        .putInt(VERSION)
        .putInt(checksum(ByteBuffer.wrap(body)))
        .put(body)
        .array();
  }

  /**
   * Returns the problem in an archive.
   *
   * @throws IllegalArgumentException if the bytes are no archive of this version, or are damaged
   */
  public static Problem read(byte[] archive) {
    return read(archive, new ClassLinker());
  }

  /** Returns the problem in an archive whose code was converted. */
  public static Problem read(byte[] archive, Linker linker) {
    ByteBuffer bytes = ByteBuffer.wrap(archive);
    if (archive.length < HEADER_BYTES || bytes.getInt() != MAGIC) {
      throw new IllegalArgumentException("this is not a compiled model");
    }
    int version = bytes.getInt();
    if (version != VERSION) {
      throw new IllegalArgumentException(
          "the compiled model has format " + version + ", but this release reads " + VERSION);
    }
    if (bytes.getInt() != checksum(bytes.slice())) {
      throw new IllegalArgumentException("the compiled model is damaged");
    }
    return ArchiveReader.read(bytes, linker).toProblem(null);
  }

  private static int checksum(ByteBuffer bytes) {
    CRC32 crc = new CRC32();
    crc.update(bytes);
    return (int) crc.getValue();
  }
}
