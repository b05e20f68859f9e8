package org.ihdde.solver.internal.past;

import org.ihdde.solver.internal.frame.Transfer;

/** The step in hand: where it starts, and the polynomial that a stepper has found for it. */
public final class Step {
  /** From this many states on, vectorized loops repay what it costs to start them. */
  private static final int WIDE = 12;

  /** The states' polynomials as {@code [term][state]}. Term 0 holds the states at the start. */
  public final double[][] coefficients = new double[Polynomials.TERMS][];

  /** The states' derivatives at the start. */
  public final double[] slope;

  public final int states;

  public double start;

  /** The length that θ = 1 stands for. */
  public double size;

  /** Where the step ends: at {@code start + size}, or earlier if something cuts it short. */
  public double end;

  /** For few states, their polynomials one after another, as of {@link #packedVersion}. */
  private final double[] packed;

  private long packedVersion = -1;
  private boolean hasPolynomial;
  private long version;

  public Step(int states) {
    this.states = states;
    for (int term = 0; term < Polynomials.TERMS; term++) {
      coefficients[term] = new double[states];
    }
    slope = new double[states];
    packed = new double[states < WIDE ? states * Polynomials.TERMS : 0];
  }

  /** Begins an attempt that ends at the given time, and has no polynomial yet. */
  public void aimAt(double end) {
    this.end = end;
    size = end - start;
    hasPolynomial = false;
    version++;
  }

  /** Announces new coefficients, which delays shorter than the step will read from now on. */
  public void polynomialChanged() {
    hasPolynomial = true;
    version++;
  }

  public boolean hasPolynomial() {
    return hasPolynomial;
  }

  long version() {
    return version;
  }

  /** Returns the time at a fraction of an attempt; at 1, exactly its end. */
  public double timeAt(double fraction) {
    return fraction == 1 ? end : start + fraction * size;
  }

  /** Writes the states at a time to the start of {@code out}. */
  public void statesAt(double t, double[] out) {
    if (t == start) {
      System.arraycopy(coefficients[0], 0, out, 0, states);
    } else if (t - start == size) {
      statesAtEnd(out);
    } else {
      statesAtFraction((t - start) / size, out);
    }
  }

  /** The same for the end of the attempt, where no higher term counts. */
  private void statesAtEnd(double[] out) {
    double[] first = coefficients[0];
    double[] increment = coefficients[1];
    for (int i = 0; i < states; i++) {
      out[i] = first[i] + increment[i];
    }
  }

  private void statesAtFraction(double theta, double[] out) {
    if (states >= WIDE) {
      Polynomials.values(coefficients, theta, out, states);
      return;
    }
    if (packedVersion != version) {
      packedVersion = version;
      for (int i = 0; i < states; i++) {
        copyPolynomial(i, packed, Polynomials.TERMS * i);
      }
    }
    for (int i = 0, at = 0; at < packed.length; i++, at += Polynomials.TERMS) {
      out[i] = Polynomials.value(packed, at, theta);
    }
  }

  /**
   * Gives the polynomials the exact slopes at the start, and keeps their ends. A state that would
   * move by more than a share of its size is left as it is.
   */
  public void matchSlopes(double share) {
    // θ (1 - θ)^6, which has the slope 1 at the start and stays below 1 / 17.
    double[] bump = new double[Polynomials.TERMS];
    Polynomials.fromPowers(new double[] {0, 1, -6, 15, -20, 15, -6, 1}, bump, 0);
    for (int i = 0; i < states; i++) {
      double miss = size * slope[i] - (coefficients[1][i] + coefficients[2][i]);
      if (Math.abs(miss)
          <= 17 * share * (Math.abs(coefficients[0][i]) + Math.abs(coefficients[1][i]))) {
        for (int term = 2; term < Polynomials.TERMS; term++) {
          coefficients[term][i] += miss * bump[term];
        }
      }
    }
    polynomialChanged();
  }

  /** Copies one state's polynomial to {@code out[at]} on. */
  public void copyPolynomial(int state, double[] out, int at) {
    double[][] c = coefficients;
    for (int term = 0; term < Polynomials.TERMS; term++) {
      out[at + term] = c[term][state];
    }
  }

  public void transfer(Transfer transfer) {
    for (double[] term : coefficients) {
      transfer.numbers(term);
    }
    transfer.numbers(slope);
    start = transfer.number(start);
    size = transfer.number(size);
    end = transfer.number(end);
    hasPolynomial = transfer.flag(hasPolynomial);
  }
}
