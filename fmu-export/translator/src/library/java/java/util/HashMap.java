package java.util;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Chains of entries in a table. All entries are also linked in the order of their insertion, which
 * is the order of iteration; a program must not rely on the JDK's.
 */
public class HashMap<K, V> extends BasicMap<K, V> implements Serializable {
  private static final class Node<K, V> extends Mapping<K, V> {
    final int hash;
    @Nullable Node<K, V> chained;
    @Nullable Node<K, V> older;
    @Nullable Node<K, V> newer;

    Node(K key, V value, int hash) {
      super(key, value);
      this.hash = hash;
    }
  }

  private @Nullable Node<K, V>[] table = newTable(8);
  private @Nullable Node<K, V> oldest;
  private @Nullable Node<K, V> newest;
  private int size;

  public HashMap() {}

  public HashMap(Map<? extends K, ? extends V> other) {
    putAll(other);
  }

  @SuppressWarnings("unchecked")
  private static <K, V> Node<K, V>[] newTable(int length) {
    return (Node<K, V>[]) new Node<?, ?>[length];
  }

  int hashOf(Object key) {
    return Objects.hashCode(key);
  }

  boolean same(Object key, Object other) {
    return Objects.equals(key, other);
  }

  /** Fibonacci hashing, since addresses and doubles differ little in their low bits. */
  private int place(int hash) {
    return (int) ((Integer.toUnsignedLong(hash * 0x9e3779b9) * table.length) >>> 32);
  }

  @Override
  final @Nullable Node<K, V> find(Object key) {
    int hash = hashOf(key);
    Node<K, V> node = table[place(hash)];
    while (node != null && !(node.hash == hash && same(key, node.key))) {
      node = node.chained;
    }
    return node;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public @Nullable V put(K key, V value) {
    Node<K, V> known = find(key);
    if (known != null) {
      return known.setValue(value);
    }
    if (size == table.length) {
      table = newTable(2 * size);
      for (Node<K, V> each = oldest; each != null; each = each.newer) {
        chain(each);
      }
    }
    Node<K, V> node = new Node<>(key, value, hashOf(key));
    chain(node);
    link(newest, node);
    link(node, null);
    size++;
    return null;
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  public @Nullable V remove(Object key) {
    Node<K, V> node = find(key);
    if (node == null) {
      return null;
    }
    Node<K, V> rest = table[place(node.hash)];
    table[place(node.hash)] = null;
    while (rest != null) {
      Node<K, V> each = rest;
      rest = each.chained;
      if (each != node) {
        chain(each);
      }
    }
    link(node.older, node.newer);
    size--;
    return node.value;
  }

  @Override
  public void clear() {
    Arrays.fill(table, null);
    link(null, null);
    size = 0;
  }

  private void chain(Node<K, V> node) {
    node.chained = table[place(node.hash)];
    table[place(node.hash)] = node;
  }

  private void link(@Nullable Node<K, V> older, @Nullable Node<K, V> newer) {
    if (older == null) {
      oldest = newer;
    } else {
      older.newer = newer;
    }
    if (newer == null) {
      newest = older;
    } else {
      newer.older = older;
    }
  }

  @Override
  final Iterator<Entry<K, V>> entries() {
    return new Iterator<>() {
      private @Nullable Node<K, V> next = oldest;
      private @Nullable Node<K, V> last;

      @Override
      public boolean hasNext() {
        return next != null;
      }

      @Override
      public Entry<K, V> next() {
        Node<K, V> node = AbstractQueue.present(next);
        next = node.newer;
        last = node;
        return node;
      }

      @Override
      public void remove() {
        if (last == null) {
          throw new IllegalStateException();
        }
        HashMap.this.remove(last.key);
        last = null;
      }
    };
  }
}
