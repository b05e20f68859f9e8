package java.util;

import org.jspecify.annotations.Nullable;

public abstract class AbstractCollection<E> implements Collection<E> {
  protected AbstractCollection() {}

  @Override
  public boolean isEmpty() {
    return size() == 0;
  }

  @Override
  public boolean contains(Object wanted) {
    for (E item : this) {
      if (Objects.equals(wanted, item)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public boolean containsAll(Collection<?> items) {
    for (Object item : items) {
      if (!contains(item)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public boolean add(E item) {
    throw new UnsupportedOperationException();
  }

  @Override
  @SuppressWarnings("unchecked")
  public boolean addAll(Collection<? extends E> items) {
    boolean changed = false;
    for (Object item : items.toArray()) {
      changed |= add((E) item);
    }
    return changed;
  }

  @Override
  public boolean remove(Object unwanted) {
    for (Iterator<E> items = iterator(); items.hasNext(); ) {
      if (Objects.equals(unwanted, items.next())) {
        items.remove();
        return true;
      }
    }
    return false;
  }

  @Override
  public void clear() {
    removeIf(item -> true);
  }

  @Override
  public Object[] toArray() {
    return toArray(new Object[size()]);
  }

  @Override
  public <T> T[] toArray(T[] offered) {
    T[] target = offered.length < size() ? Arrays.copyOf(offered, size()) : offered;
    @Nullable Object[] places = target;
    int count = 0;
    for (E item : this) {
      places[count++] = item;
    }
    if (count < places.length) {
      places[count] = null;
    }
    return target;
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ", "[", "]");
    for (E item : this) {
      text.add(String.valueOf(item));
    }
    return text.toString();
  }
}
