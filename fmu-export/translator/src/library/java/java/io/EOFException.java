package java.io;

import org.jspecify.annotations.Nullable;

public class EOFException extends IOException {
  public EOFException() {}

  public EOFException(@Nullable String message) {
    super(message);
  }
}
