package org.ihdde.services;

import java.util.List;
import java.util.stream.IntStream;
import org.ihdde.services.internal.DecimalGrid;

/**
 * The values that a sweep gives to one name.
 *
 * @param name a parameter, or a state, discrete or input for its start value; or an array of them
 */
public record Variation(String name, List<Double> values) {
  private static final int MOST_VALUES = 10_000_000;

  public Variation {
    values = List.copyOf(values);
    if (values.isEmpty() || !values.stream().allMatch(Double::isFinite)) {
      throw new IllegalArgumentException(name + " needs at least one value, and all finite");
    }
  }

  /** Returns equally spaced values, both ends included. */
  public static Variation range(String name, double first, double last, int count) {
    int least = first == last ? 1 : 2;
    if (count < least || count > MOST_VALUES) {
      throw new IllegalArgumentException(
          "a range needs from " + least + " to " + MOST_VALUES + " values, not " + count);
    }
    DecimalGrid grid = DecimalGrid.dividing(first, last, Math.max(1, count - 1));
    return new Variation(name, IntStream.range(0, count).mapToObj(grid::point).toList());
  }
}
