package java.lang;

import org.jspecify.annotations.Nullable;

public class RuntimeException extends Exception {
  public RuntimeException() {}

  public RuntimeException(@Nullable String message) {
    super(message);
  }

  public RuntimeException(@Nullable String message, @Nullable Throwable cause) {
    super(message, cause);
  }

  public RuntimeException(@Nullable Throwable cause) {
    super(cause);
  }
}
