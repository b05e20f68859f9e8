package org.ihdde.solver.internal.field;

import java.util.Arrays;

/**
 * Finds the shares of surfaces whose changes do not add up, as where one server takes two queues in
 * turn. The derivatives at all corners are weighted by the products of the shares, and Newton's
 * iteration solves for those. Other weights would do as well, so the result only counts if all of
 * them give the same motion.
 */
final class JointShares {
  private static final int MOST_ITERATIONS = 40;

  /** The iteration converges quadratically, so after a change this small only rounding is left. */
  private static final double CONVERGED = 1e-9;

  private final int count;
  private final int states;

  /** At each corner: the derivatives, followed by the rates of the surfaces' functions. */
  final double[][] corners;

  JointShares(int count, int states) {
    this.count = count;
    this.states = states;
    corners = new double[1 << count][states + count];
  }

  int count() {
    return count;
  }

  /**
   * Writes the linear equations that touch the joint ones at their solution, and solves them.
   *
   * @return whether the motion is unique
   */
  boolean solve(LinearShares linear) {
    double[] shares = new double[count];
    Arrays.fill(shares, 0.5);
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      linearize(shares, linear);
      if (!linear.solve(count)) {
        return false;
      }
      double change = 0;
      for (int s = 0; s < count; s++) {
        change =
            Math.max(change, Math.abs(linear.shares[s] - shares[s]) / (1 + Math.abs(shares[s])));
        shares[s] = linear.shares[s];
      }
      if (!(change > CONVERGED)) {
        return allWeightsAgree(linear);
      }
    }
    return false;
  }

  private void linearize(double[] shares, LinearShares linear) {
    double[] value = weighted(shares, -1);
    for (int s = 0; s < count; s++) {
      double[] slope = weighted(shares, s);
      System.arraycopy(slope, 0, linear.changes[s], 0, states);
      for (int row = 0; row < count; row++) {
        linear.matrix[row][s] = slope[states + row];
      }
      for (int i = 0; i < value.length; i++) {
        value[i] -= shares[s] * slope[i];
      }
    }
    System.arraycopy(value, 0, linear.base, 0, states);
    System.arraycopy(value, states, linear.baseRates, 0, count);
  }

  /** Returns the weighted sum of the corners, or its derivative by one share. */
  private double[] weighted(double[] shares, int by) {
    double[] sum = by < 0 ? corners[0].clone() : new double[states + count];
    for (int corner = 1; corner < corners.length; corner++) {
      double weight = 1;
      for (int s = 0; s < count; s++) {
        boolean above = (corner >> s & 1) != 0;
        weight *= s == by ? (above ? 1 : -1) : above ? shares[s] : 1 - shares[s];
      }
      for (int i = 0; i < sum.length; i++) {
        sum[i] += weight * (corners[corner][i] - corners[0][i]);
      }
    }
    return sum;
  }

  /** Returns whether each corner, brought back onto the surfaces, gives the same derivatives. */
  private boolean allWeightsAgree(LinearShares linear) {
    double[] correction = new double[count];
    for (double[] corner : corners) {
      System.arraycopy(corner, states, correction, 0, count);
      linear.cancel(correction, count);
      for (int i = 0; i < states; i++) {
        double difference = corner[i] - linear.base[i];
        double size = Math.abs(corner[i]) + Math.abs(linear.base[i]);
        for (int s = 0; s < count; s++) {
          difference += (correction[s] - linear.shares[s]) * linear.changes[s][i];
          size += Math.abs(linear.changes[s][i]);
        }
        if (!Mixture.addsUp(difference, 0, 1e3 * size)) {
          return false;
        }
      }
    }
    return true;
  }
}
