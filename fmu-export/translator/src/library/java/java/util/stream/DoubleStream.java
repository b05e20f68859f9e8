package java.util.stream;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;

/** Boxes its items. It has no {@code sum}, whose rounding the JDK leaves open. */
public final class DoubleStream {
  private final Stream<Double> items;

  DoubleStream(Stream<Double> items) {
    this.items = items;
  }

  public static DoubleStream of(double... items) {
    return Arrays.stream(items);
  }

  public Stream<Double> boxed() {
    return items;
  }

  public DoubleStream filter(DoublePredicate test) {
    return new DoubleStream(items.filter(test::test));
  }

  public DoubleStream map(DoubleUnaryOperator function) {
    return items.mapToDouble(function::applyAsDouble);
  }

  public DoubleStream distinct() {
    return new DoubleStream(items.distinct());
  }

  public DoubleStream sorted() {
    return new DoubleStream(items.sorted());
  }

  public boolean anyMatch(DoublePredicate test) {
    return items.anyMatch(test::test);
  }

  public boolean allMatch(DoublePredicate test) {
    return items.allMatch(test::test);
  }

  public OptionalDouble min() {
    return reduce(Math::min);
  }

  public OptionalDouble max() {
    return reduce(Math::max);
  }

  public OptionalDouble reduce(DoubleBinaryOperator operator) {
    return items
        .reduce(operator::applyAsDouble)
        .map(OptionalDouble::of)
        .orElseGet(OptionalDouble::empty);
  }

  public double[] toArray() {
    List<Double> all = items.toList();
    double[] array = new double[all.size()];
    Arrays.setAll(array, all::get);
    return array;
  }
}
