package org.ihdde.solver.internal.quadrature;

import org.ihdde.solver.internal.past.Stretch;

/** Collects how an integral depends on the past. */
public interface PastAdjoint {
  /** Takes the derivative by one of a stretch's readings at a time. */
  void reading(Stretch stretch, int reading, double time, double derivative);

  /** Takes the derivative by the time at which a variable has jumped; -1 stands for the start. */
  void jump(double time, int variable, double derivative);
}
