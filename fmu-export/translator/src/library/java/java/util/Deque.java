package java.util;

import org.jspecify.annotations.Nullable;

public interface Deque<E> extends Queue<E> {
  void addFirst(E item);

  void addLast(E item);

  @Nullable E pollFirst();

  @Nullable E pollLast();

  @Nullable E peekFirst();

  @Nullable E peekLast();

  E removeFirst();

  E removeLast();

  E getFirst();

  E getLast();

  void push(E item);

  E pop();
}
