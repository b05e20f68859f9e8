package org.ihdde.solver.internal.past;

import java.util.Arrays;

/**
 * Polynomials of degree 7 in the fraction θ of a step, in the basis 1, θ, w, θw, w², θw², w³, θw³
 * with w = θ(1 - θ). The basis is well conditioned on the step, and exact at both its ends.
 */
public final class Polynomials {
  /** The number of coefficients. */
  public static final int TERMS = 8;

  private Polynomials() {}

  /** Evaluates the polynomial whose coefficients start at {@code c[at]}. */
  public static double value(double[] c, int at, double theta) {
    return value(
        c[at], c[at + 1], c[at + 2], c[at + 3], c[at + 4], c[at + 5], c[at + 6], c[at + 7], theta);
  }

  static double value(
      double c0,
      double c1,
      double c2,
      double c3,
      double c4,
      double c5,
      double c6,
      double c7,
      double theta) {
    double w = theta * (1 - theta);
    double low = (c0 + theta * c1) + w * (c2 + theta * c3);
    double high = (c4 + theta * c5) + w * (c6 + theta * c7);
    return low + (w * w) * high;
  }

  /** Evaluates many polynomials, {@code c[term][i]}, in loops short enough to be vectorized. */
  public static void values(double[][] c, double theta, double[] out, int count) {
    double w = theta * (1 - theta);
    double[] c0 = c[0];
    double[] c1 = c[1];
    double[] c2 = c[2];
    double[] c3 = c[3];
    double[] c4 = c[4];
    double[] c5 = c[5];
    double[] c6 = c[6];
    double[] c7 = c[7];
    double square = w * w;
    for (int i = 0; i < count; i++) {
      out[i] = (c4[i] + theta * c5[i]) + w * (c6[i] + theta * c7[i]);
    }
    for (int i = 0; i < count; i++) {
      out[i] = ((c0[i] + theta * c1[i]) + w * (c2[i] + theta * c3[i])) + square * out[i];
    }
  }

  /** Replaces a polynomial by {@code scale} times its derivative by θ. */
  public static void differentiate(double[] c, int at, double scale) {
    for (int k = 0; k < TERMS / 2; k++) {
      int even = at + 2 * k;
      double nextEven = 2 * k + 2 < TERMS ? c[even + 2] : 0;
      double nextOdd = 2 * k + 2 < TERMS ? c[even + 3] : 0;
      c[even] = scale * ((2 * k + 1) * c[even + 1] + (k + 1) * nextEven);
      c[even + 1] = -scale * (k + 1) * (2 * nextEven + nextOdd);
    }
  }

  /** Writes the polynomial with the given coefficients of 1, θ, θ², ... to {@code c[at]} on. */
  public static void fromPowers(double[] powers, double[] c, int at) {
    Arrays.fill(c, at, at + TERMS, 0);
    for (int power = powers.length - 1; power >= 0; power--) {
      // Horner's rule, with (a + bθ) θ = (a + b) θ - b w.
      double carry = powers[power];
      for (int even = at; even < at + TERMS; even += 2) {
        double odd = c[even + 1];
        c[even + 1] += c[even];
        c[even] = carry;
        carry = -odd;
      }
    }
  }

  /** Writes the value of each basis function at θ, or with {@code slope} its derivative. */
  public static void basis(double theta, boolean slope, double[] out) {
    double w = theta * (1 - theta);
    double power = 1;
    double powerSlope = 0;
    for (int even = 0; even < TERMS; even += 2) {
      out[even] = slope ? powerSlope : power;
      out[even + 1] = slope ? power + theta * powerSlope : theta * power;
      powerSlope = powerSlope * w + power * (1 - 2 * theta);
      power *= w;
    }
  }

  /** Replaces a polynomial by its coefficients of 1, e, e², ..., where θ = centre + half * e. */
  public static void expand(double[] c, double centre, double half) {
    double w0 = centre * (1 - centre);
    double w1 = half * (1 - 2 * centre);
    double w2 = -half * half;
    for (int even = 0; even < TERMS; even += 2) {
      c[even] += centre * c[even + 1];
      c[even + 1] *= half;
    }
    // Horner's rule in w. The powers so far stand from c[even + 2] on, and move down by two.
    for (int even = TERMS - 4; even >= 0; even -= 2) {
      double last = 0;
      double beforeLast = 0;
      for (int at = even; at < TERMS; at++) {
        double power = at + 2 < TERMS ? c[at + 2] : 0;
        c[at] = (at < even + 2 ? c[at] : 0) + w0 * power + w1 * last + w2 * beforeLast;
        beforeLast = last;
        last = power;
      }
    }
  }
}
