package java.util;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** A ring whose length is a power of two. */
public final class ArrayDeque<E> extends AbstractQueue<E> implements Deque<E>, Serializable {
  private @Nullable Object[] ring = new Object[8];
  private int head;
  private int size;

  public ArrayDeque() {}

  public ArrayDeque(Collection<? extends E> items) {
    addAll(items);
  }

  private int place(int index) {
    return (head + index) & (ring.length - 1);
  }

  @SuppressWarnings("unchecked")
  private E at(int index) {
    return (E) ring[place(index)];
  }

  private void makeRoom(E item) {
    Objects.requireNonNull(item);
    if (size == ring.length) {
      ring = toArray(new Object[2 * size]);
      head = 0;
    }
  }

  private E removeAt(int index) {
    E item = at(index);
    if (index == 0) {
      ring[head] = null;
      head = place(1);
    } else {
      for (int i = index; i < size - 1; i++) {
        ring[place(i)] = at(i + 1);
      }
      ring[place(size - 1)] = null;
    }
    size--;
    return item;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public void addFirst(E item) {
    makeRoom(item);
    head = place(-1);
    ring[head] = item;
    size++;
  }

  @Override
  public void addLast(E item) {
    makeRoom(item);
    ring[place(size++)] = item;
  }

  @Override
  public @Nullable E pollFirst() {
    return size == 0 ? null : removeAt(0);
  }

  @Override
  public @Nullable E pollLast() {
    return size == 0 ? null : removeAt(size - 1);
  }

  @Override
  public @Nullable E peekFirst() {
    return size == 0 ? null : at(0);
  }

  @Override
  public @Nullable E peekLast() {
    return size == 0 ? null : at(size - 1);
  }

  @Override
  public E removeFirst() {
    return remove();
  }

  @Override
  public E removeLast() {
    return present(pollLast());
  }

  @Override
  public E getFirst() {
    return element();
  }

  @Override
  public E getLast() {
    return present(peekLast());
  }

  @Override
  public void push(E item) {
    addFirst(item);
  }

  @Override
  public E pop() {
    return remove();
  }

  @Override
  public boolean offer(E item) {
    addLast(item);
    return true;
  }

  @Override
  public @Nullable E poll() {
    return pollFirst();
  }

  @Override
  public @Nullable E peek() {
    return peekFirst();
  }

  @Override
  public Iterator<E> iterator() {
    return new Indexed<>(this::size, this::at, this::removeAt).iterator();
  }
}
