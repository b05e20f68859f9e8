package java.util;

import org.jspecify.annotations.Nullable;

public interface NavigableMap<K, V> extends SortedMap<K, V> {
  @Nullable Entry<K, V> firstEntry();

  @Nullable Entry<K, V> lastEntry();

  @Nullable Entry<K, V> pollFirstEntry();

  @Nullable Entry<K, V> pollLastEntry();

  @Nullable Entry<K, V> lowerEntry(K key);

  @Nullable K lowerKey(K key);

  @Nullable Entry<K, V> floorEntry(K key);

  @Nullable K floorKey(K key);

  @Nullable Entry<K, V> ceilingEntry(K key);

  @Nullable K ceilingKey(K key);

  @Nullable Entry<K, V> higherEntry(K key);

  @Nullable K higherKey(K key);
}
