package java.util;

import org.jspecify.annotations.Nullable;

public abstract class AbstractSet<E> extends AbstractCollection<E> implements Set<E> {
  protected AbstractSet() {}

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Set<?> that && that.size() == size() && containsAll(that);
  }

  @Override
  public int hashCode() {
    int hash = 0;
    for (E item : this) {
      hash += Objects.hashCode(item);
    }
    return hash;
  }
}
