package org.ihdde.solver.spi.code;

/** A {@link Program} as code. Any number of threads may run it at once. */
public abstract class GeneratedProgram extends Routine {
  /** Reads the past for a program, at arguments that only the program knows. */
  public interface Reader {
    /** Returns the value of a reading's slot, for a delayed argument at a time. */
    double read(int slot, double argument, double time);
  }

  /** Runs it. The last array is scratch space, of at least {@link #scratch()} entries. */
  public abstract void evaluate(double[][] arrays, Reader reader);
}
