package java.lang;

import org.jspecify.annotations.Nullable;

public class UnsupportedOperationException extends RuntimeException {
  public UnsupportedOperationException() {}

  public UnsupportedOperationException(@Nullable String message) {
    super(message);
  }
}
