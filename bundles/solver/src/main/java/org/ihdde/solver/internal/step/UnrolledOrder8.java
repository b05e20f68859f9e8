package org.ihdde.solver.internal.step;

import java.util.Arrays;
import org.ihdde.solver.internal.field.Dynamics;
import org.ihdde.solver.internal.past.Step;

/**
 * The stages of order 8, written out for models with few states. There, loops over stages and
 * weights cost twice as much as the arithmetic. Each sum adds its latest stage last, since the next
 * evaluation waits only for that.
 */
final class UnrolledOrder8 {
  /** The JIT takes the fields of a constant record as constants, unlike the entries of an array. */
  private record Row(
      double w0,
      double w1,
      double w2,
      double w3,
      double w4,
      double w5,
      double w6,
      double w7,
      double w8,
      double w9,
      double w10,
      double w11,
      double w12,
      double w13,
      double w14,
      double w15) {
    static Row of(double[] weights) {
      double[] w = Arrays.copyOf(weights, TABLEAU.stages());
      return new Row(
          w[0], w[1], w[2], w[3], w[4], w[5], w[6], w[7], w[8], w[9], w[10], w[11], w[12], w[13],
          w[14], w[15]);
    }
  }

  private static final Tableau TABLEAU = DormandPrince.ORDER_8.tableau;
  private static final Row A1 = Row.of(TABLEAU.a[1]);
  private static final Row A2 = Row.of(TABLEAU.a[2]);
  private static final Row A3 = Row.of(TABLEAU.a[3]);
  private static final Row A4 = Row.of(TABLEAU.a[4]);
  private static final Row A5 = Row.of(TABLEAU.a[5]);
  private static final Row A6 = Row.of(TABLEAU.a[6]);
  private static final Row A7 = Row.of(TABLEAU.a[7]);
  private static final Row A8 = Row.of(TABLEAU.a[8]);
  private static final Row A9 = Row.of(TABLEAU.a[9]);
  private static final Row A10 = Row.of(TABLEAU.a[10]);
  private static final Row A11 = Row.of(TABLEAU.a[11]);
  private static final Row A12 = Row.of(TABLEAU.a[12]);
  private static final Row A13 = Row.of(TABLEAU.a[13]);
  private static final Row A14 = Row.of(TABLEAU.a[14]);
  private static final Row A15 = Row.of(TABLEAU.a[15]);
  private static final Row FINE = Row.of(DormandPrince.ORDER_8.estimateWeights[0]);
  private static final Row COARSE = Row.of(DormandPrince.ORDER_8.estimateWeights[1]);
  private static final Row TERM4 = Row.of(TABLEAU.dense[4]);
  private static final Row TERM5 = Row.of(TABLEAU.dense[5]);
  private static final Row TERM6 = Row.of(TABLEAU.dense[6]);
  private static final Row TERM7 = Row.of(TABLEAU.dense[7]);

  private final Dynamics dynamics;
  private final Step step;
  private final int n;
  private final double[] y;
  private final double[] y0;
  private final double[] slopes;

  /** The derivatives at the stages, as {@code [state][stage]}. */
  private final double[][] stages;

  UnrolledOrder8(Dynamics dynamics) {
    this.dynamics = dynamics;
    step = dynamics.past.step;
    n = step.states;
    y = dynamics.frame.values;
    y0 = step.coefficients[0];
    slopes = dynamics.newSlopes();
    stages = new double[n][];
    for (int i = 0; i < n; i++) {
      stages[i] = new double[TABLEAU.stages()];
    }
  }

  private void evaluate(int stage) {
    dynamics.evaluate(step.timeAt(TABLEAU.c[stage]), slopes);
  }

  /**
   * Evaluates the stages before the one at the end, and leaves the last one's states in the frame.
   */
  void advance() {
    double h = step.size;
    firstStages(h);
    laterStages(h);
  }

