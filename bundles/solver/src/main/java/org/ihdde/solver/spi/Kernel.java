package org.ihdde.solver.spi;

/**
 * A pure function from a frame to a few numbers. It allocates nothing, and any number of threads
 * may call it at once. While the branches are held it is smooth.
 */
public interface Kernel {
  /**
   * The value of a switching function or delayed argument that nothing uses at present, because it
   * stands in a branch, mode or action that is not taken. Whether something is dormant depends only
   * on branches, flags, discretes and their readings, constants and the event being fired.
   */
  double DORMANT = Double.MAX_VALUE;

  /** Returns the number of results. */
  int size();

  /** Returns the number of further entries that an array of results needs as scratch space. */
  default int scratch() {
    return 0;
  }

  /** Returns the slots that it may read, in ascending order. Do not change the array. */
  int[] reads();

  /** Returns those of {@link #reads()} that one result may read. It may be found on each call. */
  default int[] reads(int result) {
    return reads();
  }

  /** Writes the results to the start of {@code out}, which is another array than {@code frame}. */
  void evaluate(double[] frame, double[] out);

  /**
   * Returns its derivatives by the variables, the time and the readings. It may be made on first
   * use.
   *
   * @param byConstants whether to include the derivatives by the constants
   */
  Linearization linearization(boolean byConstants);

  /** Writes the slots that it works out before it evaluates, for whoever evaluates its formulas. */
  default void supply(double[] frame) {}

  /** Returns what it computes. That may be made on each call, so keep it. */
  Formulas formulas();
}
