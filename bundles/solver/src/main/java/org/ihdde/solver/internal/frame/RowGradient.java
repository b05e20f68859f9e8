package org.ihdde.solver.internal.frame;

import java.util.Arrays;
import java.util.BitSet;

/** Collects the derivatives of one result of a kernel, by a sweep up its linearization. */
public final class RowGradient {
  private double[] adjoints = new double[0];

  /** Writes the derivatives by the first {@code out.length} slots. */
  public void write(Gradient gradient, int result, double[] out) {
    Arrays.fill(out, 0);
    add(gradient, result, 1, out);
  }

  /** Returns the slots that a result may have a derivative by. */
  public static BitSet columns(Gradient gradient, int result) {
    BitSet slots = new BitSet();
    BitSet rows = new BitSet();
    rows.set(gradient.temporaries + result);
    for (int row = gradient.temporaries + result; row >= 0; row--) {
      for (int entry = gradient.rowStarts[row];
          entry < gradient.rowStarts[row + 1] && rows.get(row);
          entry++) {
        int column = gradient.columns[entry];
        (column < 0 ? rows : slots).set(column < 0 ? ~column : column);
      }
      row = Math.min(row, gradient.temporaries);
    }
    return slots;
  }

  /** Adds a multiple of the derivatives by the first {@code out.length} slots. */
  public void add(Gradient gradient, int result, double weight, double[] out) {
    if (adjoints.length < gradient.temporaries) {
      adjoints = new double[gradient.temporaries];
    }
    if (weight == 0) {
      return;
    }
    Arrays.fill(adjoints, 0);
    distribute(gradient, gradient.temporaries + result, weight, out);
    for (int row = gradient.temporaries - 1; row >= 0; row--) {
      if (adjoints[row] != 0) {
        distribute(gradient, row, adjoints[row], out);
      }
    }
  }

  private void distribute(Gradient gradient, int row, double weight, double[] out) {
    for (int entry = gradient.rowStarts[row]; entry < gradient.rowStarts[row + 1]; entry++) {
      int column = gradient.columns[entry];
      if (gradient.partials[entry] == 0) {
        continue;
      }
      if (column < 0) {
        adjoints[~column] += weight * gradient.partials[entry];
      } else if (column < out.length) {
        out[column] += weight * gradient.partials[entry];
      }
    }
  }
}