  private void firstStages(double h) {
    for (int i = 0; i < n; i++) {
      double[] k = stages[i];
      k[0] = step.slope[i];
      y[i] = y0[i] + (h * A1.w0) * k[0];
    }
    evaluate(1);
    for (int i = 0; i < n; i++) {
      double[] k = stages[i];
      k[1] = slopes[i];
      y[i] = (y0[i] + h * (A2.w0 * k[0])) + (h * A2.w1) * k[1];
    }
    evaluate(2);
    for (int i = 0; i < n; i++) {
      double[] k = stages[i];
      k[2] = slopes[i];
      y[i] = (y0[i] + h * (A3.w0 * k[0])) + (h * A3.w2) * k[2];
    }
    evaluate(3);
    for (int i = 0; i < n; i++) {
      double[] k = stages[i];
      k[3] = slopes[i];
      y[i] = (y0[i] + h * (A4.w0 * k[0] + A4.w2 * k[2])) + (h * A4.w3) * k[3];
    }
    evaluate(4);
    for (int i = 0; i < n; i++) {
      double[] k = stages[i];
      k[4] = slopes[i];
      y[i] = (y0[i] + h * (A5.w0 * k[0] + A5.w3 * k[3])) + (h * A5.w4) * k[4];
    }
    evaluate(5);
    for (int i = 0; i < n; i++) {
      double[] k = stages[i];
      k[5] = slopes[i];
      y[i] = (y0[i] + h * (A6.w0 * k[0] + A6.w3 * k[3] + A6.w4 * k[4])) + (h * A6.w5) * k[5];
    }
    evaluate(6);
    for (int i = 0; i < n; i++) {
      double[] k = stages[i];
      k[6] = slopes[i];
      y[i] =
          (y0[i] + h * (A7.w0 * k[0] + A7.w3 * k[3] + A7.w4 * k[4] + A7.w5 * k[5]))
              + (h * A7.w6) * k[6];
    }
    evaluate(7);
  }

  private void laterStages(double h) {
    for (int i = 0; i < n; i++) {
      double[] k = stages[i];
      k[7] = slopes[i];
      y[i] =
          (y0[i] + h * (A8.w0 * k[0] + A8.w3 * k[3] + A8.w4 * k[4] + A8.w5 * k[5] + A8.w6 * k[6]))
              + (h * A8.w7) * k[7];
    }
    evaluate(8);
    for (int i = 0; i < n; i++) {
      double[] k = stages[i];
      k[8] = slopes[i];
      y[i] =
          (y0[i]
                  + h
                      * (A9.w0 * k[0]
                          + A9.w3 * k[3]
                          + A9.w4 * k[4]
                          + A9.w5 * k[5]
                          + A9.w6 * k[6]
                          + A9.w7 * k[7]))
              + (h * A9.w8) * k[8];
    }
    evaluate(9);
    for (int i = 0; i < n; i++) {
      double[] k = stages[i];
      k[9] = slopes[i];
      y[i] =
          (y0[i]
                  + h
                      * (A10.w0 * k[0]
                          + A10.w3 * k[3]
                          + A10.w4 * k[4]
                          + A10.w5 * k[5]
                          + A10.w6 * k[6]
                          + A10.w7 * k[7]
                          + A10.w8 * k[8]))
              + (h * A10.w9) * k[9];
    }
    evaluate(10);
    for (int i = 0; i < n; i++) {
      double[] k = stages[i];
      k[10] = slopes[i];
      y[i] =
          (y0[i]
                  + h
                      * (A11.w0 * k[0]
                          + A11.w3 * k[3]
                          + A11.w4 * k[4]
                          + A11.w5 * k[5]
                          + A11.w6 * k[6]
                          + A11.w7 * k[7]
                          + A11.w8 * k[8]
                          + A11.w9 * k[9]))
              + (h * A11.w10) * k[10];
    }
    evaluate(11);
  }

  /** Writes the step's increment, both error estimates, and the derivatives at the last stage. */
  void sum(double[] increment, double[] fine, double[] coarse, double[] lastSlope) {
    double h = step.size;
    for (int i = 0; i < n; i++) {
      double[] k = stages[i];
      k[11] = slopes[i];
      lastSlope[i] = slopes[i];
      double d5 = k[5] - k[0];
      double d6 = k[6] - k[0];
      double d7 = k[7] - k[0];
      double d8 = k[8] - k[0];
      double d9 = k[9] - k[0];
      double d10 = k[10] - k[0];
      double d11 = k[11] - k[0];
      increment[i] =
          h
              * (k[0]
                  + A12.w5 * d5
                  + A12.w6 * d6
                  + A12.w7 * d7
                  + A12.w8 * d8
                  + A12.w9 * d9
                  + A12.w10 * d10
                  + A12.w11 * d11);
      fine[i] =
          h
              * (FINE.w5 * d5
                  + FINE.w6 * d6
                  + FINE.w7 * d7
                  + FINE.w8 * d8
                  + FINE.w9 * d9
                  + FINE.w10 * d10
                  + FINE.w11 * d11);
      coarse[i] =
          h
              * (COARSE.w5 * d5
                  + COARSE.w6 * d6
                  + COARSE.w7 * d7
                  + COARSE.w8 * d8
                  + COARSE.w9 * d9
                  + COARSE.w10 * d10
                  + COARSE.w11 * d11);
    }
  }

