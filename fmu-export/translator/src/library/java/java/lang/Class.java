package java.lang;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** A type's number in the machine's table. There is no reflection. */
public final class Class<T> implements Serializable {
  private final int type;

  Class(int type) {
    this.type = type;
  }

  public String getName() {
    return nameOf(type);
  }

  public boolean isInstance(@Nullable Object object) {
    return hasType(object, type);
  }

  @SuppressWarnings("unchecked")
  public @Nullable T cast(@Nullable Object object) {
    if (object != null && !isInstance(object)) {
      throw new ClassCastException();
    }
    return (T) object;
  }

  public boolean desiredAssertionStatus() {
    return false;
  }

  private static native String nameOf(int type);

  private static native boolean hasType(@Nullable Object object, int type);
}
