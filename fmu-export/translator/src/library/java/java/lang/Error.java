package java.lang;

import org.jspecify.annotations.Nullable;

public class Error extends Throwable {
  public Error() {}

  public Error(@Nullable String message) {
    super(message);
  }

  public Error(@Nullable String message, @Nullable Throwable cause) {
    super(message, cause);
  }

  public Error(@Nullable Throwable cause) {
    super(cause);
  }
}
