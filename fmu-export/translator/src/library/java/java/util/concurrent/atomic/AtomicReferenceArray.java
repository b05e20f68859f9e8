package java.util.concurrent.atomic;

import java.io.Serializable;

/** A machine runs one thread, so a plain array is atomic. */
public final class AtomicReferenceArray<E> implements Serializable {
  private final Object[] items;

  public AtomicReferenceArray(int length) {
    items = new Object[length];
  }

  @SuppressWarnings("unchecked")
  public E get(int index) {
    return (E) items[index];
  }

  public void set(int index, E item) {
    items[index] = item;
  }
}
