package java.util;

import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

public final class Optional<T> {
  private final @Nullable T value;

  private Optional(@Nullable T value) {
    this.value = value;
  }

  public static <T> Optional<T> empty() {
    return new Optional<>(null);
  }

  public static <T> Optional<T> of(T value) {
    return new Optional<>(Objects.requireNonNull(value));
  }

  public static <T> Optional<T> ofNullable(@Nullable T value) {
    return new Optional<>(value);
  }

  public boolean isPresent() {
    return value != null;
  }

  public boolean isEmpty() {
    return value == null;
  }

  public T get() {
    return orElseThrow();
  }

  public T orElseThrow() {
    return orElseThrow(NoSuchElementException::new);
  }

  public <X extends Throwable> T orElseThrow(Supplier<? extends X> failure) throws X {
    if (value == null) {
      throw failure.get();
    }
    return value;
  }

  public @Nullable T orElse(@Nullable T otherwise) {
    return value == null ? otherwise : value;
  }

  public T orElseGet(Supplier<? extends T> otherwise) {
    return value == null ? otherwise.get() : value;
  }

  public void ifPresent(Consumer<? super T> action) {
    if (value != null) {
      action.accept(value);
    }
  }

  public Optional<T> filter(Predicate<? super T> test) {
    return value == null || test.test(value) ? this : empty();
  }

  public <U> Optional<U> map(Function<? super T, ? extends U> function) {
    return new Optional<>(value == null ? null : function.apply(value));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Optional<?> that && Objects.equals(value, that.value);
  }

  @Override
  public int hashCode() {
    return Objects.hashCode(value);
  }

  @Override
  public String toString() {
    return value == null ? "Optional.empty" : "Optional[" + value + "]";
  }
}
