package org.ihdde.io.plot;

import java.util.Optional;

/** The ends of an axis. */
public record Limits(double low, double high) {
  /** Below this share of its values, the ticks of an axis could not be told apart. */
  private static final double NARROWEST = 1e-11;

  private static final double LARGEST = 1e290;

  /** Returns the limits between two values in any order, if an axis can show them. */
  public static Optional<Limits> between(double one, double other) {
    double size = Math.max(Math.abs(one), Math.abs(other));
    return size <= LARGEST && Math.abs(one - other) > Math.max(NARROWEST * size, 1 / LARGEST)
        ? Optional.of(new Limits(Math.min(one, other), Math.max(one, other)))
        : Optional.empty();
  }
}
