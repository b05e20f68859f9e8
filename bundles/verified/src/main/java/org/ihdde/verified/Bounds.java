package org.ihdde.verified;

import java.math.BigDecimal;

/** A closed interval that is proven to hold a value. Its ends are already rounded outward. */
public record Bounds(BigDecimal lower, BigDecimal upper) {
  /** Checks that the ends are in order. */
  public Bounds {
    if (lower.compareTo(upper) > 0) {
      throw new IllegalArgumentException(lower + " is above " + upper);
    }
  }

  /** Returns the bounds of a value that is known exactly. */
  public static Bounds exactly(BigDecimal value) {
    BigDecimal stripped = value.stripTrailingZeros();
    BigDecimal plain = stripped.setScale(Math.max(stripped.scale(), 0));
    return new Bounds(plain, plain);
  }

  public BigDecimal width() {
    return upper.subtract(lower);
  }

  public boolean contains(BigDecimal value) {
    return lower.compareTo(value) <= 0 && value.compareTo(upper) <= 0;
  }
}
