package java.util;

import org.jspecify.annotations.Nullable;

public interface Queue<E> extends Collection<E> {
  boolean offer(E item);

  @Nullable E poll();

  @Nullable E peek();

  E remove();

  E element();
}
