package org.ihdde.solver.internal.past;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A list of chunks that grows at the back and shrinks at the front, and that snapshots share.
 *
 * <p>The owner only ever writes behind what a snapshot has seen, so a snapshot is a few references.
 * A list that goes on from a snapshot takes its own copy of the index and of the last chunk.
 */
final class Chunks<T> {
  private @Nullable Object[] index;
  private long base;
  private long first;
  private long end;
  private boolean indexShared;

  /** Snapshots may hold the chunks before this one, so those are never used again. */
  private long sharedEnd;

  Chunks(long first) {
    this(new Object[4], first, first, first);
  }

  private Chunks(@Nullable Object[] index, long base, long first, long end) {
    this.index = index;
    this.base = base;
    this.first = first;
    this.end = end;
    sharedEnd = end;
  }

  long first() {
    return first;
  }

  long end() {
    return end;
  }

  @SuppressWarnings("unchecked") // Only add() fills the index.
  T get(long chunk) {
    return (T) Objects.requireNonNull(index[(int) (chunk - base)]);
  }

  void add(T chunk) {
    if (end - base == index.length) {
      copyIndex();
    }
    index[(int) (end++ - base)] = chunk;
  }

  /** Drops the first chunk, and returns it if nothing else holds it. */
  @Nullable T dropFirst() {
    if (indexShared) {
      copyIndex();
    }
    T chunk = get(first);
    index[(int) (first - base)] = null;
    return first++ >= sharedEnd ? chunk : null;
  }

  /** Returns a view of the present chunks, which must only be read. */
  Chunks<T> share() {
    indexShared = true;
    sharedEnd = end;
    return new Chunks<>(index, base, first, end);
  }

  /** Returns a list that goes on from this view. */
  Chunks<T> fork(UnaryOperator<T> copy) {
    Chunks<T> fork = new Chunks<>(index, base, first, end);
    fork.copyIndex();
    if (end > first) {
      fork.index[(int) (end - 1 - first)] = copy.apply(get(end - 1));
    }
    return fork;
  }

  private void copyIndex() {
    int live = (int) (end - first);
    int from = (int) (first - base);
    @Nullable Object[] copy = Arrays.copyOfRange(index, from, from + 2 * live + 4);
    // The owner of a shared index may have added chunks of another future.
    Arrays.fill(copy, live, copy.length, null);
    index = copy;
    base = first;
    indexShared = false;
  }
}
