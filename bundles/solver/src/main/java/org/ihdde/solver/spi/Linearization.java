package org.ihdde.solver.spi;

/**
 * A kernel's exact first derivatives, as sparse rows.
 *
 * <p>The rows are the temporaries, followed by the kernel's results. Row {@code r} has the entries
 * from {@code rowStarts()[r]} up to {@code rowStarts()[r + 1]}, with no column twice. A column
 * {@code c >= 0} is a slot of the frame, and a column {@code c < 0} is the earlier row {@code ~c},
 * a temporary. Temporaries stand for shared terms with many dependencies, and keep the number of
 * entries in proportion to the size of the equations. A sweep down the rows gives a directional
 * derivative, and a sweep up gives an adjoint.
 *
 * <p>An entry that belongs to a branch not taken, or to a dormant result, is exactly zero.
 */
public interface Linearization {
  /** Returns the number of temporaries. */
  int temporaries();

  /** Returns where each row starts, and then the number of entries. Do not change the array. */
  int[] rowStarts();

  /** Returns each entry's column. Do not change the array. */
  int[] columns();

  /** Returns the number of further entries that {@code partials} needs as scratch space. */
  default int scratch() {
    return 0;
  }

  /** Writes the kernel's results to {@code out}, and each entry's value to {@code partials}. */
  void evaluate(double[] frame, double[] out, double[] partials);
}
