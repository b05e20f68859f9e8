package java.io;

public interface DataOutput {
  void write(int octet) throws IOException;

  void write(byte[] bytes) throws IOException;

  void writeBoolean(boolean value) throws IOException;

  void writeByte(int value) throws IOException;

  void writeShort(int value) throws IOException;

  void writeInt(int value) throws IOException;

  void writeLong(long value) throws IOException;

  void writeDouble(double value) throws IOException;

  void writeUTF(String text) throws IOException;
}
