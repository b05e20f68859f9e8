package java.util;

public class LinkedHashMap<K, V> extends HashMap<K, V> {
  public LinkedHashMap() {}

  public LinkedHashMap(Map<? extends K, ? extends V> other) {
    super(other);
  }
}
