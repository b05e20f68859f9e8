package org.ihdde.solver.internal.step;

import java.util.Arrays;
import org.ihdde.solver.internal.past.Polynomials;

/**
 * An explicit scheme whose stage at the end of the step is the first of the next, with embedded
 * error estimates and a polynomial that matches value and slope at both ends.
 */
public final class ExplicitPair {
  /** Terms 1 to 3 of the polynomial follow from the ends of the step. */
  static final int HERMITE_TERMS = 4;

  public final Tableau tableau;

  /** The stage at the end of the step. Later ones serve only the polynomial. */
  final int endStage;

  /** The error estimate shrinks like this power of the step. */
  public final int errorOrder;

  /** How far the region of stability reaches along the negative real axis. */
  final double stabilityLimit;

  /** A sum over the stages, for all states at once and for one at a time. */
  record Sum(Combination all, StageSum single) {
    Sum(double[] weights, double total) {
      this(new Combination(weights, total), new StageSum(weights, total));
    }
  }

  final Sum[] stages;
  final Sum[] higherTerms;
  final Sum[] estimates;

  /** The fractions of the step at which it evaluates, in ascending order and each once. */
  final double[] fractions;

  /** The weights of the error estimates. */
  public final double[][] estimateWeights;

  /**
   * Builds a scheme from rows that may lack their trailing zeros.
   *
   * @param higherTerms the weights of the polynomial's terms from 4 on
   * @param estimates the weights of one error estimate; or of two, for {@link #error}
   */
  ExplicitPair(
      int order,
      double[] c,
      double[][] rows,
      int endStage,
      double[][] higherTerms,
      double[][] estimates,
      double stabilityLimit) {
    this.endStage = endStage;
    this.stabilityLimit = stabilityLimit;
    errorOrder = order;
    estimateWeights = estimates;
    int count = c.length;
    fractions = ascending(c);
    double[][] a = new double[count][];
    stages = new Sum[count];
    for (int i = 0; i < count; i++) {
      a[i] = Arrays.copyOf(rows[i], count);
      stages[i] = new Sum(a[i], c[i]);
    }
    double[][] dense = new double[Polynomials.TERMS][count];
    for (int j = 0; j < count; j++) {
      double b = a[endStage][j];
      dense[1][j] = b;
      dense[2][j] = (j == 0 ? 1 : 0) - b;
      dense[3][j] = b - (j == endStage ? 1 : 0) - dense[2][j];
    }
    System.arraycopy(higherTerms, 0, dense, HERMITE_TERMS, higherTerms.length);
    tableau = new Tableau(order, c, a, dense);
    this.higherTerms = differences(higherTerms);
    this.estimates = differences(estimates);
  }

  /**
   * Returns this scheme with a polynomial of order 5 in place of its own of order 4. Two more
   * stages on the old polynomial give the new one its slopes at a sixth from either end.
   */
  ExplicitPair withQuintic() {
    int count = tableau.stages();
    double[] c = Arrays.copyOf(tableau.c, count + 2);
    double[][] rows = Arrays.copyOf(tableau.a, count + 2);
    double[][] misses = new double[2][count + 2];
    double[][] slopes = new double[2][Polynomials.TERMS];
    double[] basis = new double[Polynomials.TERMS];
    for (int extra = 0; extra < 2; extra++) {
      c[count + extra] = (1 + 4 * extra) / 6.0;
      Polynomials.basis(c[count + extra], false, basis);
      Polynomials.basis(c[count + extra], true, slopes[extra]);
      rows[count + extra] = new double[count];
      misses[extra][count + extra] = 1;
      for (int term = 1; term < Polynomials.TERMS; term++) {
        for (int j = 0; j < count; j++) {
          rows[count + extra][j] += basis[term] * tableau.dense[term][j];
          misses[extra][j] -=
              term < HERMITE_TERMS ? slopes[extra][term] * tableau.dense[term][j] : 0;
        }
      }
    }
    double determinant = slopes[0][4] * slopes[1][5] - slopes[0][5] * slopes[1][4];
    double[][] terms = new double[2][count + 2];
    for (int j = 0; j < count + 2; j++) {
      terms[0][j] = (slopes[1][5] * misses[0][j] - slopes[0][5] * misses[1][j]) / determinant;
      terms[1][j] = (slopes[0][4] * misses[1][j] - slopes[1][4] * misses[0][j]) / determinant;
    }
    return new ExplicitPair(
        tableau.order, c, rows, endStage, terms, estimateWeights, stabilityLimit);
  }

  private static double[] ascending(double[] c) {
    double[] sorted = c.clone();
    Arrays.sort(sorted);
    int count = 0;
    for (int j = 1; j < sorted.length; j++) {
      if (sorted[j] > (count == 0 ? 0 : sorted[count - 1])) {
        sorted[count++] = sorted[j];
      }
    }
    return Arrays.copyOf(sorted, count);
  }

  private static Sum[] differences(double[][] rows) {
    Sum[] sums = new Sum[rows.length];
    for (int i = 0; i < rows.length; i++) {
      sums[i] = new Sum(rows[i], 0);
    }
    return sums;
  }

  /**
   * Turns the norms of the estimates of order 5 and 3 into one that shrinks as that of order 7
   * would (Hairer, Nørsett and Wanner, Solving Ordinary Differential Equations I, II.10).
   */
  public static double error(double fine, double coarse) {
    return fine == 0 || fine == Double.POSITIVE_INFINITY
        ? fine
        : fine / Math.sqrt(1 + 0.01 * (coarse / fine) * (coarse / fine));
  }
}
