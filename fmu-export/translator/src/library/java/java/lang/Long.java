package java.lang;

public final class Long extends Whole implements Comparable<Long> {
  public static final long MIN_VALUE = 0x8000000000000000L;
  public static final long MAX_VALUE = 0x7fffffffffffffffL;

  private static final Long[] SHARED = new Long[256];

  private Long(long value) {
    super(value);
  }

  public static Long valueOf(long value) {
    int place = shared(value);
    if (place >= 0 && SHARED[place] == null) {
      SHARED[place] = new Long(value);
    }
    return place >= 0 ? SHARED[place] : new Long(value);
  }

  public static int compare(long a, long b) {
    return a < b ? -1 : a > b ? 1 : 0;
  }

  public static int signum(long value) {
    return compare(value, 0);
  }

  public static long sum(long a, long b) {
    return a + b;
  }

  public static int hashCode(long value) {
    return (int) value ^ (int) (value >> 32);
  }

  public static long rotateLeft(long value, int distance) {
    return value << distance | value >>> -distance;
  }

  public static int bitCount(long value) {
    int count = 0;
    for (long rest = value; rest != 0; rest &= rest - 1) {
      count++;
    }
    return count;
  }

  public static int numberOfLeadingZeros(long value) {
    int zeros = value == 0 ? 1 : 0;
    long rest = value;
    for (int width = 32; width > 0; width /= 2) {
      if (rest >>> (64 - width) == 0) {
        zeros += width;
        rest <<= width;
      }
    }
    return zeros;
  }

  public static int numberOfTrailingZeros(long value) {
    return 64 - numberOfLeadingZeros(~value & (value - 1));
  }

  public static long lowestOneBit(long value) {
    return value & -value;
  }

  public static long highestOneBit(long value) {
    return value == 0 ? 0 : 1L << (63 - numberOfLeadingZeros(value));
  }

  public static String toString(long value) {
    char[] text = new char[20];
    int start = text.length;
    for (long rest = value; rest != 0 || start == text.length; rest /= 10) {
      text[--start] = (char) ('0' + Math.abs(rest % 10));
    }
    if (value < 0) {
      text[--start] = '-';
    }
    return new String(text, start, text.length - start);
  }

  public static String toHexString(long value) {
    StringBuilder text = new StringBuilder();
    for (int shift = (63 - numberOfLeadingZeros(value | 1)) & ~3; shift >= 0; shift -= 4) {
      text.append("0123456789abcdef".charAt((int) (value >>> shift) & 15));
    }
    return text.toString();
  }

  @Override
  public int hashCode() {
    return hashCode(value);
  }

  @Override
  public int compareTo(Long other) {
    return compare(value, other.value);
  }
}
