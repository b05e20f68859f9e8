package java.lang;

import org.jspecify.annotations.Nullable;

public final class System {
  private System() {}

  public static native void arraycopy(Object source, int from, Object target, int to, int count);

  public static native int identityHashCode(@Nullable Object object);
}
