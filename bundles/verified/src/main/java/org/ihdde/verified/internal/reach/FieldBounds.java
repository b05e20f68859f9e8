package org.ihdde.verified.internal.reach;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ihdde.verified.internal.number.Interval;

/** A vector field and its first two derivatives, enclosed over a box. It starts out as zero. */
final class FieldBounds {
  private record Part(int row, int first, int second, Interval value) {}

  private final Interval[] value;
  private final List<Part> slopes = new ArrayList<>();
  private final List<Part> bends = new ArrayList<>();

  FieldBounds(int size) {
    value = IntervalVectors.zero(size);
  }

  /** Adds to a component, or to its derivative by those variables that are not -1. */
  void add(int row, int first, int second, Interval part) {
    if (first < 0) {
      value[row] = value[row].plus(part);
    } else {
      (second < 0 ? slopes : bends).add(new Part(row, first, second, part));
    }
  }

  /** Adds a multiple of another field, and returns this one. */
  FieldBounds add(FieldBounds other, Interval factor) {
    Arrays.setAll(value, i -> value[i].plus(other.value[i].times(factor)));
    for (List<Part> parts : List.of(other.slopes, other.bends)) {
      parts.forEach(
          part -> add(part.row(), part.first(), part.second(), part.value().times(factor)));
    }
    return this;
  }

  Interval[] value() {
    return value;
  }

  Interval[][] jacobian() {
    Interval[][] jacobian = new Interval[value.length][];
    Arrays.setAll(jacobian, i -> IntervalVectors.zero(value.length));
    for (Part part : slopes) {
      jacobian[part.row()][part.first()] = jacobian[part.row()][part.first()].plus(part.value());
    }
    return jacobian;
  }

  /** Returns the derivative along a vector. */
  Interval[] along(Interval[] u) {
    Interval[] result = IntervalVectors.zero(value.length);
    for (Part part : slopes) {
      result[part.row()] = result[part.row()].plus(part.value().times(u[part.first()]));
    }
    return result;
  }

  /** Returns the second derivative along two vectors. */
  Interval[] along(Interval[] u, Interval[] v) {
    Interval[] result = IntervalVectors.zero(value.length);
    for (Part part : bends) {
      Interval product = part.value().times(u[part.first()]).times(v[part.second()]);
      result[part.row()] = result[part.row()].plus(product);
    }
    return result;
  }
}
