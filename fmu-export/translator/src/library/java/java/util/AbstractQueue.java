package java.util;

import org.jspecify.annotations.Nullable;

public abstract class AbstractQueue<E> extends AbstractCollection<E> implements Queue<E> {
  protected AbstractQueue() {}

  static <E> E present(@Nullable E item) {
    if (item == null) {
      throw new NoSuchElementException();
    }
    return item;
  }

  @Override
  public boolean add(E item) {
    return offer(item);
  }

  @Override
  public E remove() {
    return present(poll());
  }

  @Override
  public E element() {
    return present(peek());
  }
}
