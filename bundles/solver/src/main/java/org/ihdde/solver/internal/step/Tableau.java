package org.ihdde.solver.internal.step;

import org.ihdde.solver.internal.past.Polynomials;

/**
 * A continuous Runge-Kutta scheme. Stage {@code i} has the derivative {@code k[i] = f(t + c[i] h, y
 * + h Σ a[i][j] k[j])}, and term {@code m > 0} of the step's polynomial is {@code h Σ dense[m][j]
 * k[j]}, in the basis of {@link Polynomials}.
 */
public final class Tableau {
  /** No scheme has more stages. */
  public static final int MOST_STAGES = 16;

  public final int order;
  public final double[] c;

  /** A square matrix. */
  public final double[][] a;

  /** Has a row for each term of the basis; row 0 is zero. */
  public final double[][] dense;

  /** Whether each stage depends on earlier ones only. */
  public final boolean explicit;

  public Tableau(int order, double[] c, double[][] a, double[][] dense) {
    this.order = order;
    this.c = c;
    this.a = a;
    this.dense = dense;
    boolean lower = true;
    for (int i = 0; i < c.length; i++) {
      for (int j = i; j < c.length; j++) {
        lower &= a[i][j] == 0;
      }
    }
    explicit = lower;
  }

  public int stages() {
    return c.length;
  }
}
