package java.io;

public interface DataInput {
  void readFully(byte[] target) throws IOException;

  boolean readBoolean() throws IOException;

  byte readByte() throws IOException;

  int readUnsignedByte() throws IOException;

  short readShort() throws IOException;

  int readUnsignedShort() throws IOException;

  int readInt() throws IOException;

  long readLong() throws IOException;

  double readDouble() throws IOException;

  String readUTF() throws IOException;
}
