package java.util;

import org.jspecify.annotations.Nullable;

/** Builds the views of a map from its entries. */
abstract class BasicMap<K, V> implements Map<K, V> {
  abstract @Nullable Entry<K, V> find(Object key);

  abstract Iterator<Entry<K, V>> entries();

  @Override
  public boolean isEmpty() {
    return size() == 0;
  }

  @Override
  public boolean containsKey(Object key) {
    return find(key) != null;
  }

  @Override
  public @Nullable V get(Object key) {
    Entry<K, V> entry = find(key);
    return entry == null ? null : entry.getValue();
  }

  @Override
  public void putAll(Map<? extends K, ? extends V> other) {
    other.forEach(this::put);
  }

  @Override
  public Set<Entry<K, V>> entrySet() {
    return new AbstractSet<>() {
      @Override
      public int size() {
        return BasicMap.this.size();
      }

      @Override
      public Iterator<Entry<K, V>> iterator() {
        return entries();
      }
    };
  }

  @Override
  public Set<K> keySet() {
    return new Keys<>(this);
  }

  @Override
  public Collection<V> values() {
    return new AbstractCollection<>() {
      @Override
      public int size() {
        return BasicMap.this.size();
      }

      @Override
      public Iterator<V> iterator() {
        return new Projection<Entry<K, V>, V>(entries(), Entry::getValue, true);
      }
    };
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof Map<?, ?> that) || that.size() != size()) {
      return false;
    }
    for (Entry<?, ?> entry : that.entrySet()) {
      if (!entry.equals(find(entry.getKey()))) {
        return false;
      }
    }
    return true;
  }

  @Override
  public int hashCode() {
    return entrySet().hashCode();
  }

  @Override
  public String toString() {
    String entries = entrySet().toString();
    return "{" + entries.substring(1, entries.length() - 1) + "}";
  }
}
