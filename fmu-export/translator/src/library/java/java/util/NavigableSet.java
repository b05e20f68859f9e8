package java.util;

import org.jspecify.annotations.Nullable;

public interface NavigableSet<E> extends SortedSet<E> {
  @Nullable E lower(E item);

  @Nullable E floor(E item);

  @Nullable E ceiling(E item);

  @Nullable E higher(E item);

  @Nullable E pollFirst();

  @Nullable E pollLast();
}
