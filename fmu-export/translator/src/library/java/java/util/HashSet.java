package java.util;

import java.io.Serializable;

/** Iterates in the order of insertion. */
public class HashSet<E> extends Keys<E, Boolean> implements Serializable {
  public HashSet() {
    super(new HashMap<>());
  }

  public HashSet(Collection<? extends E> items) {
    this();
    addAll(items);
  }

  @Override
  public boolean add(E item) {
    return map.put(item, true) == null;
  }
}
