package java.lang;

import org.jspecify.annotations.Nullable;

public final class Double extends Number implements Comparable<Double> {
  public static final double NaN = 0.0 / 0.0;
  public static final double POSITIVE_INFINITY = 1.0 / 0.0;
  public static final double MIN_VALUE = 0x1p-1074;

  private final double value;

  private Double(double value) {
    this.value = value;
  }

  public static Double valueOf(double value) {
    return new Double(value);
  }

  public static native long doubleToRawLongBits(double value);

  public static native double longBitsToDouble(long bits);

  public static long doubleToLongBits(double value) {
    return isNaN(value) ? 0x7ff8L << 48 : doubleToRawLongBits(value);
  }

  public static boolean isNaN(double value) {
    return !(Math.abs(value) >= 0);
  }

  public static boolean isFinite(double value) {
    return Math.abs(value) < POSITIVE_INFINITY;
  }

  public static boolean isInfinite(double value) {
    return Math.abs(value) == POSITIVE_INFINITY;
  }

  public static int compare(double a, double b) {
    // What is left are equal numbers, zeros and NaN, whose bits are in the right order.
    return a < b ? -1 : a > b ? 1 : Long.compare(doubleToLongBits(a), doubleToLongBits(b));
  }

  public static double sum(double a, double b) {
    return a + b;
  }

  public static double max(double a, double b) {
    return Math.max(a, b);
  }

  public static double min(double a, double b) {
    return Math.min(a, b);
  }

  public static int hashCode(double value) {
    return Long.hashCode(doubleToLongBits(value));
  }

  public static String toString(double value) {
    return ShortestDecimal.of(value, 53, -1022);
  }

  public boolean isNaN() {
    return isNaN(value);
  }

  @Override
  public int intValue() {
    return (int) value;
  }

  @Override
  public long longValue() {
    return (long) value;
  }

  @Override
  public double doubleValue() {
    return value;
  }

  @Override
  public float floatValue() {
    return (float) value;
  }

  @Override
  public int compareTo(Double other) {
    return compare(value, other.value);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Double that && compareTo(that) == 0;
  }

  @Override
  public int hashCode() {
    return hashCode(value);
  }

  @Override
  public String toString() {
    return toString(value);
  }
}
