package java.nio;

import java.util.Objects;

/** A big-endian buffer on an array. */
public final class ByteBuffer {
  private final byte[] bytes;
  private final int offset;
  private final int capacity;
  private int limit;
  private int position;

  private ByteBuffer(byte[] bytes, int offset, int capacity) {
    this.bytes = bytes;
    this.offset = offset;
    this.capacity = capacity;
    limit = capacity;
  }

  public static ByteBuffer allocate(int capacity) {
    if (capacity < 0) {
      throw new IllegalArgumentException();
    }
    return wrap(new byte[capacity]);
  }

  public static ByteBuffer wrap(byte[] bytes) {
    return new ByteBuffer(bytes, 0, bytes.length);
  }

  public static ByteBuffer wrap(byte[] bytes, int from, int count) {
    ByteBuffer buffer = wrap(bytes);
    buffer.position = Objects.checkFromIndexSize(from, count, bytes.length);
    buffer.limit = from + count;
    return buffer;
  }

  public ByteBuffer slice() {
    return new ByteBuffer(bytes, offset + position, remaining());
  }

  public byte[] array() {
    return bytes;
  }

  public int capacity() {
    return capacity;
  }

  public int limit() {
    return limit;
  }

  public int remaining() {
    return limit - position;
  }

  public boolean hasRemaining() {
    return position < limit;
  }

  public int position() {
    return position;
  }

  public ByteBuffer position(int wanted) {
    if (wanted < 0 || wanted > limit) {
      throw new IllegalArgumentException();
    }
    position = wanted;
    return this;
  }

  public byte get() {
    return bytes[offset + take(1)];
  }

  public ByteBuffer get(byte[] target) {
    System.arraycopy(bytes, offset + take(target.length), target, 0, target.length);
    return this;
  }

  public int getInt() {
    return getInt(take(4));
  }

  public int getInt(int at) {
    return (int) read(at, 4);
  }

  public long getLong() {
    return getLong(take(8));
  }

  public long getLong(int at) {
    return read(at, 8);
  }

  public double getDouble() {
    return Double.longBitsToDouble(getLong());
  }

  public ByteBuffer put(byte value) {
    return write(reserve(1), 1, value);
  }

  public ByteBuffer put(byte[] source) {
    System.arraycopy(source, 0, bytes, offset + reserve(source.length), source.length);
    return this;
  }

  public ByteBuffer putInt(int value) {
    return putInt(reserve(4), value);
  }

  public ByteBuffer putInt(int at, int value) {
    return write(at, 4, value);
  }

  public ByteBuffer putLong(long value) {
    return write(reserve(8), 8, value);
  }

  public ByteBuffer putDouble(double value) {
    return putLong(Double.doubleToRawLongBits(value));
  }

  private int take(int count) {
    if (count > remaining()) {
      throw new BufferUnderflowException();
    }
    position += count;
    return position - count;
  }

  private int reserve(int count) {
    if (count > remaining()) {
      throw new BufferOverflowException();
    }
    return take(count);
  }

  private long read(int at, int count) {
    int start = offset + Objects.checkFromIndexSize(at, count, limit);
    long value = 0;
    for (int i = 0; i < count; i++) {
      value = value << 8 | (bytes[start + i] & 0xff);
    }
    return value;
  }

  private ByteBuffer write(int at, int count, long value) {
    int last = offset + Objects.checkFromIndexSize(at, count, limit) + count - 1;
    for (int i = 0; i < count; i++) {
      bytes[last - i] = (byte) (value >> (8 * i));
    }
    return this;
  }
}
