package java.io;

import java.util.Objects;

public abstract class OutputStream implements AutoCloseable {
  public abstract void write(int octet) throws IOException;

  public void write(byte[] bytes) throws IOException {
    write(bytes, 0, bytes.length);
  }

  public void write(byte[] bytes, int from, int count) throws IOException {
    Objects.checkFromIndexSize(from, count, bytes.length);
    for (int i = from; i < from + count; i++) {
      write(bytes[i]);
    }
  }

  public void flush() throws IOException {}

  @Override
  public void close() throws IOException {}
}
