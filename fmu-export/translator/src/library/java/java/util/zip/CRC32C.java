package java.util.zip;

public final class CRC32C extends Crc {
  private static final int[] TABLE = table(0x82f63b78);

  public CRC32C() {
    super(TABLE);
  }
}
