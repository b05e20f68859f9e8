package java.lang;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

public final class Character implements Comparable<Character>, Serializable {
  private static final Character[] SHARED = new Character[128];

  private final char value;

  private Character(char value) {
    this.value = value;
  }

  public static Character valueOf(char value) {
    if (value < SHARED.length && SHARED[value] == null) {
      SHARED[value] = new Character(value);
    }
    return value < SHARED.length ? SHARED[value] : new Character(value);
  }

  public char charValue() {
    return value;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Character that && that.value == value;
  }

  @Override
  public int hashCode() {
    return value;
  }

  @Override
  public String toString() {
    return String.valueOf(value);
  }

  @Override
  public int compareTo(Character other) {
    return value - other.value;
  }
}
