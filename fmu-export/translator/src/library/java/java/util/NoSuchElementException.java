package java.util;

import org.jspecify.annotations.Nullable;

public class NoSuchElementException extends RuntimeException {
  public NoSuchElementException() {}

  public NoSuchElementException(@Nullable String message) {
    super(message);
  }
}
