package java.util.zip;

public final class CRC32 extends Crc {
  private static final int[] TABLE = table(0xedb88320);

  public CRC32() {
    super(TABLE);
  }
}
