package java.util;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

public class ArrayList<E> extends AbstractList<E> implements Serializable {
  private @Nullable Object[] items;
  private int size;

  public ArrayList() {
    this(4);
  }

  public ArrayList(int capacity) {
    if (capacity < 0) {
      throw new IllegalArgumentException();
    }
    items = new Object[capacity];
  }

  public ArrayList(Collection<? extends E> other) {
    items = other.toArray(new Object[other.size()]);
    size = items.length;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  @SuppressWarnings("unchecked")
  public E get(int index) {
    return (E) items[Objects.checkIndex(index, size)];
  }

  @Override
  public E set(int index, E item) {
    E old = get(index);
    items[index] = item;
    return old;
  }

  @Override
  public void add(int index, E item) {
    Objects.checkIndex(index, size + 1);
    if (size == items.length) {
      items = Arrays.copyOf(items, size + size / 2 + 4);
    }
    if (index < size) {
      System.arraycopy(items, index, items, index + 1, size - index);
    }
    items[index] = item;
    size++;
  }

  @Override
  public E remove(int index) {
    E item = get(index);
    removeRange(index, index + 1);
    return item;
  }

  @Override
  protected void removeRange(int from, int to) {
    System.arraycopy(items, to, items, from, size - to);
    Arrays.fill(items, size - (to - from), size, null);
    size -= to - from;
  }
}
