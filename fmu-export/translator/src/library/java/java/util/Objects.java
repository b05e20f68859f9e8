package java.util;

import org.jspecify.annotations.Nullable;

public final class Objects {
  private Objects() {}

  public static <T> T requireNonNull(@Nullable T object) {
    if (object == null) {
      throw new NullPointerException();
    }
    return object;
  }

  public static <T> T requireNonNull(@Nullable T object, String message) {
    if (object == null) {
      throw new NullPointerException(message);
    }
    return object;
  }

  public static <T> T requireNonNullElse(@Nullable T object, T otherwise) {
    return object != null ? object : requireNonNull(otherwise);
  }

  public static boolean nonNull(@Nullable Object object) {
    return object != null;
  }

  public static boolean equals(@Nullable Object a, @Nullable Object b) {
    return a == b || (a != null && a.equals(b));
  }

  public static int hashCode(@Nullable Object object) {
    return object == null ? 0 : object.hashCode();
  }

  public static int hash(Object... objects) {
    return Arrays.hashCode(objects);
  }

  public static int checkIndex(int index, int length) {
    return checkFromIndexSize(index, 1, length);
  }

  public static int checkFromToIndex(int from, int to, int length) {
    return checkFromIndexSize(from, to < from ? -1 : to - from, length);
  }

  public static int checkFromIndexSize(int from, int count, int length) {
    if ((from | count | length) < 0 || count > length - from) {
      throw new IndexOutOfBoundsException();
    }
    return from;
  }
}
