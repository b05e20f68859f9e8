package java.util;

import java.io.Serializable;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A binary heap. Its iterator cannot remove. */
public final class PriorityQueue<E> extends AbstractQueue<E> implements Serializable {
  private final ArrayList<E> heap = new ArrayList<>();
  private final Comparator<? super E> order;

  public PriorityQueue() {
    this(null);
  }

  public PriorityQueue(@Nullable Comparator<? super E> order) {
    this.order = Sorting.orNatural(order);
  }

  @Override
  public int size() {
    return heap.size();
  }

  @Override
  public boolean offer(E item) {
    heap.add(Objects.requireNonNull(item));
    rise(size() - 1);
    return true;
  }

  @Override
  public @Nullable E peek() {
    return isEmpty() ? null : heap.get(0);
  }

  @Override
  public @Nullable E poll() {
    return isEmpty() ? null : removeAt(0);
  }

  @Override
  public boolean remove(Object item) {
    int index = heap.indexOf(item);
    if (index >= 0) {
      removeAt(index);
    }
    return index >= 0;
  }

  @Override
  public boolean removeIf(Predicate<? super E> test) {
    boolean changed = heap.removeIf(test);
    for (int i = size() / 2 - 1; i >= 0; i--) {
      sink(i);
    }
    return changed;
  }

  @Override
  public Iterator<E> iterator() {
    return Collections.unmodifiableList(heap).iterator();
  }

  private E removeAt(int index) {
    Collections.swap(heap, index, size() - 1);
    E item = heap.remove(size() - 1);
    if (index < size()) {
      sink(index);
      rise(index);
    }
    return item;
  }

  private boolean precedes(int one, int other) {
    return order.compare(heap.get(one), heap.get(other)) < 0;
  }

  private void rise(int start) {
    for (int at = start; at > 0 && precedes(at, (at - 1) / 2); at = (at - 1) / 2) {
      Collections.swap(heap, at, (at - 1) / 2);
    }
  }

  private void sink(int start) {
    for (int at = start; 2 * at + 1 < size(); ) {
      int child = 2 * at + (2 * at + 2 < size() && precedes(2 * at + 2, 2 * at + 1) ? 2 : 1);
      if (!precedes(child, at)) {
        return;
      }
      Collections.swap(heap, at, child);
      at = child;
    }
  }
}
