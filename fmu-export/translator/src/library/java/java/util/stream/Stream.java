package java.util.stream;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** A lazy, sequential stream. The translator does not mind that the JDK has an interface here. */
public final class Stream<T> {
  /** Hands the next item to a consumer, unless there is none left. */
  interface Source<T> {
    boolean advance(Consumer<? super T> consumer);
  }

  private final Source<T> source;

  Stream(Source<T> source) {
    this.source = source;
  }

  public Stream(Iterator<? extends T> items) {
    source =
        consumer -> {
          boolean more = items.hasNext();
          if (more) {
            consumer.accept(items.next());
          }
          return more;
        };
  }

  @SafeVarargs
  public static <T> Stream<T> of(T... items) {
    return Arrays.stream(items);
  }

  public static <T> Stream<T> concat(Stream<? extends T> first, Stream<? extends T> second) {
    return new Stream<T>(
        consumer -> first.source.advance(consumer) || second.source.advance(consumer));
  }

  /** A step of a source may hand over any number of items, even none. */
  private <R> Stream<R> through(BiConsumer<T, Consumer<? super R>> stage) {
    return new Stream<R>(consumer -> source.advance(item -> stage.accept(item, consumer)));
  }

  public Stream<T> filter(Predicate<? super T> test) {
    return through(
        (item, consumer) -> {
          if (test.test(item)) {
            consumer.accept(item);
          }
        });
  }

  public <R> Stream<R> map(Function<? super T, ? extends R> function) {
    return through((item, consumer) -> consumer.accept(function.apply(item)));
  }

  public <R> Stream<R> flatMap(Function<? super T, ? extends Stream<? extends R>> function) {
    return through((item, consumer) -> function.apply(item).forEach(consumer));
  }

  public IntStream mapToInt(ToIntFunction<? super T> function) {
    return new IntStream(map(function::applyAsInt));
  }

  public DoubleStream mapToDouble(ToDoubleFunction<? super T> function) {
    return new DoubleStream(map(function::applyAsDouble));
  }

  public Stream<T> distinct() {
    return filter(new HashSet<T>()::add);
  }

  public Stream<T> sorted() {
    return sorted(null);
  }

  public Stream<T> sorted(@Nullable Comparator<? super T> order) {
    List<T> items = new ArrayList<>(toList());
    items.sort(order);
    return items.stream();
  }

  public void forEach(Consumer<? super T> action) {
    boolean more = true;
    while (more) {
      more = source.advance(action);
    }
  }

  public List<T> toList() {
    List<T> items = new ArrayList<>();
    forEach(items::add);
    return Collections.unmodifiableList(items);
  }

  public <A> A[] toArray(IntFunction<A[]> maker) {
    return toList().toArray(maker);
  }

  public long count() {
    return toList().size();
  }

  public Optional<T> findFirst() {
    List<T> found = new ArrayList<>();
    boolean more = true;
    while (more && found.isEmpty()) {
      more = source.advance(found::add);
    }
    return found.isEmpty() ? Optional.empty() : Optional.of(found.get(0));
  }

  public boolean anyMatch(Predicate<? super T> test) {
    return filter(test).map(item -> true).findFirst().isPresent();
  }

  public boolean noneMatch(Predicate<? super T> test) {
    return !anyMatch(test);
  }

  public boolean allMatch(Predicate<? super T> test) {
    return noneMatch(item -> !test.test(item));
  }

  public Optional<T> reduce(BinaryOperator<T> operator) {
    Optional<T> result = Optional.empty();
    for (T item : toList()) {
      result = Optional.of(result.isEmpty() ? item : operator.apply(result.get(), item));
    }
    return result;
  }

  public Optional<T> min(Comparator<? super T> order) {
    return reduce((a, b) -> order.compare(a, b) <= 0 ? a : b);
  }

  public Optional<T> max(Comparator<? super T> order) {
    return min(order.reversed());
  }
}
