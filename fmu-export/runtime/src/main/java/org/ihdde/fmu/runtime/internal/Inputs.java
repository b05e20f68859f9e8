package org.ihdde.fmu.runtime.internal;

import java.util.Arrays;
import org.ihdde.solver.Problem;
import org.ihdde.solver.Simulation;
import org.ihdde.solver.spi.Equations;
import org.ihdde.solver.spi.Layout;

/**
 * What the master has said about the inputs at the current communication point. It says it in
 * several calls and in any order, so the solver is told only when it is next read or advanced.
 */
final class Inputs {
  static final int HIGHEST_ORDER = 3;
  private static final int STRIDE = HIGHEST_ORDER + 1;

  private final int first;

  /** The value and the derivatives of each input; NaN where nothing has been said. */
  private final double[] said;

  private final double[] course = new double[STRIDE];
  private boolean any;
  private boolean untold;

  Inputs(Problem problem) {
    Layout layout = Equations.of(problem).layout();
    first = layout.input(0);
    said = new double[size(problem)];
    Arrays.fill(said, Double.NaN);
  }

  static int size(Problem problem) {
    return STRIDE * Equations.of(problem).layout().inputs();
  }

  void set(int variable, int order, double value) {
    said[STRIDE * (variable - first) + order] = value;
    any = true;
    untold = true;
  }

  boolean untold() {
    return untold;
  }

  /** Gives each input that was mentioned a new course, whose unmentioned derivatives are zero. */
  void tell(Simulation simulation) {
    if (!untold) {
      return;
    }
    untold = false;
    // Reading makes earlier changes take effect, so all values are read before any is set.
    for (int at = 0; at < said.length; at += STRIDE) {
      if (Double.isNaN(said[at]) && mentioned(at)) {
        said[at] = simulation.value(first + at / STRIDE);
      }
    }
    for (int at = 0; at < said.length; at += STRIDE) {
      if (!Double.isNaN(said[at])) {
        for (int order = 0; order < STRIDE; order++) {
          course[order] = Double.isNaN(said[at + order]) ? 0 : said[at + order];
        }
        simulation.setInput(first + at / STRIDE, course);
      }
    }
  }

  private boolean mentioned(int at) {
    for (int order = 0; order < STRIDE; order++) {
      if (!Double.isNaN(said[at + order])) {
        return true;
      }
    }
    return false;
  }

  /** Forgets what was said, as the time has moved on. */
  void clear() {
    if (any) {
      Arrays.fill(said, Double.NaN);
      any = false;
      untold = false;
    }
  }

  double[] save() {
    return said.clone();
  }

  /** Telling the solver a course that it already has changes nothing. */
  void restore(double[] saved) {
    System.arraycopy(saved, 0, said, 0, said.length);
    any = true;
    untold = true;
  }
}
