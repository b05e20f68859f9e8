package java.lang;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

public abstract class Enum<E extends Enum<E>> implements Comparable<E>, Serializable {
  private final String name;
  private final int ordinal;

  protected Enum(String name, int ordinal) {
    this.name = name;
    this.ordinal = ordinal;
  }

  /** The translator makes each enum's {@code valueOf} call this. */
  static Enum<?> named(Enum<?>[] constants, String name) {
    for (Enum<?> constant : constants) {
      if (name.equals(constant.name)) {
        return constant;
      }
    }
    throw new IllegalArgumentException("there is no constant " + name);
  }

  public final String name() {
    return name;
  }

  public final int ordinal() {
    return ordinal;
  }

  @Override
  public final int compareTo(E other) {
    return ordinal - ((Enum<?>) other).ordinal;
  }

  @Override
  public String toString() {
    return name;
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public final int hashCode() {
    return ordinal;
  }
}
