package java.lang;

import org.jspecify.annotations.Nullable;

public class IllegalStateException extends RuntimeException {
  public IllegalStateException() {}

  public IllegalStateException(@Nullable String message) {
    super(message);
  }

  public IllegalStateException(@Nullable String message, @Nullable Throwable cause) {
    super(message, cause);
  }

  public IllegalStateException(@Nullable Throwable cause) {
    super(cause);
  }
}
