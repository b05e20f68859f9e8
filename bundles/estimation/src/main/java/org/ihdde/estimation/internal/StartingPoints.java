package org.ihdde.estimation.internal;

import java.math.BigInteger;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.ejml.simple.SimpleMatrix;
import org.ihdde.estimation.internal.linear.Matrices;
import org.ihdde.estimation.internal.search.Box;

/**
 * Seeded starting points, from a shifted additive recurrence that fills the unit cube evenly. A
 * point does not depend on how many are asked for, so more starts never lose a minimum.
 */
final class StartingPoints {
  /** The factors by which the starts in turn may differ from the first guess. */
  private static final double[] REACHES = {3, 10, 1.5};

  private final Box box;
  private final double[] shifts;
  private final double[] strides;

  StartingPoints(Box box, long seed) {
    this.box = box;
    shifts = new SplittableRandom(seed).doubles(box.size()).toArray();
    // The square roots of primes are rationally independent, so no two unknowns move in step.
    strides =
        Stream.iterate(BigInteger.TWO, BigInteger::nextProbablePrime)
            .limit(box.size())
            .mapToDouble(prime -> Math.sqrt(prime.doubleValue()))
            .toArray();
  }

  /** Returns the point of a start, counted from 1; or, for a later draw, a substitute. */
  SimpleMatrix get(int start, int draw) {
    long position = start + draw * 1_000_003L;
    double reach = REACHES[(start - 1) % REACHES.length];
    return box.clamp(Matrices.vector(box.size(), i -> place(i, share(i, position), reach)));
  }

  /**
   * Returns one of the points that fill the bounds, on a logarithmic scale wherever there is one.
   */
  SimpleMatrix far(int position) {
    return box.clamp(
        Matrices.vector(
            box.size(),
            i -> {
              double lower = box.lower().get(i);
              double upper = box.upper().get(i);
              return lower > 0 && Double.isFinite(upper)
                  ? lower * Math.pow(upper / lower, share(i, position))
                  : place(i, share(i, position), 10);
            }));
  }

  /** Returns one of the points within a factor of 2 of some values. */
  SimpleMatrix near(SimpleMatrix values, int position) {
    return box.clamp(
        Matrices.vector(box.size(), i -> values.get(i) * Math.pow(2, 2 * share(i, position) - 1)));
  }

  private double share(int i, long position) {
    return (shifts[i] + position * strides[i]) % 1;
  }

  private double place(int i, double share, double reach) {
    double lower = box.lower().get(i);
    double upper = box.upper().get(i);
    double guess = box.guess().get(i);
    // Wide bounds say little, so the starts of the shortest reach stay near the guess.
    if (reach < 2 || !Double.isFinite(upper - lower)) {
      double size = box.typical(i);
      double inward = guess == 0 ? size * reach : size - size / reach;
      double outward = guess == 0 ? size * reach : size * reach - size;
      lower = Math.max(lower, guess - (guess > 0 ? inward : outward));
      upper = Math.min(upper, guess + (guess > 0 ? outward : inward));
    } else if (!(upper / lower >= 100 || lower / upper >= 100)) {
      return lower + share * (upper - lower);
    }
    return lower * upper > 0
        ? lower * Math.pow(upper / lower, share)
        : lower + share * (upper - lower);
  }
}
