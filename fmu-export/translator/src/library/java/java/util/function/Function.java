package java.util.function;

public interface Function<T, R> {
  R apply(T value);

  static <T> Function<T, T> identity() {
    return value -> value;
  }
}
