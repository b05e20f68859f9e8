package java.util.stream;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;

/** Boxes its items, so it suits no hot loop. */
public final class IntStream {
  private final Stream<Integer> items;

  IntStream(Stream<Integer> items) {
    this.items = items;
  }

  public static IntStream of(int... items) {
    return Arrays.stream(items);
  }

  public static IntStream range(int from, int to) {
    return upTo(from, to);
  }

  public static IntStream rangeClosed(int from, int last) {
    return upTo(from, last + 1L);
  }

  private static IntStream upTo(int from, long to) {
    long[] next = {from};
    return new IntStream(
        new Stream<Integer>(
            consumer -> {
              boolean more = next[0] < to;
              if (more) {
                consumer.accept((int) next[0]++);
              }
              return more;
            }));
  }

  public static IntStream concat(IntStream first, IntStream second) {
    return new IntStream(Stream.concat(first.items, second.items));
  }

  public Stream<Integer> boxed() {
    return items;
  }

  public IntStream filter(IntPredicate test) {
    return new IntStream(items.filter(test::test));
  }

  public IntStream map(IntUnaryOperator function) {
    return items.mapToInt(function::applyAsInt);
  }

  public DoubleStream mapToDouble(IntToDoubleFunction function) {
    return items.mapToDouble(function::applyAsDouble);
  }

  public <R> Stream<R> mapToObj(IntFunction<? extends R> function) {
    return items.map(function::apply);
  }

  public IntStream distinct() {
    return new IntStream(items.distinct());
  }

  public IntStream sorted() {
    return new IntStream(items.sorted());
  }

  public void forEach(IntConsumer action) {
    items.forEach(action::accept);
  }

  public boolean anyMatch(IntPredicate test) {
    return items.anyMatch(test::test);
  }

  public boolean noneMatch(IntPredicate test) {
    return !anyMatch(test);
  }

  public boolean allMatch(IntPredicate test) {
    return items.allMatch(test::test);
  }

  public long count() {
    return items.count();
  }

  public int sum() {
    return unboxed(items.reduce(Integer::sum)).orElse(0);
  }

  public OptionalInt min() {
    return unboxed(items.reduce(Integer::min));
  }

  public OptionalInt max() {
    return unboxed(items.reduce(Integer::max));
  }

  public OptionalInt findFirst() {
    return unboxed(items.findFirst());
  }

  public int[] toArray() {
    List<Integer> all = items.toList();
    int[] array = new int[all.size()];
    Arrays.setAll(array, all::get);
    return array;
  }

  private static OptionalInt unboxed(Optional<Integer> result) {
    return result.map(OptionalInt::of).orElseGet(OptionalInt::empty);
  }
}
