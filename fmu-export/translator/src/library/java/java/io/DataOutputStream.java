package java.io;

public final class DataOutputStream extends OutputStream implements DataOutput {
  private final OutputStream out;

  public DataOutputStream(OutputStream out) {
    this.out = out;
  }

  @Override
  public void write(int octet) throws IOException {
    out.write(octet);
  }

  @Override
  public void write(byte[] bytes, int from, int count) throws IOException {
    out.write(bytes, from, count);
  }

  @Override
  public void flush() throws IOException {
    out.flush();
  }

  @Override
  public void close() throws IOException {
    out.flush();
    out.close();
  }

  @Override
  public void writeBoolean(boolean value) throws IOException {
    write(value ? 1 : 0);
  }

  @Override
  public void writeByte(int value) throws IOException {
    write(value);
  }

  @Override
  public void writeShort(int value) throws IOException {
    writeLowest(2, value);
  }

  @Override
  public void writeInt(int value) throws IOException {
    writeLowest(4, value);
  }

  @Override
  public void writeLong(long value) throws IOException {
    writeLowest(8, value);
  }

  @Override
  public void writeDouble(double value) throws IOException {
    writeLong(Double.doubleToLongBits(value));
  }

  /** In modified UTF-8, each char is one sequence, and zero takes two bytes. */
  @Override
  public void writeUTF(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      int following = c > 0 && c < 0x80 ? 0 : c < 0x800 ? 1 : 2;
      bytes.write(following == 0 ? c : 0xff80 >> following | c >> (6 * following));
      while (following > 0) {
        bytes.write(0x80 | (c >> (6 * --following) & 0x3f));
      }
    }
    if (bytes.size() > 0xffff) {
      throw new UTFDataFormatException();
    }
    writeShort(bytes.size());
    write(bytes.toByteArray());
  }

  private void writeLowest(int count, long value) throws IOException {
    for (int shift = 8 * (count - 1); shift >= 0; shift -= 8) {
      out.write((int) (value >> shift) & 0xff);
    }
  }
}
