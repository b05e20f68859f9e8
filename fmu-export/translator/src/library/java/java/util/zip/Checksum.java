package java.util.zip;

import java.nio.ByteBuffer;

public interface Checksum {
  void update(int octet);

  void update(byte[] bytes, int from, int count);

  long getValue();

  default void update(byte[] bytes) {
    update(bytes, 0, bytes.length);
  }

  default void update(ByteBuffer buffer) {
    while (buffer.hasRemaining()) {
      update(buffer.get());
    }
  }
}
