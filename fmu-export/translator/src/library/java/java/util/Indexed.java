package java.util;

import java.util.function.IntFunction;
import java.util.function.IntSupplier;

/** Shows as a list whatever has a size and an item at each index. */
final class Indexed<E> extends AbstractList<E> {
  private final IntSupplier size;
  private final IntFunction<E> reader;
  private final IntFunction<E> remover;

  Indexed(IntSupplier size, IntFunction<E> reader, IntFunction<E> remover) {
    this.size = size;
    this.reader = reader;
    this.remover = remover;
  }

  @Override
  public int size() {
    return size.getAsInt();
  }

  @Override
  public E get(int index) {
    return reader.apply(index);
  }

  @Override
  public E remove(int index) {
    return remover.apply(index);
  }
}
