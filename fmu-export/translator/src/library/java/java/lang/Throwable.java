package java.lang;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** Has no stack trace. */
public class Throwable implements Serializable {
  private final @Nullable String message;
  private final @Nullable Throwable cause;

  public Throwable() {
    this(null, null);
  }

  public Throwable(@Nullable String message) {
    this(message, null);
  }

  public Throwable(@Nullable Throwable cause) {
    this(cause == null ? null : cause.toString(), cause);
  }

  public Throwable(@Nullable String message, @Nullable Throwable cause) {
    this.message = message;
    this.cause = cause;
  }

  public @Nullable String getMessage() {
    return message;
  }

  public @Nullable Throwable getCause() {
    return cause;
  }

  /** Keeps nothing, since a program that would ask for it is refused. */
  public final void addSuppressed(Throwable suppressed) {}

  @Override
  public String toString() {
    return getClass().getName() + (getMessage() == null ? "" : ": " + getMessage());
  }
}
