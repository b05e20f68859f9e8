package java.lang;

import org.jspecify.annotations.Nullable;

public class Object {
  public final native Class<?> getClass();

  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  public int hashCode() {
    return System.identityHashCode(this);
  }

  public String toString() {
    return getClass().getName() + "@" + Integer.toHexString(hashCode());
  }

  protected Object clone() throws CloneNotSupportedException {
    if (this instanceof Cloneable) {
      return copy();
    }
    throw new CloneNotSupportedException();
  }

  private native Object copy();
}
