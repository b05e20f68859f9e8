package java.lang;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

public final class Boolean implements Comparable<Boolean>, Serializable {
  public static final Boolean FALSE = new Boolean(false);
  public static final Boolean TRUE = new Boolean(true);

  private final boolean value;

  private Boolean(boolean value) {
    this.value = value;
  }

  public static Boolean valueOf(boolean value) {
    return value ? TRUE : FALSE;
  }

  public static int compare(boolean a, boolean b) {
    return (a ? 1 : 0) - (b ? 1 : 0);
  }

  public static int hashCode(boolean value) {
    return value ? 1231 : 1237;
  }

  public static String toString(boolean value) {
    return value ? "true" : "false";
  }

  public boolean booleanValue() {
    return value;
  }

  @Override
  public int compareTo(Boolean other) {
    return compare(value, other.value);
  }

  @Override
  public int hashCode() {
    return hashCode(value);
  }

  @Override
  public String toString() {
    return toString(value);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Boolean that && that.value == value;
  }
}
