package java.io;

import java.util.Arrays;
import java.util.Objects;

public final class ByteArrayOutputStream extends OutputStream {
  private byte[] bytes;
  private int size;

  public ByteArrayOutputStream() {
    this(32);
  }

  public ByteArrayOutputStream(int capacity) {
    if (capacity < 0) {
      throw new IllegalArgumentException();
    }
    bytes = new byte[capacity];
  }

  @Override
  public void write(int octet) {
    reserve(1);
    bytes[size++] = (byte) octet;
  }

  @Override
  public void write(byte[] source, int from, int count) {
    Objects.checkFromIndexSize(from, count, source.length);
    reserve(count);
    System.arraycopy(source, from, bytes, size, count);
    size += count;
  }

  public void writeBytes(byte[] source) {
    write(source, 0, source.length);
  }

  public int size() {
    return size;
  }

  public byte[] toByteArray() {
    return Arrays.copyOf(bytes, size);
  }

  private void reserve(int count) {
    if (count > Integer.MAX_VALUE - size) {
      throw new OutOfMemoryError();
    }
    if (size + count > bytes.length) {
      bytes = Arrays.copyOf(bytes, (int) Math.min(2L * size + count, Integer.MAX_VALUE));
    }
  }
}
