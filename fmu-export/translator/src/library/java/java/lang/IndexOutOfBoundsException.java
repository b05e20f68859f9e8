package java.lang;

import org.jspecify.annotations.Nullable;

public class IndexOutOfBoundsException extends RuntimeException {
  public IndexOutOfBoundsException() {}

  public IndexOutOfBoundsException(@Nullable String message) {
    super(message);
  }
}
