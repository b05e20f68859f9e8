package java.lang;

import org.jspecify.annotations.Nullable;

/** What the boxes of whole numbers share. */
abstract class Whole extends Number {
  final long value;

  Whole(long value) {
    this.value = value;
  }

  /** Returns the place of a number among those whose boxes Java shares, or -1. */
  static int shared(long value) {
    return value == (byte) value ? (int) value + 128 : -1;
  }

  @Override
  public final int intValue() {
    return (int) value;
  }

  @Override
  public final long longValue() {
    return value;
  }

  @Override
  public final double doubleValue() {
    return (double) value;
  }

  @Override
  public final float floatValue() {
    return (float) value;
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Whole whole && whole.value == value && whole.getClass() == getClass();
  }

  @Override
  public int hashCode() {
    return (int) value;
  }

  @Override
  public final String toString() {
    return Long.toString(value);
  }
}
