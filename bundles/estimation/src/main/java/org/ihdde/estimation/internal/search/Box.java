package org.ihdde.estimation.internal.search;

import java.util.BitSet;
import org.ihdde.estimation.internal.linear.Vectors;

/**
 * The bounds of the unknowns, and their orders of magnitude.
 *
 * @param lower the lower bounds, which may be infinite
 * @param upper the upper bounds, which may be infinite
 * @param guess the first guess, within the bounds
 */
@SuppressWarnings("ArrayRecordComponent")
public record Box(double[] lower, double[] upper, double[] guess) {
  public int size() {
    return guess.length;
  }

  /** Returns the nearest point within the bounds. */
  public double[] clamp(double[] values) {
    return Vectors.of(size(), i -> Math.max(lower[i], Math.min(upper[i], values[i])));
  }

  /** Takes a step. One that ends within rounding errors of a bound ends on it. */
  double[] move(double[] values, double share, double[] step) {
    return Vectors.of(
        size(),
        i -> {
          double value = values[i] + share * step[i];
          double rounding = 1e-12 * Math.abs(share * step[i]) + 2 * Math.ulp(values[i]);
          return value <= lower[i] + rounding
              ? lower[i]
              : value >= upper[i] - rounding ? upper[i] : value;
        });
  }

  /** Returns the unknowns that lie on a bound. */
  public BitSet onBounds(double[] values) {
    BitSet found = new BitSet();
    for (int i = 0; i < size(); i++) {
      found.set(i, values[i] == lower[i] || values[i] == upper[i]);
    }
    return found;
  }

  /** Returns the positive size that the first guess suggests for an unknown. */
  public double typical(int i) {
    return guess[i] != 0 ? Math.abs(guess[i]) : Math.min(1, upper[i] - lower[i]);
  }

  /** Returns the sizes that changes are relative to. They stay positive as a value passes zero. */
  public double[] magnitudes(double[] values) {
    return Vectors.of(size(), i -> Math.max(Math.abs(values[i]), typical(i) / 10));
  }
}
