package java.util;

import org.jspecify.annotations.Nullable;

/** An entry of a map. */
class Mapping<K, V> implements Map.Entry<K, V> {
  final K key;
  V value;

  Mapping(K key, V value) {
    this.key = key;
    this.value = value;
  }

  /** Returns a copy that cannot be changed. */
  static <K, V> Map.Entry<K, V> frozen(Map.Entry<? extends K, ? extends V> entry) {
    return new Mapping<>(entry.getKey(), entry.getValue()) {
      @Override
      public V setValue(V replacement) {
        throw new UnsupportedOperationException();
      }
    };
  }

  @Override
  public K getKey() {
    return key;
  }

  @Override
  public V getValue() {
    return value;
  }

  @Override
  public V setValue(V replacement) {
    V old = value;
    value = replacement;
    return old;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Map.Entry<?, ?> that
        && Objects.equals(key, that.getKey())
        && Objects.equals(value, that.getValue());
  }

  @Override
  public int hashCode() {
    return Objects.hashCode(key) ^ Objects.hashCode(value);
  }

  @Override
  public String toString() {
    return key + "=" + value;
  }
}
