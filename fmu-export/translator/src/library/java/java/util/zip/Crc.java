package java.util.zip;

/** A reflected cyclic redundancy check of 32 bits. */
abstract class Crc implements Checksum {
  private final int[] table;
  private int remainder = -1;

  Crc(int[] table) {
    this.table = table;
  }

  /** Returns the remainder of each byte. */
  static int[] table(int polynomial) {
    int[] table = new int[256];
    for (int octet = 0; octet < table.length; octet++) {
      int rest = octet;
      for (int bit = 0; bit < 8; bit++) {
        rest = (rest >>> 1) ^ (polynomial & -(rest & 1));
      }
      table[octet] = rest;
    }
    return table;
  }

  @Override
  public final void update(int octet) {
    remainder = (remainder >>> 8) ^ table[(remainder ^ octet) & 0xff];
  }

  @Override
  public final void update(byte[] bytes, int from, int count) {
    if ((from | count) < 0 || count > bytes.length - from) {
      throw new ArrayIndexOutOfBoundsException();
    }
    for (int i = from; i < from + count; i++) {
      update(bytes[i]);
    }
  }

  @Override
  public final long getValue() {
    return Integer.toUnsignedLong(~remainder);
  }
}
