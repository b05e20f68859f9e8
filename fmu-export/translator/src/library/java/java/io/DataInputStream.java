package java.io;

public final class DataInputStream extends InputStream implements DataInput {
  private final InputStream in;

  public DataInputStream(InputStream in) {
    this.in = in;
  }

  @Override
  public int read() throws IOException {
    return in.read();
  }

  @Override
  public int available() throws IOException {
    return in.available();
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  @Override
  public void readFully(byte[] target) throws IOException {
    for (int i = 0; i < target.length; i++) {
      target[i] = readByte();
    }
  }

  @Override
  public int readUnsignedByte() throws IOException {
    int octet = in.read();
    if (octet < 0) {
      throw new EOFException();
    }
    return octet;
  }

  @Override
  public boolean readBoolean() throws IOException {
    return readByte() != 0;
  }

  @Override
  public byte readByte() throws IOException {
    return (byte) readUnsignedByte();
  }

  @Override
  public int readUnsignedShort() throws IOException {
    return readUnsignedByte() << 8 | readUnsignedByte();
  }

  @Override
  public short readShort() throws IOException {
    return (short) readUnsignedShort();
  }

  @Override
  public int readInt() throws IOException {
    return readUnsignedShort() << 16 | readUnsignedShort();
  }

  @Override
  public long readLong() throws IOException {
    return (long) readInt() << 32 | Integer.toUnsignedLong(readInt());
  }

  @Override
  public double readDouble() throws IOException {
    return Double.longBitsToDouble(readLong());
  }

  @Override
  public String readUTF() throws IOException {
    byte[] bytes = new byte[readUnsignedShort()];
    readFully(bytes);
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < bytes.length; ) {
      int code = bytes[i++] & 0xff;
      int following = code < 0x80 ? 0 : code < 0xe0 ? 1 : 2;
      if ((code >= 0x80 && code < 0xc0) || code >= 0xf0) {
        throw new UTFDataFormatException();
      }
      for (code &= following == 0 ? 0x7f : 0x1f; following > 0; following--) {
        if (i == bytes.length || (bytes[i] & 0xc0) != 0x80) {
          throw new UTFDataFormatException();
        }
        code = code << 6 | (bytes[i++] & 0x3f);
      }
      text.append((char) code);
    }
    return text.toString();
  }
}
