package java.util;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

public final class TreeSet<E> extends Keys<E, Boolean> implements NavigableSet<E>, Serializable {
  public TreeSet() {
    super(new TreeMap<>());
  }

  public TreeSet(@Nullable Comparator<? super E> order) {
    super(new TreeMap<>(order));
  }

  public TreeSet(Collection<? extends E> items) {
    this();
    addAll(items);
  }

  private TreeMap<E, Boolean> tree() {
    return (TreeMap<E, Boolean>) map;
  }

  private @Nullable E keyOf(Map.@Nullable Entry<E, Boolean> entry) {
    return entry == null ? null : entry.getKey();
  }

  @Override
  public boolean add(E item) {
    return map.put(item, true) == null;
  }

  @Override
  public E first() {
    return tree().firstKey();
  }

  @Override
  public E last() {
    return tree().lastKey();
  }

  @Override
  public @Nullable E pollFirst() {
    return keyOf(tree().pollFirstEntry());
  }

  @Override
  public @Nullable E pollLast() {
    return keyOf(tree().pollLastEntry());
  }

  @Override
  public @Nullable E lower(E item) {
    return tree().lowerKey(item);
  }

  @Override
  public @Nullable E floor(E item) {
    return tree().floorKey(item);
  }

  @Override
  public @Nullable E ceiling(E item) {
    return tree().ceilingKey(item);
  }

  @Override
  public @Nullable E higher(E item) {
    return tree().higherKey(item);
  }
}
