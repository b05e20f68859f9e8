package java.io;

public abstract class InputStream implements AutoCloseable {
  public abstract int read() throws IOException;

  public int available() throws IOException {
    return 0;
  }

  public byte[] readNBytes(int count) throws IOException {
    if (count < 0) {
      throw new IllegalArgumentException();
    }
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    while (all.size() < count) {
      int next = read();
      if (next < 0) {
        break;
      }
      all.write(next);
    }
    return all.toByteArray();
  }

  public byte[] readAllBytes() throws IOException {
    return readNBytes(Integer.MAX_VALUE);
  }

  @Override
  public void close() throws IOException {}
}
