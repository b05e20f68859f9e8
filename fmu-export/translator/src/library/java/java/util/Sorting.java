package java.util;

import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Sorts and searches for the other classes. */
final class Sorting {
  private Sorting() {}

  @SuppressWarnings("unchecked")
  static <T> Comparator<T> orNatural(@Nullable Comparator<T> order) {
    return order != null ? order : (a, b) -> ((Comparable<T>) a).compareTo(b);
  }

  /** Flips the lower bits of a negative number, so that bits sort as doubles do; and back again. */
  static long ordered(long bits) {
    return bits < 0 ? bits ^ Long.MAX_VALUE : bits;
  }

  static void heapSort(long[] keys) {
    for (int i = keys.length / 2 - 1; i >= 0; i--) {
      sink(keys, i, keys.length, keys[i]);
    }
    for (int end = keys.length - 1; end > 0; end--) {
      long moved = keys[end];
      keys[end] = keys[0];
      sink(keys, 0, end, moved);
    }
  }

  private static void sink(long[] heap, int start, int size, long key) {
    int at = start;
    for (int child = 2 * at + 1; child < size; child = 2 * at + 1) {
      child += child + 1 < size && heap[child + 1] > heap[child] ? 1 : 0;
      if (heap[child] <= key) {
        break;
      }
      heap[at] = heap[child];
      at = child;
    }
    heap[at] = key;
  }

  /** Keeps equal items in their order. */
  static <T> void mergeSort(T[] items, int from, int to, Comparator<? super T> order) {
    for (int width = 1; width < to - from; width *= 2) {
      T[] runs = Arrays.copyOfRange(items, from, to);
      for (int start = 0; start < runs.length; start += 2 * width) {
        int middle = Math.min(start + width, runs.length);
        int end = Math.min(middle + width, runs.length);
        for (int left = start, right = middle, at = start; at < end; at++) {
          boolean takeLeft =
              right == end || (left < middle && order.compare(runs[left], runs[right]) <= 0);
          items[from + at] = runs[takeLeft ? left++ : right++];
        }
      }
    }
  }

  /** Returns an index of the key, or else the complement of the index at which it belongs. */
  static int search(int from, int to, IntUnaryOperator itemAgainstKey) {
    int low = from;
    for (int high = to - 1; low <= high; ) {
      int middle = (low + high) >>> 1;
      int order = itemAgainstKey.applyAsInt(middle);
      if (order == 0) {
        return middle;
      }
      if (order < 0) {
        low = middle + 1;
      } else {
        high = middle - 1;
      }
    }
    return ~low;
  }
}
