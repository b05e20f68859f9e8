package java.lang;

import org.jspecify.annotations.Nullable;

public class Exception extends Throwable {
  public Exception() {}

  public Exception(@Nullable String message) {
    super(message);
  }

  public Exception(@Nullable String message, @Nullable Throwable cause) {
    super(message, cause);
  }

  public Exception(@Nullable Throwable cause) {
    super(cause);
  }
}
