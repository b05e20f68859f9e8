package org.ihdde.solver.internal.jacobian;

import org.ihdde.solver.internal.frame.ProgramBuilder;

/**
 * Writes the solution of a small dense {@link Resolvent} as straight-line code, with the same
 * operations in the same order. A vector has one part if it is real, and two if it is complex.
 */
public final class Substitution {
  /** The code for exchanging rows grows with the square of the size. */
  public static final int LARGEST = 4;

  private final ProgramBuilder code;
  private final int size;
  private final int factors;
  private final int reciprocals;

  /** Takes the position at which the resolvent has been {@link Resolvent#bind bound}. */
  public Substitution(ProgramBuilder code, int size, int position) {
    this.code = code;
    this.size = size;
    factors = position;
    reciprocals = position + 1;
  }

  /**
   * Replaces a vector over the states by the solution.
   *
   * @param vector as {@code [part][state]}
   * @param scales the position of the Jacobian's row scales
   */
  public void solve(int[][] vector, int scales) {
    int parts = vector.length;
    int states = vector[0].length;
    int[][] x = new int[size][parts];
    for (int i = 0; i < size; i++) {
      for (int p = 0; p < parts; p++) {
        x[i][p] = i < states ? code.multiply(vector[p][i], code.load(scales, i)) : code.number(0);
      }
    }
    for (int i = 0; i < size; i++) {
      exchange(x, i);
      eliminate(x, i, 0, i);
    }
    for (int i = size - 1; i >= 0; i--) {
      eliminate(x, i, i + 1, size);
      x[i] = product(reciprocals, i, x[i]);
    }
    for (int i = 0; i < states; i++) {
      for (int p = 0; p < parts; p++) {
        vector[p][i] = x[i][p];
      }
    }
  }

  private void exchange(int[][] x, int i) {
    int parts = x[i].length;
    int[] own = x[i].clone();
    for (int j = i + 1; j < size; j++) {
      int chosen = code.equal(code.load(reciprocals, parts * size + i), code.number(j));
      for (int p = 0; p < parts; p++) {
        x[i][p] = code.choose(chosen, x[j][p], x[i][p]);
        x[j][p] = code.choose(chosen, own[p], x[j][p]);
      }
    }
  }

  private void eliminate(int[][] x, int i, int from, int to) {
    for (int j = from; j < to; j++) {
      int[] product = product(factors, i * size + j, x[j]);
      for (int p = 0; p < product.length; p++) {
        x[i][p] = code.subtract(x[i][p], product[p]);
      }
    }
  }

  private int[] product(int array, int entry, int[] value) {
    if (value.length == 1) {
      return new int[] {code.multiply(code.load(array, entry), value[0])};
    }
    int real = code.load(array, 2 * entry);
    int imaginary = code.load(array, 2 * entry + 1);
    return new int[] {
      code.subtract(code.multiply(real, value[0]), code.multiply(imaginary, value[1])),
      code.add(code.multiply(real, value[1]), code.multiply(imaginary, value[0]))
    };
  }
}
