package org.ihdde.solver.spi.code;

/** A {@link Program} as code. Any number of threads may run it at once. */
public abstract class GeneratedProgram extends Routine {
  /** Runs it. The last array is scratch space, of at least {@link #scratch()} entries. */
  public abstract void evaluate(double[][] arrays);
}
