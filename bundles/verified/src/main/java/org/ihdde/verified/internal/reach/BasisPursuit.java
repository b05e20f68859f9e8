package org.ihdde.verified.internal.reach;

import java.util.Arrays;

/**
 * Writes a vector as the cheapest combination of others and of the unit vectors, by the simplex
 * method. It is solved many thousand times, at a tiny size, and need not be exact or optimal.
 */
final class BasisPursuit {
  /** The column in each place of the basis, or -1 for a unit vector. */
  final int[] columns;

  /** The signed multiple of each. */
  final double[] weights;

  private final double[] signs;
  private final double[] costs;
  private final double[][] inverse;

  /**
   * Takes the cost of each column, of its negative, and of a unit vector. An infinite cost bars a
   * column.
   */
  BasisPursuit(
      double[] target, double[][] vectors, double[] forward, double[] backward, double unitCost) {
    int size = target.length;
    columns = new int[size];
    weights = new double[size];
    signs = new double[size];
    costs = new double[size];
    inverse = new double[size][size];
    Arrays.fill(columns, -1);
    Arrays.fill(costs, unitCost);
    for (int i = 0; i < size; i++) {
      signs[i] = target[i] < 0 ? -1 : 1;
      inverse[i][i] = signs[i];
      weights[i] = Math.abs(target[i]);
    }
    int pivots = 0;
    while (pivots < 4 + 3 * size && improve(vectors, forward, backward)) {
      pivots++;
    }
    Arrays.setAll(weights, i -> weights[i] * signs[i]);
  }

  private boolean improve(double[][] vectors, double[] forward, double[] backward) {
    double[] prices = new double[costs.length];
    for (int i = 0; i < costs.length; i++) {
      for (int j = 0; j < costs.length; j++) {
        prices[j] += costs[i] * inverse[i][j];
      }
    }
    int best = -1;
    double bestWorth = 0;
    double bestGain = 1 + 1e-9;
    for (int k = 0; k < vectors.length; k++) {
      double worth = Generators.dot(prices, vectors[k]);
      double cost = worth > 0 ? forward[k] : backward[k];
      if (Math.abs(worth) > bestGain * cost) {
        best = k;
        bestWorth = worth;
        bestGain = Math.abs(worth) / cost;
      }
    }
    if (best < 0) {
      return false;
    }
    double cost = bestWorth > 0 ? forward[best] : backward[best];
    return enter(best, vectors[best], Math.signum(bestWorth), cost);
  }

  private boolean enter(int column, double[] vector, double sign, double cost) {
    double[] change = new double[costs.length];
    int leaving = -1;
    for (int i = 0; i < change.length; i++) {
      change[i] = sign * Generators.dot(inverse[i], vector);
      if (change[i] * costs[i] > 1e-9 * cost
          && (leaving < 0 || weights[i] * change[leaving] < weights[leaving] * change[i])) {
        leaving = i;
      }
    }
    if (leaving < 0) {
      return false;
    }
    weights[leaving] /= change[leaving];
    for (int j = 0; j < change.length; j++) {
      inverse[leaving][j] /= change[leaving];
    }
    for (int i = 0; i < change.length; i++) {
      if (i != leaving) {
        weights[i] -= change[i] * weights[leaving];
        for (int j = 0; j < change.length; j++) {
          inverse[i][j] -= change[i] * inverse[leaving][j];
        }
      }
    }
    columns[leaving] = column;
    signs[leaving] = sign;
    costs[leaving] = cost;
    return true;
  }
}
