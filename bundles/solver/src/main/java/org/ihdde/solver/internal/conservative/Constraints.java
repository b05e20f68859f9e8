package org.ihdde.solver.internal.conservative;

/**
 * Makes a change of the states meet each quantity's linearized condition, by adding to it along one
 * direction for each. It eliminates with pivoting, so quantities may depend on each other.
 */
final class Constraints {
  /** The direction for each quantity, which {@link #meet} uses up. */
  final double[][] directions;

  private final Chord chord;
  private final double[][] normals;
  private final int states;

  /** Each quantity's response to its own direction at first, or 0 once it has been met. */
  private final double[] responses;

  Constraints(Chord chord, int states, int capacity) {
    this.chord = chord;
    this.states = states;
    normals = chord.end.gradients;
    directions = new double[normals.length][capacity];
    responses = new double[normals.length];
  }

  /** Takes the gradients at a point as the directions. */
  void aimAlong(Quantities point) {
    for (int k = 0; k < directions.length; k++) {
      System.arraycopy(point.gradients[k], 0, directions[k], 0, states);
    }
  }

  /**
   * Adds to a change of the chord's end.
   *
   * @param dependent a quantity is left out if no more than this share of its response remains
   */
  void meet(double[] change, double dependent) {
    for (int k = 0; k < responses.length; k++) {
      responses[k] = Math.abs(dot(normals[k], directions[k]));
    }
    for (int k = mostIndependent(dependent); k >= 0; k = mostIndependent(dependent)) {
      double pivot = dot(normals[k], directions[k]);
      responses[k] = 0;
      add(-(chord.excess(k) + dot(normals[k], change)) / pivot, directions[k], change);
      for (int j = 0; j < responses.length; j++) {
        // The second pass removes the rounding errors of the first.
        for (int pass = 0; pass < 2 && responses[j] != 0; pass++) {
          add(-dot(normals[k], directions[j]) / pivot, directions[k], directions[j]);
        }
      }
    }
  }

  private int mostIndependent(double least) {
    int best = -1;
    for (int k = 0; k < responses.length; k++) {
      double share =
          responses[k] == 0 ? 0 : Math.abs(dot(normals[k], directions[k])) / responses[k];
      if (share > least) {
        least = share;
        best = k;
      }
    }
    return best;
  }

  private double dot(double[] left, double[] right) {
    double sum = 0;
    for (int i = 0; i < states; i++) {
      sum += left[i] * right[i];
    }
    return sum;
  }

  private void add(double factor, double[] source, double[] target) {
    for (int i = 0; i < states; i++) {
      target[i] += factor * source[i];
    }
  }
}
