package org.ihdde.io.internal.table;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.ihdde.io.FileErrors;
import org.ihdde.io.TableException;
import org.jspecify.annotations.Nullable;

/** The bytes of a table, which can be read several times without being held in memory whole. */
public final class Content {
  /** The size of the largest table. */
  private static final int MOST_BYTES = 100_000_000;

  private static final String STANDARD_INPUT = "standard input";

  /** Standard input has one content, however many runs of a command read it. */
  private static Map.@Nullable Entry<InputStream, Content> piped;

  /** What messages call it. */
  final String name;

  private final Opener opener;

  @FunctionalInterface
  private interface Opener {
    InputStream open() throws IOException;
  }

  /** Writes bytes that can be had only once. */
  @FunctionalInterface
  interface Source {
    void writeTo(OutputStream out) throws IOException;
  }

  private Content(String name, Opener opener) {
    this.name = name;
    this.opener = opener;
  }

  /** Returns the content of a file, or of standard input for {@code -}. */
  public static Content of(Path file) throws IOException {
    String name = file.toString();
    try {
      if (name.equals("-")) {
        return standardInput();
      } else if (!Files.isRegularFile(file)) {
        try (InputStream pipe = Files.newInputStream(file)) {
          return kept(name, pipe::transferTo);
        }
      } else if (Files.size(file) > MOST_BYTES) {
        throw tooLarge(name);
      }
      Files.newInputStream(file).close();
      return new Content(name, () -> Files.newInputStream(file));
    } catch (TableException e) {
      throw e;
    } catch (IOException e) {
      throw FileErrors.cannotRead(file, e);
    }
  }

  /** Returns bytes under a name. */
  public static Content of(String name, byte[] bytes) {
    return new Content(name, () -> new ByteArrayInputStream(bytes));
  }

  private static synchronized Content standardInput() throws IOException {
    if (piped == null || !piped.getKey().equals(System.in)) {
      piped = Map.entry(System.in, kept(STANDARD_INPUT, System.in::transferTo));
    }
    return piped.getValue();
  }

  /** Keeps what a source writes, compressed. */
  static Content kept(String name, Source source) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    try (OutputStream out =
        new DeflaterOutputStream(packed, deflater) {
          @Override
          public void write(byte[] bytes, int offset, int length) throws IOException {
            if (def.getBytesRead() + length > MOST_BYTES) {
              throw tooLarge(name);
            }
            super.write(bytes, offset, length);
          }
        }) {
      source.writeTo(out);
    } finally {
      deflater.end();
    }
    byte[] bytes = packed.toByteArray();
    return new Content(name, () -> new InflaterInputStream(new ByteArrayInputStream(bytes)));
  }

  private static TableException tooLarge(String name) {
    return new TableException(
        name, 0, "a table may have at most " + MOST_BYTES / 1_000_000 + " MB");
  }

  InputStream open() throws IOException {
    return opener.open();
  }

  /** Returns up to so many bytes from the start. */
  byte[] first(int count) throws IOException {
    try (InputStream in = open()) {
      return in.readNBytes(count);
    }
  }
}
