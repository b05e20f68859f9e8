package java.util;

import java.util.function.Function;

/** Iterates over a function of another iterator's items. */
final class Projection<T, E> implements Iterator<E> {
  private final Iterator<? extends T> source;
  private final Function<T, E> function;
  private final boolean removable;

  Projection(Iterator<? extends T> source, Function<T, E> function, boolean removable) {
    this.source = source;
    this.function = function;
    this.removable = removable;
  }

  @Override
  public boolean hasNext() {
    return source.hasNext();
  }

  @Override
  public E next() {
    return function.apply(source.next());
  }

  @Override
  public void remove() {
    if (!removable) {
      throw new UnsupportedOperationException();
    }
    source.remove();
  }
}
