package org.ihdde.solver.spi.code;

/** The base of all generated classes. One class holds many routines, and an instance runs one. */
public abstract class Routine implements Cloneable {
  /** Which of its class's routines this is. Generated code reads it. */
  protected int entry;

  private int scratch;

  /** Returns the number of array entries that it needs for values that pass between methods. */
  public final int scratch() {
    return scratch;
  }

  /** Copying is far cheaper than reflection, which counts for models with thousands of events. */
  final Routine select(Code.Entry selected) {
    try {
      Routine copy = (Routine) clone();
      copy.entry = selected.index();
      copy.scratch = selected.scratch();
      return copy;
    } catch (CloneNotSupportedException impossible) {
      throw new AssertionError(impossible);
    }
  }
}
