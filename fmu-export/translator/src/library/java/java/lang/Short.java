package java.lang;

public final class Short extends Whole implements Comparable<Short> {
  private static final Short[] SHARED = new Short[256];

  private Short(short value) {
    super(value);
  }

  public static Short valueOf(short value) {
    int place = shared(value);
    if (place >= 0 && SHARED[place] == null) {
      SHARED[place] = new Short(value);
    }
    return place >= 0 ? SHARED[place] : new Short(value);
  }

  public short shortValue() {
    return (short) value;
  }

  @Override
  public int compareTo(Short other) {
    return intValue() - other.intValue();
  }
}
