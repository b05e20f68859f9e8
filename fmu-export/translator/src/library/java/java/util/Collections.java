package java.util;

import org.jspecify.annotations.Nullable;

/** A view that is unmodifiable refuses every call that would change it. */
public final class Collections {
  private Collections() {}

  public static <T> List<T> emptyList() {
    return List.of();
  }

  public static <T> List<T> nCopies(int count, T item) {
    List<T> copies = new ArrayList<>(count);
    while (copies.size() < count) {
      copies.add(item);
    }
    return unmodifiableList(copies);
  }

  public static <T extends Comparable<? super T>> void sort(List<T> list) {
    list.sort(null);
  }

  @SuppressWarnings("unchecked")
  public static void swap(List<?> list, int one, int other) {
    List<Object> items = (List<Object>) list;
    items.set(one, items.set(other, items.get(one)));
  }

  public static void reverse(List<?> list) {
    for (int i = 0; i < list.size() / 2; i++) {
      swap(list, i, list.size() - 1 - i);
    }
  }

  public static <T> List<T> unmodifiableList(List<? extends T> list) {
    return new AbstractList<>() {
      @Override
      public int size() {
        return list.size();
      }

      @Override
      public T get(int index) {
        return list.get(index);
      }
    };
  }

  public static <T> Set<T> unmodifiableSet(Set<? extends T> set) {
    return new AbstractSet<>() {
      @Override
      public int size() {
        return set.size();
      }

      @Override
      public boolean contains(Object item) {
        return set.contains(item);
      }

      @Override
      public Iterator<T> iterator() {
        return new Projection<T, T>(set.iterator(), item -> item, false);
      }
    };
  }

  public static <K, V> Map<K, V> unmodifiableMap(Map<? extends K, ? extends V> map) {
    return new UnmodifiableMap<>(map);
  }

  private static final class UnmodifiableMap<K, V> extends BasicMap<K, V> {
    private final Map<? extends K, ? extends V> map;

    UnmodifiableMap(Map<? extends K, ? extends V> map) {
      this.map = map;
    }

    @Override
    @SuppressWarnings("unchecked")
    @Nullable Entry<K, V> find(Object key) {
      return map.containsKey(key) ? new Mapping<>((K) key, map.get(key)) : null;
    }

    @Override
    Iterator<Entry<K, V>> entries() {
      return new Projection<Entry<? extends K, ? extends V>, Entry<K, V>>(
          map.entrySet().iterator(), Mapping::frozen, false);
    }

    @Override
    public int size() {
      return map.size();
    }

    @Override
    public @Nullable V put(K key, V value) {
      throw new UnsupportedOperationException();
    }

    @Override
    public @Nullable V remove(Object key) {
      throw new UnsupportedOperationException();
    }

    @Override
    public void clear() {
      throw new UnsupportedOperationException();
    }
  }
}
