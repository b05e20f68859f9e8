package java.io;

import org.jspecify.annotations.Nullable;

public class IOException extends Exception {
  public IOException() {}

  public IOException(@Nullable String message) {
    super(message);
  }

  public IOException(@Nullable String message, @Nullable Throwable cause) {
    super(message, cause);
  }

  public IOException(@Nullable Throwable cause) {
    super(cause);
  }
}