  /** Evaluates the remaining stages, and writes the polynomial's terms from 4 on. */
  void interpolate(double[] endSlope) {
    double h = step.size;
    for (int i = 0; i < n; i++) {
      double[] k = stages[i];
      k[12] = endSlope[i];
      y[i] =
          (y0[i]
                  + h
                      * (A13.w0 * k[0]
                          + A13.w6 * k[6]
                          + A13.w7 * k[7]
                          + A13.w8 * k[8]
                          + A13.w9 * k[9]
                          + A13.w10 * k[10]
                          + A13.w11 * k[11]))
              + (h * A13.w12) * k[12];
    }
    evaluate(13);
    for (int i = 0; i < n; i++) {
      double[] k = stages[i];
      k[13] = slopes[i];
      y[i] =
          (y0[i]
                  + h
                      * (A14.w0 * k[0]
                          + A14.w5 * k[5]
                          + A14.w6 * k[6]
                          + A14.w7 * k[7]
                          + A14.w10 * k[10]
                          + A14.w11 * k[11]
                          + A14.w12 * k[12]))
              + (h * A14.w13) * k[13];
    }
    evaluate(14);
    for (int i = 0; i < n; i++) {
      double[] k = stages[i];
      k[14] = slopes[i];
      y[i] =
          (y0[i]
                  + h
                      * (A15.w0 * k[0]
                          + A15.w5 * k[5]
                          + A15.w6 * k[6]
                          + A15.w7 * k[7]
                          + A15.w8 * k[8]
                          + A15.w12 * k[12]
                          + A15.w13 * k[13]))
              + (h * A15.w14) * k[14];
    }
    evaluate(15);
    double[][] c = step.coefficients;
    for (int i = 0; i < n; i++) {
      double[] k = stages[i];
      k[15] = slopes[i];
      double d5 = k[5] - k[0];
      double d6 = k[6] - k[0];
      double d7 = k[7] - k[0];
      double d8 = k[8] - k[0];
      double d9 = k[9] - k[0];
      double d10 = k[10] - k[0];
      double d11 = k[11] - k[0];
      double d12 = k[12] - k[0];
      double d13 = k[13] - k[0];
      double d14 = k[14] - k[0];
      double d15 = k[15] - k[0];
      c[4][i] =
          h
              * (TERM4.w5 * d5
                  + TERM4.w6 * d6
                  + TERM4.w7 * d7
                  + TERM4.w8 * d8
                  + TERM4.w9 * d9
                  + TERM4.w10 * d10
                  + TERM4.w11 * d11
                  + TERM4.w12 * d12
                  + TERM4.w13 * d13
                  + TERM4.w14 * d14
                  + TERM4.w15 * d15);
      c[5][i] =
          h
              * (TERM5.w5 * d5
                  + TERM5.w6 * d6
                  + TERM5.w7 * d7
                  + TERM5.w8 * d8
                  + TERM5.w9 * d9
                  + TERM5.w10 * d10
                  + TERM5.w11 * d11
                  + TERM5.w12 * d12
                  + TERM5.w13 * d13
                  + TERM5.w14 * d14
                  + TERM5.w15 * d15);
      c[6][i] =
          h
              * (TERM6.w5 * d5
                  + TERM6.w6 * d6
                  + TERM6.w7 * d7
                  + TERM6.w8 * d8
                  + TERM6.w9 * d9
                  + TERM6.w10 * d10
                  + TERM6.w11 * d11
                  + TERM6.w12 * d12
                  + TERM6.w13 * d13
                  + TERM6.w14 * d14
                  + TERM6.w15 * d15);
      c[7][i] =
          h
              * (TERM7.w5 * d5
                  + TERM7.w6 * d6
                  + TERM7.w7 * d7
                  + TERM7.w8 * d8
                  + TERM7.w9 * d9
                  + TERM7.w10 * d10
                  + TERM7.w11 * d11
                  + TERM7.w12 * d12
                  + TERM7.w13 * d13
                  + TERM7.w14 * d14
                  + TERM7.w15 * d15);
    }
  }

  /** Copies the derivatives at the stages to {@code [stage][state]}. */
  void copyStages(double[][] out) {
    for (int i = 0; i < n; i++) {
      for (int stage = 1; stage < stages[i].length; stage++) {
        out[stage][i] = stages[i][stage];
      }
    }
  }
}
