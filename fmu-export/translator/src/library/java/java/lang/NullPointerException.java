package java.lang;

import org.jspecify.annotations.Nullable;

public class NullPointerException extends RuntimeException {
  public NullPointerException() {}

  public NullPointerException(@Nullable String message) {
    super(message);
  }
}
