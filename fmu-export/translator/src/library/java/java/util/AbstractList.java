package java.util;

import org.jspecify.annotations.Nullable;

/** Its iterators and views do not notice when the list changes under them. */
public abstract class AbstractList<E> extends AbstractCollection<E> implements List<E> {
  protected AbstractList() {}

  @Override
  public E set(int index, E item) {
    throw new UnsupportedOperationException();
  }

  @Override
  public boolean add(E item) {
    add(size(), item);
    return true;
  }

  @Override
  public void add(int index, E item) {
    throw new UnsupportedOperationException();
  }

  @Override
  public E remove(int index) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void clear() {
    removeRange(0, size());
  }

  protected void removeRange(int from, int to) {
    for (int i = to - 1; i >= from; i--) {
      remove(i);
    }
  }

  @Override
  public int indexOf(Object wanted) {
    for (int i = 0; i < size(); i++) {
      if (Objects.equals(wanted, get(i))) {
        return i;
      }
    }
    return -1;
  }

  @Override
  public Iterator<E> iterator() {
    return new Iterator<>() {
      private int next;
      private boolean removable;

      @Override
      public boolean hasNext() {
        return next < size();
      }

      @Override
      public E next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        removable = true;
        return get(next++);
      }

      @Override
      public void remove() {
        if (!removable) {
          throw new IllegalStateException();
        }
        AbstractList.this.remove(next - 1);
        removable = false;
        next--;
      }
    };
  }

  @Override
  public List<E> subList(int from, int to) {
    if (from >= 0 && to <= size() && from > to) {
      throw new IllegalArgumentException();
    }
    return new Range<>(this, Objects.checkFromToIndex(from, to, size()), to - from);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof List<?> that && Arrays.equals(toArray(), that.toArray());
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(toArray());
  }

  private static final class Range<E> extends AbstractList<E> {
    private final AbstractList<E> whole;
    private final int start;
    private int size;

    Range(AbstractList<E> whole, int start, int size) {
      this.whole = whole;
      this.start = start;
      this.size = size;
    }

    @Override
    public int size() {
      return size;
    }

    @Override
    public E get(int index) {
      return whole.get(start + Objects.checkIndex(index, size));
    }

    @Override
    public E set(int index, E item) {
      return whole.set(start + Objects.checkIndex(index, size), item);
    }

    @Override
    public void add(int index, E item) {
      whole.add(start + Objects.checkIndex(index, size + 1), item);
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
      whole.removeRange(start + from, start + to);
      size -= to - from;
    }
  }
}
