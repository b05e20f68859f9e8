package org.ihdde.solver.internal.frame;

import java.util.Arrays;

/** Collects the derivatives of one result of a kernel, by a sweep up its linearization. */
public final class RowGradient {
  private double[] adjoints = new double[0];

  /** Writes the derivatives by the first {@code out.length} slots. */
  public void write(Gradient gradient, int result, double[] out) {
    if (adjoints.length < gradient.temporaries) {
      adjoints = new double[gradient.temporaries];
    }
    Arrays.fill(adjoints, 0);
    Arrays.fill(out, 0);
    distribute(gradient, gradient.temporaries + result, 1, out);
    for (int row = gradient.temporaries - 1; row >= 0; row--) {
      if (adjoints[row] != 0) {
        distribute(gradient, row, adjoints[row], out);
      }
    }
  }

  private void distribute(Gradient gradient, int row, double weight, double[] out) {
    for (int entry = gradient.rowStarts[row]; entry < gradient.rowStarts[row + 1]; entry++) {
      int column = gradient.columns[entry];
      if (column < 0) {
        adjoints[~column] += weight * gradient.partials[entry];
      } else if (column < out.length) {
        out[column] += weight * gradient.partials[entry];
      }
    }
  }
}
