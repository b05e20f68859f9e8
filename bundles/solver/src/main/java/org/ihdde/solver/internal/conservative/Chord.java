package org.ihdde.solver.internal.conservative;

import java.util.Arrays;
import org.ihdde.solver.internal.field.Dynamics;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.frame.Transfer;
import org.ihdde.solver.internal.past.Step;

/**
 * The conserved quantities along the chord of a step, and how far its end misses their levels.
 *
 * <p>The discrete multiplier is a quantity's mean gradient on the chord. Its product with the chord
 * is the quantity's change, so no difference is ever divided by a state's. Near an equilibrium the
 * difference of two values is mostly rounding error; there the mean is found by quadrature.
 */
final class Chord {
  private static final double GAUSS_OFFSET = 0.5 / Math.sqrt(3);

  /** A discrepancy this many times the quadrature's own uncertainty is rounding error. */
  private static final double CLEAR = 16;

  final Quantities start;
  final Quantities middle;
  final Quantities end;

  private final Quantities inner;
  private final Step step;
  private final double[] y;

  /** The values to keep. They are set where a piece begins, so that errors cannot add up. */
  private final double[] levels;

  /** The rounding error in each quantity's change over the chord, where it matters. */
  private final double[] noise;

  private final boolean[] noisy;
  private final double[] nextLevels;

  Chord(Dynamics dynamics) {
    start = new Quantities(dynamics);
    middle = new Quantities(dynamics);
    end = new Quantities(dynamics);
    inner = new Quantities(dynamics);
    step = dynamics.past.step;
    y = dynamics.frame.values;
    levels = new double[start.gradients.length];
    noise = new double[levels.length];
    noisy = new boolean[levels.length];
    nextLevels = new double[levels.length];
  }

  /** Evaluates the start of the step in hand. */
  void begin() {
    System.arraycopy(step.coefficients[0], 0, y, 0, step.states);
    start.evaluate(step.start);
    Arrays.fill(noisy, false);
  }

  /** Takes the values at the start as the ones to keep. */
  void takeLevels() {
    System.arraycopy(start.values, 0, levels, 0, levels.length);
  }

  /** Notes that the last chord is that of the whole step. */
  void accept() {
    for (int k = 0; k < levels.length; k++) {
      nextLevels[k] = levels[k] + noise[k];
    }
  }

  /** Goes on from the end of the whole step. */
  void advance() {
    System.arraycopy(nextLevels, 0, levels, 0, levels.length);
  }

  /** Evaluates the chord with these increments up to a time. The frame is left at its middle. */
  void evaluate(double[] increments, double t) {
    evaluate(end, 1, increments, t);
    evaluate(middle, 0.5, increments, t);
    for (int k = 0; k < levels.length; k++) {
      double central = middle.along(k, start, end);
      double simpson = (start.along(k, start, end) + 4 * central + end.along(k, start, end)) / 6;
      double discrepancy = (end.values[k] - start.values[k]) - simpson;
      double suspect = Math.abs(discrepancy);
      if (!noisy[k] && suspect > 4 * end.rounding(k) + CLEAR * Math.abs(simpson - central)) {
        noisy[k] = suspect > CLEAR * Math.abs(simpson - gauss(k, increments, t));
        place(0.5, increments);
      }
      noise[k] = noisy[k] ? discrepancy : 0;
    }
  }

  private double gauss(int k, double[] increments, double t) {
    evaluate(inner, 0.5 - GAUSS_OFFSET, increments, t);
    double first = inner.along(k, start, end);
    evaluate(inner, 0.5 + GAUSS_OFFSET, increments, t);
    return (first + inner.along(k, start, end)) / 2;
  }

  private void evaluate(Quantities quantities, double theta, double[] increments, double t) {
    place(theta, increments);
    quantities.evaluate(theta == 1 ? t : step.start + theta * (t - step.start));
  }

  private void place(double theta, double[] increments) {
    for (int i = 0; i < step.states; i++) {
      y[i] = step.coefficients[0][i] + theta * increments[i];
    }
  }

  /** Returns by how much the end of the chord exceeds a quantity's level. */
  double excess(int k) {
    return (end.values[k] - levels[k]) - noise[k];
  }

  /** Returns whether every excess is a matter of rounding. */
  boolean keepsLevels() {
    for (int k = 0; k < levels.length; k++) {
      if (!(Math.abs(excess(k)) <= 4 * (end.rounding(k) + Frame.ROUNDING * Math.abs(levels[k])))) {
        return false;
      }
    }
    return true;
  }

  void transfer(Transfer transfer) {
    transfer.numbers(levels);
    transfer.numbers(nextLevels);
  }
}
