package java.util;

import org.jspecify.annotations.Nullable;

public final class OptionalInt {
  private final @Nullable Integer value;

  private OptionalInt(@Nullable Integer value) {
    this.value = value;
  }

  public static OptionalInt empty() {
    return new OptionalInt(null);
  }

  public static OptionalInt of(int value) {
    return new OptionalInt(value);
  }

  public boolean isPresent() {
    return value != null;
  }

  public boolean isEmpty() {
    return value == null;
  }

  public int getAsInt() {
    return orElseThrow();
  }

  public int orElseThrow() {
    return Optional.ofNullable(value).orElseThrow();
  }

  public int orElse(int otherwise) {
    return value == null ? otherwise : value;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof OptionalInt that && Objects.equals(value, that.value);
  }

  @Override
  public int hashCode() {
    return orElse(0);
  }

  @Override
  public String toString() {
    return value == null ? "OptionalInt.empty" : "OptionalInt[" + value + "]";
  }
}
