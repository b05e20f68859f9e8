package java.util;

import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

public final class Arrays {
  private Arrays() {}

  /** Returns a new array of the same type as another. */
  private static native <A> A newLike(A model, int length);

  private static <A> A copy(A source, int length, int from, int count) {
    A copy = newLike(source, count);
    System.arraycopy(source, from, copy, 0, Math.min(count, length - from));
    return copy;
  }

  private static int count(int from, int to) {
    if (from > to) {
      throw new IllegalArgumentException();
    }
    return to - from;
  }

  /** Returns the start of a range, once it has checked that. */
  private static int checked(int from, int to, int length) {
    return to - count(from, to, length);
  }

  private static int count(int from, int to, int length) {
    int count = count(from, to);
    if (from < 0 || to > length) {
      throw new ArrayIndexOutOfBoundsException();
    }
    return count;
  }

  public static boolean[] copyOf(boolean[] items, int length) {
    return copy(items, items.length, 0, length);
  }

  public static byte[] copyOf(byte[] items, int length) {
    return copy(items, items.length, 0, length);
  }

  public static byte[] copyOfRange(byte[] items, int from, int to) {
    return copy(items, items.length, from, count(from, to));
  }

  public static char[] copyOf(char[] items, int length) {
    return copy(items, items.length, 0, length);
  }

  public static char[] copyOfRange(char[] items, int from, int to) {
    return copy(items, items.length, from, count(from, to));
  }

  public static int[] copyOf(int[] items, int length) {
    return copy(items, items.length, 0, length);
  }

  public static int[] copyOfRange(int[] items, int from, int to) {
    return copy(items, items.length, from, count(from, to));
  }

  public static long[] copyOf(long[] items, int length) {
    return copy(items, items.length, 0, length);
  }

  public static long[] copyOfRange(long[] items, int from, int to) {
    return copy(items, items.length, from, count(from, to));
  }

  public static double[] copyOf(double[] items, int length) {
    return copy(items, items.length, 0, length);
  }

  public static double[] copyOfRange(double[] items, int from, int to) {
    return copy(items, items.length, from, count(from, to));
  }

  public static <T> T[] copyOf(T[] items, int length) {
    return copy(items, items.length, 0, length);
  }

  public static <T> T[] copyOfRange(T[] items, int from, int to) {
    return copy(items, items.length, from, count(from, to));
  }

  public static void fill(boolean[] items, boolean value) {
    fill(items, 0, items.length, value);
  }

  public static void fill(boolean[] items, int from, int to, boolean value) {
    for (int i = checked(from, to, items.length); i < to; i++) {
      items[i] = value;
    }
  }

  public static void fill(byte[] items, byte value) {
    fill(items, 0, items.length, value);
  }

  public static void fill(byte[] items, int from, int to, byte value) {
    for (int i = checked(from, to, items.length); i < to; i++) {
      items[i] = value;
    }
  }

  public static void fill(int[] items, int value) {
    fill(items, 0, items.length, value);
  }

  public static void fill(int[] items, int from, int to, int value) {
    for (int i = checked(from, to, items.length); i < to; i++) {
      items[i] = value;
    }
  }

  public static void fill(long[] items, long value) {
    fill(items, 0, items.length, value);
  }

  public static void fill(long[] items, int from, int to, long value) {
    for (int i = checked(from, to, items.length); i < to; i++) {
      items[i] = value;
    }
  }

  public static void fill(double[] items, double value) {
    fill(items, 0, items.length, value);
  }

  public static void fill(double[] items, int from, int to, double value) {
    for (int i = checked(from, to, items.length); i < to; i++) {
      items[i] = value;
    }
  }

  public static void fill(@Nullable Object[] items, @Nullable Object value) {
    fill(items, 0, items.length, value);
  }

  public static void fill(@Nullable Object[] items, int from, int to, @Nullable Object value) {
    for (int i = checked(from, to, items.length); i < to; i++) {
      items[i] = value;
    }
  }

  public static boolean equals(boolean @Nullable [] a, boolean @Nullable [] b) {
    if (a == null || b == null || a.length != b.length) {
      return a == b;
    }
    int i = 0;
    while (i < a.length && a[i] == b[i]) {
      i++;
    }
    return i == a.length;
  }

  public static boolean equals(byte @Nullable [] a, byte @Nullable [] b) {
    if (a == null || b == null || a.length != b.length) {
      return a == b;
    }
    int i = 0;
    while (i < a.length && a[i] == b[i]) {
      i++;
    }
    return i == a.length;
  }

  public static boolean equals(char @Nullable [] a, char @Nullable [] b) {
    if (a == null || b == null || a.length != b.length) {
      return a == b;
    }
    int i = 0;
    while (i < a.length && a[i] == b[i]) {
      i++;
    }
    return i == a.length;
  }

