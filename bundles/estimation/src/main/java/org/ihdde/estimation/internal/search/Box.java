package org.ihdde.estimation.internal.search;

import java.util.BitSet;
import org.ejml.simple.SimpleMatrix;
import org.ihdde.estimation.internal.linear.Matrices;

/**
 * The bounds of the unknowns, and their orders of magnitude.
 *
 * @param lower the lower bounds, which may be infinite
 * @param upper the upper bounds, which may be infinite
 * @param guess the first guess, within the bounds
 */
public record Box(SimpleMatrix lower, SimpleMatrix upper, SimpleMatrix guess) {
  public int size() {
    return guess.getNumRows();
  }

  /** Returns the nearest point within the bounds. */
  public SimpleMatrix clamp(SimpleMatrix values) {
    return Matrices.vector(
        size(), i -> Math.max(lower.get(i), Math.min(upper.get(i), values.get(i))));
  }

  /** Takes a step. One that ends within rounding errors of a bound ends on it. */
  SimpleMatrix move(SimpleMatrix values, double share, SimpleMatrix step) {
    return Matrices.vector(
        size(),
        i -> {
          double value = values.get(i) + share * step.get(i);
          double rounding = 1e-12 * Math.abs(share * step.get(i)) + 2 * Math.ulp(values.get(i));
          return value <= lower.get(i) + rounding
              ? lower.get(i)
              : value >= upper.get(i) - rounding ? upper.get(i) : value;
        });
  }

  /** Returns the unknowns that lie on a bound. */
  public BitSet onBounds(SimpleMatrix values) {
    BitSet found = new BitSet();
    for (int i = 0; i < size(); i++) {
      found.set(i, values.get(i) == lower.get(i) || values.get(i) == upper.get(i));
    }
    return found;
  }

  /** Returns the positive size that the first guess suggests for an unknown. */
  public double typical(int i) {
    return guess.get(i) != 0 ? Math.abs(guess.get(i)) : Math.min(1, upper.get(i) - lower.get(i));
  }

  /** Returns the sizes that changes are relative to. They stay positive as a value passes zero. */
  public SimpleMatrix magnitudes(SimpleMatrix values) {
    return Matrices.vector(size(), i -> Math.max(Math.abs(values.get(i)), typical(i) / 10));
  }
}
