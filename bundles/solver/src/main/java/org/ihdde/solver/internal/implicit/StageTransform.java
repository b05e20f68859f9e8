package org.ihdde.solver.internal.implicit;

import org.ihdde.solver.internal.frame.ProgramBuilder;

/**
 * A small matrix that combines up to seven vectors into others. The sums are written out, because
 * with few states a loop over them costs more than its arithmetic.
 */
final class StageTransform {
  /** The number of vectors that {@link #apply} may read; those it has no use for must be finite. */
  static final int INPUTS = 7;

  private final int rows;
  private final int width;
  private final double[] entries;

  StageTransform(double[][] matrix) {
    rows = matrix.length;
    width = Math.max(3, matrix[0].length | 1);
    entries = new double[rows * width];
    for (int r = 0; r < rows; r++) {
      System.arraycopy(matrix[r], 0, entries, r * width, matrix[r].length);
    }
  }

  /** Writes {@code out[r][i] = Σ matrix[r][j] in[j][i]}. The two may be the same. */
  void apply(double[][] in, double[][] out, int n) {
    switch (width) {
      case 3 -> applyToThree(in, out, n);
      case 5 -> applyToFive(in, out, n);
      default -> applyToSeven(in, out, n);
    }
  }

  private void applyToThree(double[][] in, double[][] out, int n) {
    double[] m = entries;
    for (int i = 0; i < n; i++) {
      double a = in[0][i];
      double b = in[1][i];
      double c = in[2][i];
      for (int r = 0, at = 0; r < rows; r++, at += 3) {
        out[r][i] = m[at] * a + m[at + 1] * b + m[at + 2] * c;
      }
    }
  }

  private void applyToFive(double[][] in, double[][] out, int n) {
    double[] m = entries;
    for (int i = 0; i < n; i++) {
      double a = in[0][i];
      double b = in[1][i];
      double c = in[2][i];
      double d = in[3][i];
      double e = in[4][i];
      for (int r = 0, at = 0; r < rows; r++, at += 5) {
        out[r][i] = (m[at] * a + m[at + 1] * b) + (m[at + 2] * c + m[at + 3] * d + m[at + 4] * e);
      }
    }
  }

  private void applyToSeven(double[][] in, double[][] out, int n) {
    double[] m = entries;
    for (int i = 0; i < n; i++) {
      double a = in[0][i];
      double b = in[1][i];
      double c = in[2][i];
      double d = in[3][i];
      double e = in[4][i];
      double f = in[5][i];
      double g = in[6][i];
      for (int r = 0, at = 0; r < rows; r++, at += 7) {
        out[r][i] =
            (m[at] * a + m[at + 1] * b + m[at + 2] * c)
                + ((m[at + 3] * d + m[at + 4] * e) + (m[at + 5] * f + m[at + 6] * g));
      }
    }
  }

  /** Writes {@link #apply} for one state, with the same operations in the same order. */
  int[] write(ProgramBuilder code, int[] in) {
    int[] out = new int[rows];
    for (int r = 0; r < rows; r++) {
      int at = r * width;
      out[r] =
          switch (width) {
            case 3 -> writeSum(code, at, in, 0, 3);
            case 5 -> code.add(writeSum(code, at, in, 0, 2), writeSum(code, at, in, 2, 5));
            default ->
                code.add(
                    writeSum(code, at, in, 0, 3),
                    code.add(writeSum(code, at, in, 3, 5), writeSum(code, at, in, 5, 7)));
          };
    }
    return out;
  }

  private int writeSum(ProgramBuilder code, int at, int[] in, int from, int to) {
    int sum = code.times(entries[at + from], in[from]);
    for (int j = from + 1; j < to; j++) {
      sum = code.add(sum, code.times(entries[at + j], in[j]));
    }
    return sum;
  }
}
