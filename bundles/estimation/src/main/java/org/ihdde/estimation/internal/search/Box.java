package org.ihdde.estimation.internal.search;

import java.util.BitSet;
import org.ejml.simple.SimpleMatrix;
import org.ihdde.estimation.internal.linear.Matrices;

/**
 * The bounds of the unknowns, their orders of magnitude, and how closely they are sought.
 *
 * @param lower the lower bounds, which may be infinite
 * @param upper the upper bounds, which may be infinite
 * @param guess the first guess, within the bounds
 * @param logarithms the coordinates that are the logarithms of their unknowns
 * @param negligible a change of the fit by this share of a standard deviation is not worth a step
 */
public record Box(
    SimpleMatrix lower,
    SimpleMatrix upper,
    SimpleMatrix guess,
    BitSet logarithms,
    double negligible) {
  /** Bounds with this ratio say that even an unknown's order of magnitude is open. */
  private static final double DECADES = 100;

  private static final double FINE = 1e-4;

  /** Creates a box of the unknowns themselves, to be searched to all digits that matter. */
  public Box(SimpleMatrix lower, SimpleMatrix upper, SimpleMatrix guess) {
    this(lower, upper, guess, new BitSet(), FINE);
  }

  /** Returns the box for a search that needs the least cost, and not the digits of its place. */
  public Box coarse() {
    return withNegligible(Math.max(negligible, 0.02));
  }

  public Box withNegligible(double share) {
    return new Box(lower, upper, guess, logarithms, share);
  }

  boolean isCoarse() {
    return negligible > FINE;
  }

  public int size() {
    return guess.getNumRows();
  }

  /** Returns whether an unknown is to be searched on a logarithmic scale. */
  public boolean spansDecades(int i) {
    return !logarithms.get(i) && lower.get(i) > 0 && upper.get(i) >= DECADES * lower.get(i);
  }

  /** Returns the nearest point within the bounds. */
  public SimpleMatrix clamp(SimpleMatrix values) {
    return Matrices.vector(size(), i -> clamp(i, values.get(i)));
  }

  public double clamp(int i, double value) {
    return Math.max(lower.get(i), Math.min(upper.get(i), value));
  }

  /** Returns values that are moved off their bounds by a hair. */
  public SimpleMatrix inside(SimpleMatrix values) {
    SimpleMatrix hair = magnitudes(values).scale(1e-8);
    return clamp(
        Matrices.vector(
            size(),
            i ->
                values.get(i)
                    + hair.get(i)
                        * (values.get(i) == lower.get(i)
                            ? 1
                            : values.get(i) == upper.get(i) ? -1 : 0)));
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
    return Matrices.vector(
        size(),
        i ->
            logarithms.get(i)
                ? 1
                : Math.max(Math.abs(values.get(i)), spansDecades(i) ? 0 : typical(i) / 10));
  }
}
