package java.util.concurrent;

import org.jspecify.annotations.Nullable;

public class CancellationException extends IllegalStateException {
  public CancellationException() {}

  public CancellationException(@Nullable String message) {
    super(message);
  }
}
