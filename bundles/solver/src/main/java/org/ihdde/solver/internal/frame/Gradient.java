package org.ihdde.solver.internal.frame;

import org.ihdde.solver.spi.Kernel;
import org.ihdde.solver.spi.Linearization;

/** A kernel's results and first derivatives at one frame. */
public final class Gradient {
  /** The kernel's results. */
  public final double[] results;

  /** The entries of the linearization. */
  public final double[] partials;

  public final int temporaries;
  public final int[] rowStarts;
  public final int[] columns;

  private final Linearization linearization;
  private final double[] sums;

  public Gradient(Kernel kernel, boolean byConstants) {
    linearization = kernel.linearization(byConstants);
    temporaries = linearization.temporaries();
    rowStarts = linearization.rowStarts();
    columns = linearization.columns();
    results = Frame.results(kernel);
    partials = new double[columns.length + linearization.scratch()];
    sums = new double[temporaries];
  }

  public void evaluate(double[] frame) {
    linearization.evaluate(frame, results, partials);
  }

  /**
   * Writes each result's derivative along a direction in the frame, from {@code out[offset]} on.
   */
  public void along(double[] direction, double[] out, int offset) {
    sweep(direction, out, offset, false);
  }

  /** Writes how far each result can move if no slot moves by more than its given amount. */
  public void spread(double[] amounts, double[] out, int offset) {
    sweep(amounts, out, offset, true);
  }

  private void sweep(double[] direction, double[] out, int offset, boolean absolute) {
    for (int row = 0; row + 1 < rowStarts.length; row++) {
      double sum = 0;
      for (int entry = rowStarts[row]; entry < rowStarts[row + 1]; entry++) {
        int column = columns[entry];
        double change = column >= 0 ? direction[column] : sums[~column];
        // An infinite slope, as of sqrt at 0, does no harm where nothing moves.
        if (change != 0 && partials[entry] != 0) {
          double term = partials[entry] * change;
          sum += absolute ? Math.abs(term) : term;
        }
      }
      if (row < temporaries) {
        sums[row] = sum;
      } else {
        out[offset + row - temporaries] = sum;
      }
    }
  }
}
