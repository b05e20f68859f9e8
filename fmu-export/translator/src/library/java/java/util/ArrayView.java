package java.util;

/** An array as a list of a fixed size. */
final class ArrayView<E> extends AbstractList<E> {
  private final E[] items;

  ArrayView(E[] items) {
    this.items = Objects.requireNonNull(items);
  }

  @Override
  public int size() {
    return items.length;
  }

  @Override
  public E get(int index) {
    return items[index];
  }

  @Override
  public E set(int index, E item) {
    E old = items[index];
    items[index] = item;
    return old;
  }
}