  public static boolean equals(int @Nullable [] a, int @Nullable [] b) {
    if (a == null || b == null || a.length != b.length) {
      return a == b;
    }
    int i = 0;
    while (i < a.length && a[i] == b[i]) {
      i++;
    }
    return i == a.length;
  }

  public static boolean equals(long @Nullable [] a, long @Nullable [] b) {
    if (a == null || b == null || a.length != b.length) {
      return a == b;
    }
    int i = 0;
    while (i < a.length && a[i] == b[i]) {
      i++;
    }
    return i == a.length;
  }

  public static boolean equals(Object @Nullable [] a, Object @Nullable [] b) {
    if (a == null || b == null || a.length != b.length) {
      return a == b;
    }
    int i = 0;
    while (i < a.length && Objects.equals(a[i], b[i])) {
      i++;
    }
    return i == a.length;
  }

  public static boolean equals(double @Nullable [] a, double @Nullable [] b) {
    return (a == null || b == null) ? (a == b) : equals(a, 0, a.length, b, 0, b.length);
  }

  public static boolean equals(double[] a, int aFrom, int aTo, double[] b, int bFrom, int bTo) {
    boolean equal = count(aFrom, aTo, a.length) == count(bFrom, bTo, b.length);
    for (int i = 0; equal && i < aTo - aFrom; i++) {
      equal = Double.doubleToLongBits(a[aFrom + i]) == Double.doubleToLongBits(b[bFrom + i]);
    }
    return equal;
  }

  public static int hashCode(Object @Nullable [] items) {
    int hash = items == null ? 0 : 1;
    for (int i = 0; items != null && i < items.length; i++) {
      hash = 31 * hash + Objects.hashCode(items[i]);
    }
    return hash;
  }

  public static String toString(int @Nullable [] items) {
    return items == null ? "null" : stream(items).boxed().toList().toString();
  }

  public static String toString(double @Nullable [] items) {
    return items == null ? "null" : stream(items).boxed().toList().toString();
  }

  public static void setAll(int[] items, IntUnaryOperator maker) {
    for (int i = 0; i < items.length; i++) {
      items[i] = maker.applyAsInt(i);
    }
  }

  public static void setAll(double[] items, IntToDoubleFunction maker) {
    for (int i = 0; i < items.length; i++) {
      items[i] = maker.applyAsDouble(i);
    }
  }

  public static <T> void setAll(T[] items, IntFunction<? extends T> maker) {
    for (int i = 0; i < items.length; i++) {
      items[i] = maker.apply(i);
    }
  }

  public static void sort(long[] items) {
    Sorting.heapSort(items);
  }

  public static void sort(int[] items) {
    sort(items, 0, items.length);
  }

  public static void sort(int[] items, int from, int to) {
    long[] keys = new long[count(from, to, items.length)];
    for (int i = from; i < to; i++) {
      keys[i - from] = items[i];
    }
    sort(keys);
    for (int i = from; i < to; i++) {
      items[i] = (int) keys[i - from];
    }
  }

  public static void sort(double[] items) {
    sort(items, 0, items.length);
  }

  public static void sort(double[] items, int from, int to) {
    long[] keys = new long[count(from, to, items.length)];
    for (int i = from; i < to; i++) {
      keys[i - from] = Sorting.ordered(Double.doubleToLongBits(items[i]));
    }
    sort(keys);
    for (int i = from; i < to; i++) {
      items[i] = Double.longBitsToDouble(Sorting.ordered(keys[i - from]));
    }
  }

  public static <T> void sort(T[] items, @Nullable Comparator<? super T> order) {
    Sorting.mergeSort(items, 0, items.length, Sorting.orNatural(order));
  }

  public static int binarySearch(int[] items, int key) {
    // The solver calls this in its steps, where a lambda would be allocated each time.
    int low = 0;
    for (int high = items.length - 1; low <= high; ) {
      int middle = (low + high) >>> 1;
      if (items[middle] == key) {
        return middle;
      }
      low = items[middle] < key ? middle + 1 : low;
      high = items[middle] < key ? high : middle - 1;
    }
    return ~low;
  }

  public static int binarySearch(double[] items, double key) {
    return binarySearch(items, 0, items.length, key);
  }

  public static int binarySearch(double[] items, int from, int to, double key) {
    return Sorting.search(checked(from, to, items.length), to, i -> Double.compare(items[i], key));
  }

  public static IntStream stream(int[] items) {
    return IntStream.range(0, items.length).map(i -> items[i]);
  }

  public static DoubleStream stream(double[] items) {
    return IntStream.range(0, items.length).mapToDouble(i -> items[i]);
  }

  public static <T> Stream<T> stream(T[] items) {
    return asList(items).stream();
  }

  @SafeVarargs
  public static <T> List<T> asList(T... items) {
    return new ArrayView<>(items);
  }
}
