package java.util;

import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

public final class OptionalDouble {
  private final boolean present;
  private final double value;

  private OptionalDouble(boolean present, double value) {
    this.present = present;
    this.value = value;
  }

  public static OptionalDouble empty() {
    return new OptionalDouble(false, 0);
  }

  public static OptionalDouble of(double value) {
    return new OptionalDouble(true, value);
  }

  public boolean isPresent() {
    return present;
  }

  public boolean isEmpty() {
    return !present;
  }

  public double getAsDouble() {
    return orElseThrow();
  }

  public double orElseThrow() {
    if (!present) {
      throw new NoSuchElementException();
    }
    return value;
  }

  public double orElse(double otherwise) {
    return present ? value : otherwise;
  }

  public double orElseGet(DoubleSupplier otherwise) {
    return present ? value : otherwise.getAsDouble();
  }

  public void ifPresent(DoubleConsumer action) {
    if (present) {
      action.accept(value);
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof OptionalDouble that
        && present == that.present
        && Double.compare(value, that.value) == 0;
  }

  @Override
  public int hashCode() {
    return Double.hashCode(value);
  }

  @Override
  public String toString() {
    return present ? "OptionalDouble[" + value + "]" : "OptionalDouble.empty";
  }
}
