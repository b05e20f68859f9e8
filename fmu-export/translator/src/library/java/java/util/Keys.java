package java.util;

/** The keys of a map, as a view. */
class Keys<K, V> extends AbstractSet<K> {
  final BasicMap<K, V> map;

  Keys(BasicMap<K, V> map) {
    this.map = map;
  }

  @Override
  public int size() {
    return map.size();
  }

  @Override
  public boolean contains(Object key) {
    return map.containsKey(key);
  }

  @Override
  public boolean remove(Object key) {
    int before = size();
    map.remove(key);
    return size() < before;
  }

  @Override
  public void clear() {
    map.clear();
  }

  @Override
  public Iterator<K> iterator() {
    return new Projection<Map.Entry<K, V>, K>(map.entries(), Map.Entry::getKey, true);
  }
}
