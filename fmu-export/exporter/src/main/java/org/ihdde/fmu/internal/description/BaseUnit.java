package org.ihdde.fmu.internal.description;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A unit in terms of SI: a value times the factor, plus the offset, is in the base units.
 *
 * @param exponents one for each of {@link #BASES}
 */
record BaseUnit(List<Integer> exponents, double factor, double offset) {
  static final List<String> BASES = List.of("kg", "m", "s", "A", "K", "mol", "cd", "rad");
  static final BaseUnit ONE = base("");

  static BaseUnit base(String name) {
    return new BaseUnit(BASES.stream().map(base -> base.equals(name) ? 1 : 0).toList(), 1, 0);
  }

  BaseUnit scaled(double scale) {
    return new BaseUnit(exponents, factor * scale, 0);
  }

  /** Multiplies by a power of another unit. A temperature in a product is a difference. */
  BaseUnit times(BaseUnit other, int power) {
    List<Integer> sums =
        IntStream.range(0, BASES.size())
            .mapToObj(i -> exponents.get(i) + power * other.exponents.get(i))
            .toList();
    return new BaseUnit(sums, factor * Math.pow(other.factor, power), 0);
  }

  void describe(Markup element) {
    for (int i = 0; i < BASES.size(); i++) {
      if (exponents.get(i) != 0) {
        element.set(BASES.get(i), exponents.get(i));
      }
    }
    // Products of powers of ten pick up rounding errors, and masters compare factors exactly.
    double rounded = new BigDecimal(factor, new MathContext(15)).doubleValue();
    if (rounded != 1) {
      element.set("factor", rounded);
    }
    if (offset != 0) {
      element.set("offset", offset);
    }
  }
}
