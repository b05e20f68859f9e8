package org.ihdde.fmu.runtime.internal;

import java.util.Arrays;
import org.ihdde.solver.Problem;
import org.ihdde.solver.spi.Cosimulation;
import org.ihdde.solver.spi.Equations;
import org.ihdde.solver.spi.Layout;

/**
 * What the master has said about the inputs at the current communication point. It says it in
 * several calls and in any order, so the solver is told only when it is next read or advanced.
 */
final class Inputs {
  static final int HIGHEST_ORDER = 3;
  static final int TERMS = HIGHEST_ORDER + 1;

  /** Follows an input's terms: 1 if it jumps, and 0 if it is a sample of a signal. */
  private static final int JUMPS = TERMS;

  /** Follows that: what the master gives for the input, where a step has ended between samples. */
  private static final int EXPECTED = TERMS + 1;

  private static final int STRIDE = TERMS + 2;

  private final int first;

  /** Whether a new value leaves an input's slope, which the master has given within the step. */
  private final boolean keepsSlopes;

  /** The value and the derivatives of each input; NaN where nothing has been said. */
  private final double[] said;

  private final InputTrends trends;
  private final double[] course = new double[TERMS];
  private boolean any;
  private boolean untold;

  Inputs(Problem problem, boolean keepsSlopes) {
    this.keepsSlopes = keepsSlopes;
    Layout layout = Equations.of(problem).layout();
    first = layout.input(0);
    said = new double[STRIDE * layout.inputs()];
    trends = new InputTrends(layout.inputs());
    Arrays.fill(said, Double.NaN);
  }

  static int size(Problem problem) {
    return (STRIDE + InputTrends.STRIDE) * Equations.of(problem).layout().inputs();
  }

  /** Returns what {@link #save()} would, from the terms alone, which older states hold. */
  static double[] fromTerms(double[] terms, boolean jumps) {
    double[] said = new double[terms.length / TERMS * (STRIDE + InputTrends.STRIDE)];
    Arrays.fill(said, Double.NaN);
    for (int input = 0; input < terms.length / TERMS; input++) {
      System.arraycopy(terms, TERMS * input, said, STRIDE * input, TERMS);
      said[STRIDE * input + JUMPS] = jumps ? 1 : 0;
    }
    return said;
  }

  void set(int variable, int order, double value, boolean inEventMode) {
    int at = STRIDE * (variable - first);
    said[at + order] = value;
    said[at + JUMPS] = order == 0 && trends.jumps(variable - first, value, inEventMode) ? 1 : 0;
    any = true;
    untold = true;
  }

  /**
   * Notes an input's true value, which the solver's course meets only within the tolerance. Setting
   * that value changes nothing, or else an event that the input has just set off could come twice.
   */
  void expect(int variable, double value) {
    said[STRIDE * (variable - first) + EXPECTED] = value;
  }

  boolean isExpected(int variable, double value) {
    return Math.abs(value - said[STRIDE * (variable - first) + EXPECTED]) <= 16 * Math.ulp(value);
  }

  boolean untold() {
    return untold;
  }

  /** Returns an input's value as the master has last said it, or else the given one. */
  double latest(int variable, double otherwise) {
    double value = said[STRIDE * (variable - first)];
    return Double.isNaN(value) ? otherwise : value;
  }

  /** Gives each input that was mentioned a new course, whose unmentioned derivatives are zero. */
  void tell(Cosimulation simulation) {
    untold = false;
    // Reading makes earlier changes take effect, so all values are read before any is set.
    for (int at = 0; at < said.length; at += STRIDE) {
      if (Double.isNaN(said[at]) && mentioned(at)) {
        said[at] = simulation.value(first + at / STRIDE);
      }
    }
    for (int at = 0; at < said.length; at += STRIDE) {
      if (Double.isNaN(said[at]) || isExpected(first + at / STRIDE, said[at])) {
        continue;
      }
      for (int order = 0; order < TERMS; order++) {
        course[order] = Double.isNaN(said[at + order]) ? 0 : said[at + order];
      }
      course[1] = keepsSlopes ? simulation.inputSlope(first + at / STRIDE) : course[1];
      if (said[at + JUMPS] == 1) {
        simulation.setInput(first + at / STRIDE, course);
      } else {
        simulation.sampleInput(first + at / STRIDE, course);
      }
    }
  }

  private boolean mentioned(int at) {
    for (int order = 0; order < TERMS; order++) {
      if (!Double.isNaN(said[at + order])) {
        return true;
      }
    }
    return false;
  }

  /** Forgets what was said, as it is final. */
  void clear() {
    for (int at = 0; any && at < said.length; at += STRIDE) {
      Arrays.fill(said, at, at + EXPECTED, Double.NaN);
    }
    any = false;
    untold = false;
  }

  void beginStep() {
    clear();
    trends.beginStep();
  }

  void reset() {
    trends.reset();
    Arrays.fill(said, Double.NaN);
    untold = false;
  }

  double[] save() {
    double[] saved = Arrays.copyOf(said, said.length + trends.numbers().length);
    System.arraycopy(trends.numbers(), 0, saved, said.length, trends.numbers().length);
    return saved;
  }

  /** Telling the solver a course that it already has changes nothing. */
  void restore(double[] saved) {
    System.arraycopy(saved, 0, said, 0, said.length);
    System.arraycopy(saved, said.length, trends.numbers(), 0, trends.numbers().length);
    any = true;
    untold = false;
    for (int at = 0; at < said.length; at += STRIDE) {
      untold |= mentioned(at);
    }
  }
}
