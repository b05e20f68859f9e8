package java.lang;

public final class Integer extends Whole implements Comparable<Integer> {
  public static final int MIN_VALUE = 0x80000000;
  public static final int MAX_VALUE = 0x7fffffff;

  private static final Integer[] SHARED = new Integer[256];

  private Integer(int value) {
    super(value);
  }

  public static Integer valueOf(int value) {
    int place = shared(value);
    if (place >= 0 && SHARED[place] == null) {
      SHARED[place] = new Integer(value);
    }
    return place >= 0 ? SHARED[place] : new Integer(value);
  }

  public static int compare(int a, int b) {
    return Long.compare(a, b);
  }

  public static int signum(int value) {
    return compare(value, 0);
  }

  public static int sum(int a, int b) {
    return a + b;
  }

  public static int max(int a, int b) {
    return Math.max(a, b);
  }

  public static int min(int a, int b) {
    return Math.min(a, b);
  }

  public static int hashCode(int value) {
    return value;
  }

  public static long toUnsignedLong(int value) {
    return value & 0xffffffffL;
  }

  public static int bitCount(int value) {
    return Long.bitCount(toUnsignedLong(value));
  }

  public static int numberOfLeadingZeros(int value) {
    return Long.numberOfLeadingZeros(toUnsignedLong(value)) - 32;
  }

  public static int numberOfTrailingZeros(int value) {
    return bitCount(~value & (value - 1));
  }

  public static int highestOneBit(int value) {
    return (int) Long.highestOneBit(toUnsignedLong(value));
  }

  public static String toString(int value) {
    return Long.toString(value);
  }

  public static String toUnsignedString(int value) {
    return Long.toString(toUnsignedLong(value));
  }

  public static String toHexString(int value) {
    return Long.toHexString(toUnsignedLong(value));
  }

  @Override
  public int compareTo(Integer other) {
    return Long.compare(value, other.value);
  }
}
