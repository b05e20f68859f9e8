package java.lang;

import org.jspecify.annotations.Nullable;

public final class Float extends Number implements Comparable<Float> {
  private final float value;

  private Float(float value) {
    this.value = value;
  }

  public static Float valueOf(float value) {
    return new Float(value);
  }

  public static native int floatToRawIntBits(float value);

  public static native float intBitsToFloat(int bits);

  public static int floatToIntBits(float value) {
    return isNaN(value) ? 0x7fc00000 : floatToRawIntBits(value);
  }

  public static boolean isNaN(float value) {
    return Double.isNaN(value);
  }

  public static String toString(float value) {
    return ShortestDecimal.of(value, 24, -126);
  }

  @Override
  public float floatValue() {
    return value;
  }

  @Override
  public double doubleValue() {
    return value;
  }

  @Override
  public long longValue() {
    return (long) value;
  }

  @Override
  public int intValue() {
    return (int) value;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Float that && compareTo(that) == 0;
  }

  @Override
  public int hashCode() {
    return floatToIntBits(value);
  }

  @Override
  public String toString() {
    return toString(value);
  }

  @Override
  public int compareTo(Float other) {
    return Double.compare(value, other.value);
  }
}
