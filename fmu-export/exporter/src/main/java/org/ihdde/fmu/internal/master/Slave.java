package org.ihdde.fmu.internal.master;

/** An initialized instance of an FMU. A call that fails throws an exception. */
interface Slave {
  /** Goes from one communication point to the next, or to where the model stops. */
  void step(double from, double to);

  /** Returns whether the model has stopped the simulation. */
  boolean stopped();

  /** Returns the values of variables of one type. */
  double[] read(Plan.Type type, int[] references);

  /** Saves the state, and returns what restores it. */
  Runnable save();

  /** Returns how many events the FMU has announced. */
  int events();

  /** Terminates and frees the instance. */
  void close();
}
