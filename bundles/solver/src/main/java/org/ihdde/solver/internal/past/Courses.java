package org.ihdde.solver.internal.past;

import java.util.Arrays;
import java.util.List;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.frame.Transfer;
import org.ihdde.solver.spi.Supply;

/**
 * The polynomials of the algebraic variables and integrals over the step in hand. They are the past
 * of the former, the guesses for Newton's method, and what bounds are worked out from. Until they
 * have been fitted to an attempt, the tangents at its start stand in for them.
 */
public final class Courses {
  private final double[] values;
  private final List<Supply.Algebraic> algebraics;
  private final Step step;
  private final double[] coefficients;
  private final double[] slopes;
  private final double[] noise;

  /** The length of the attempt that they have been fitted to, or NaN. */
  private double size = Double.NaN;

  private boolean read;

  Courses(Frame frame, Supply supply, Step step) {
    this.step = step;
    values = frame.values;
    algebraics = supply.algebraics();
    slopes = new double[supply.values().size()];
    noise = new double[slopes.length];
    coefficients = new double[Polynomials.TERMS * slopes.length];
  }

  /** Writes a polynomial to {@code out[at]} on, where θ = 1 stands for a length. */
  public void copy(int course, double length, double[] out, int at) {
    read = true;
    if (length == size) {
      System.arraycopy(coefficients, Polynomials.TERMS * course, out, at, Polynomials.TERMS);
    } else {
      Arrays.fill(out, at, at + Polynomials.TERMS, 0);
      out[at] = course < algebraics.size() ? values[algebraics.get(course).variable()] : 0;
      out[at + 1] = length * slopes[course];
    }
  }

  /** Returns the best that is known of an algebraic variable at a time. */
  public double guess(int algebraic, double t) {
    double start = values[algebraics.get(algebraic).variable()];
    if (t == step.start) {
      return start;
    }
    return step.size == size
        ? Polynomials.value(coefficients, Polynomials.TERMS * algebraic, (t - step.start) / size)
        : start + (t - step.start) * slopes[algebraic];
  }

  /** Takes the polynomials of the attempt in hand, one after another. */
  public void set(double[] fitted) {
    System.arraycopy(fitted, 0, coefficients, 0, coefficients.length);
    size = step.size;
    step.polynomialChanged();
  }

  /** Tilts the algebraic variables' polynomials to have some values where the step ends. */
  public void endOn(double[] ends) {
    for (int k = 0; k < algebraics.size() && step.size == size; k++) {
      coefficients[Polynomials.TERMS * k + 1] +=
          (ends[k] - guess(k, step.end)) * size / (step.end - step.start);
    }
  }

  /** Returns the rounding error of a polynomial, as of the last step in which that mattered. */
  public double noise(int course) {
    return noise[course];
  }

  public void setNoise(int course, double error) {
    noise[course] = error;
  }

  /** Forgets the polynomials of an attempt that has been thrown away. */
  public void discard() {
    size = Double.NaN;
  }

  /** Returns whether a polynomial has been copied since this was last asked. */
  public boolean wasRead() {
    boolean was = read;
    read = false;
    return was;
  }

  /** Moves the algebraic variables to the end of the step. */
  void commit() {
    double theta = (step.end - step.start) / step.size;
    for (int k = 0; k < algebraics.size() && step.size == size; k++) {
      values[algebraics.get(k).variable()] =
          Polynomials.value(coefficients, Polynomials.TERMS * k, theta);
      Polynomials.differentiate(coefficients, Polynomials.TERMS * k, 1 / size);
      slopes[k] = Polynomials.value(coefficients, Polynomials.TERMS * k, theta);
    }
    discard();
  }

  /** Learns of an instant, after which the slopes may be others. */
  void restart() {
    Arrays.fill(slopes, 0);
    discard();
  }

  void transfer(Transfer transfer) {
    transfer.numbers(coefficients);
    transfer.numbers(slopes);
    transfer.numbers(noise);
    size = transfer.number(size);
  }
}
