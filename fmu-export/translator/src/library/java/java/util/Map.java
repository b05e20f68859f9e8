package java.util;

import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

public interface Map<K, V> {
  interface Entry<K, V> {
    K getKey();

    V getValue();

    V setValue(V value);
  }

  int size();

  boolean isEmpty();

  boolean containsKey(Object key);

  @Nullable V get(Object key);

  @Nullable V put(K key, V value);

  void putAll(Map<? extends K, ? extends V> other);

  @Nullable V remove(Object key);

  void clear();

  Set<K> keySet();

  Collection<V> values();

  Set<Entry<K, V>> entrySet();

  default @Nullable V getOrDefault(Object key, @Nullable V otherwise) {
    return containsKey(key) ? get(key) : otherwise;
  }

  default @Nullable V putIfAbsent(K key, V value) {
    V known = get(key);
    return known != null ? known : put(key, value);
  }

  default @Nullable V computeIfAbsent(K key, Function<? super K, ? extends @Nullable V> maker) {
    V value = get(key);
    if (value == null) {
      value = maker.apply(key);
      if (value != null) {
        put(key, value);
      }
    }
    return value;
  }

  default @Nullable V merge(
      K key, V value, BiFunction<? super V, ? super V, ? extends @Nullable V> merger) {
    V known = get(key);
    V merged = known == null ? value : merger.apply(known, value);
    if (merged == null) {
      remove(key);
    } else {
      put(key, merged);
    }
    return merged;
  }

  default void forEach(BiConsumer<? super K, ? super V> action) {
    for (Entry<K, V> entry : entrySet()) {
      action.accept(entry.getKey(), entry.getValue());
    }
  }

  static <K, V> Map<K, V> copyOf(Map<? extends K, ? extends V> other) {
    Map<K, V> copy = new LinkedHashMap<>();
    other.forEach(
        (key, value) -> copy.put(Objects.requireNonNull(key), Objects.requireNonNull(value)));
    return Collections.unmodifiableMap(copy);
  }

  static <K, V> Map<K, V> of() {
    return Collections.unmodifiableMap(new HashMap<>());
  }

  static <K, V> Map<K, V> of(K key, V value) {
    Map<K, V> one = new HashMap<>();
    one.put(key, value);
    return copyOf(one);
  }
}
