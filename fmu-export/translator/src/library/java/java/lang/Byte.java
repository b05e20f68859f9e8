package java.lang;

public final class Byte extends Whole implements Comparable<Byte> {
  private static final Byte[] SHARED = new Byte[256];

  private Byte(byte value) {
    super(value);
  }

  public static Byte valueOf(byte value) {
    int place = shared(value);
    if (SHARED[place] == null) {
      SHARED[place] = new Byte(value);
    }
    return SHARED[place];
  }

  public byte byteValue() {
    return (byte) value;
  }

  public static int toUnsignedInt(byte value) {
    return value & 0xff;
  }

  @Override
  public int compareTo(Byte other) {
    return intValue() - other.intValue();
  }
}
