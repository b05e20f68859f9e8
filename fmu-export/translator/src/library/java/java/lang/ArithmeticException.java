package java.lang;

import org.jspecify.annotations.Nullable;

public class ArithmeticException extends RuntimeException {
  public ArithmeticException() {}

  public ArithmeticException(@Nullable String message) {
    super(message);
  }
}
