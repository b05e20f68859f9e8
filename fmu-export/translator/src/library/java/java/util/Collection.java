package java.util;

import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;

public interface Collection<E> extends Iterable<E> {
  int size();

  boolean isEmpty();

  boolean contains(Object item);

  boolean containsAll(Collection<?> items);

  boolean add(E item);

  boolean addAll(Collection<? extends E> items);

  boolean remove(Object item);

  void clear();

  Object[] toArray();

  <T> T[] toArray(T[] target);

  default <T> T[] toArray(IntFunction<T[]> maker) {
    return toArray(maker.apply(0));
  }

  default boolean removeIf(Predicate<? super E> test) {
    int before = size();
    for (Iterator<E> items = iterator(); items.hasNext(); ) {
      if (test.test(items.next())) {
        items.remove();
      }
    }
    return size() < before;
  }

  default Stream<E> stream() {
    return new Stream<>(iterator());
  }
}
