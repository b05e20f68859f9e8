package java.util;

public final class IdentityHashMap<K, V> extends HashMap<K, V> {
  @Override
  int hashOf(Object key) {
    return System.identityHashCode(key);
  }

  @Override
  boolean same(Object key, Object other) {
    return key == other;
  }
}
