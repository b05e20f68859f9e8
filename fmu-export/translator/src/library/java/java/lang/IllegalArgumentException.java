package java.lang;

import org.jspecify.annotations.Nullable;

public class IllegalArgumentException extends RuntimeException {
  public IllegalArgumentException() {}

  public IllegalArgumentException(@Nullable String message) {
    super(message);
  }

  public IllegalArgumentException(@Nullable String message, @Nullable Throwable cause) {
    super(message, cause);
  }

  public IllegalArgumentException(@Nullable Throwable cause) {
    super(cause);
  }
}
