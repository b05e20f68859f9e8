package java.util;

import org.jspecify.annotations.Nullable;

public interface List<E> extends Collection<E> {
  E get(int index);

  E set(int index, E item);

  void add(int index, E item);

  E remove(int index);

  int indexOf(Object item);

  List<E> subList(int from, int to);

  @SuppressWarnings("unchecked")
  default void sort(@Nullable Comparator<? super E> order) {
    E[] items = (E[]) toArray();
    Arrays.sort(items, order);
    for (int i = 0; i < items.length; i++) {
      set(i, items[i]);
    }
  }

  static <E> List<E> copyOf(Collection<? extends E> items) {
    List<E> copy = new ArrayList<>(items);
    for (E item : copy) {
      Objects.requireNonNull(item);
    }
    return Collections.unmodifiableList(copy);
  }

  @SafeVarargs
  static <E> List<E> of(E... items) {
    return copyOf(Arrays.asList(items));
  }

  static <E> List<E> of() {
    return copyOf(Arrays.asList());
  }

  static <E> List<E> of(E a) {
    return copyOf(Arrays.asList(a));
  }

  static <E> List<E> of(E a, E b) {
    return copyOf(Arrays.asList(a, b));
  }

  static <E> List<E> of(E a, E b, E c) {
    return copyOf(Arrays.asList(a, b, c));
  }

  static <E> List<E> of(E a, E b, E c, E d) {
    return copyOf(Arrays.asList(a, b, c, d));
  }

  static <E> List<E> of(E a, E b, E c, E d, E e) {
    return copyOf(Arrays.asList(a, b, c, d, e));
  }

  static <E> List<E> of(E a, E b, E c, E d, E e, E f) {
    return copyOf(Arrays.asList(a, b, c, d, e, f));
  }
}
