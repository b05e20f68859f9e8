package java.io;

public final class ByteArrayInputStream extends InputStream {
  private final byte[] bytes;
  private final int end;
  private int position;

  public ByteArrayInputStream(byte[] bytes) {
    this(bytes, 0, bytes.length);
  }

  public ByteArrayInputStream(byte[] bytes, int from, int count) {
    this.bytes = bytes;
    position = from;
    end = Math.min(from + count, bytes.length);
  }

  @Override
  public int read() {
    return position < end ? bytes[position++] & 0xff : -1;
  }

  @Override
  public int available() {
    return end - position;
  }
}
