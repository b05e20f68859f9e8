package java.util;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** A sorted list: finding a key takes logarithmic time, and adding one moves those after it. */
public final class TreeMap<K, V> extends BasicMap<K, V>
    implements NavigableMap<K, V>, Serializable {
  private final ArrayList<Entry<K, V>> sorted = new ArrayList<>();
  private final Comparator<? super K> order;

  public TreeMap() {
    order = Sorting.orNatural(null);
  }

  public TreeMap(@Nullable Comparator<? super K> order) {
    this.order = Sorting.orNatural(order);
  }

  public TreeMap(Map<? extends K, ? extends V> other) {
    this();
    putAll(other);
  }

  /** Returns the number of keys below this one, or of those up to it. */
  @SuppressWarnings("unchecked")
  private int rank(Object key, boolean inclusive) {
    int low = 0;
    for (int high = size(); low < high; ) {
      int middle = (low + high) >>> 1;
      if (order.compare((K) key, sorted.get(middle).getKey()) >= (inclusive ? 0 : 1)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private @Nullable Entry<K, V> at(int index) {
    return index >= 0 && index < size() ? Mapping.frozen(sorted.get(index)) : null;
  }

  private @Nullable K keyAt(int index) {
    return index >= 0 && index < size() ? sorted.get(index).getKey() : null;
  }

  @Override
  @Nullable Entry<K, V> find(Object key) {
    int index = rank(key, false);
    return index < rank(key, true) ? sorted.get(index) : null;
  }

  @Override
  Iterator<Entry<K, V>> entries() {
    return sorted.iterator();
  }

  @Override
  public int size() {
    return sorted.size();
  }

  @Override
  public @Nullable V put(K key, V value) {
    Entry<K, V> known = find(key);
    if (known != null) {
      return known.setValue(value);
    }
    sorted.add(rank(key, false), new Mapping<>(key, value));
    return null;
  }

  @Override
  public @Nullable V remove(Object key) {
    return containsKey(key) ? sorted.remove(rank(key, false)).getValue() : null;
  }

  @Override
  public void clear() {
    sorted.clear();
  }

  @Override
  public K firstKey() {
    return AbstractQueue.present(keyAt(0));
  }

  @Override
  public K lastKey() {
    return AbstractQueue.present(keyAt(size() - 1));
  }

  @Override
  public @Nullable Entry<K, V> firstEntry() {
    return at(0);
  }

  @Override
  public @Nullable Entry<K, V> lastEntry() {
    return at(size() - 1);
  }

  @Override
  public @Nullable Entry<K, V> pollFirstEntry() {
    return isEmpty() ? null : Mapping.frozen(sorted.remove(0));
  }

  @Override
  public @Nullable Entry<K, V> pollLastEntry() {
    return isEmpty() ? null : Mapping.frozen(sorted.remove(size() - 1));
  }

  @Override
  public @Nullable Entry<K, V> lowerEntry(K key) {
    return at(rank(key, false) - 1);
  }

  @Override
  public @Nullable K lowerKey(K key) {
    return keyAt(rank(key, false) - 1);
  }

  @Override
  public @Nullable Entry<K, V> floorEntry(K key) {
    return at(rank(key, true) - 1);
  }

  @Override
  public @Nullable K floorKey(K key) {
    return keyAt(rank(key, true) - 1);
  }

  @Override
  public @Nullable Entry<K, V> ceilingEntry(K key) {
    return at(rank(key, false));
  }

  @Override
  public @Nullable K ceilingKey(K key) {
    return keyAt(rank(key, false));
  }

  @Override
  public @Nullable Entry<K, V> higherEntry(K key) {
    return at(rank(key, true));
  }

  @Override
  public @Nullable K higherKey(K key) {
    return keyAt(rank(key, true));
  }
}
