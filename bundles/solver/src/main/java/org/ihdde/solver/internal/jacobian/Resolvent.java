package org.ihdde.solver.internal.jacobian;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Solves with the characteristic matrix of the linearized equations at one shift z: {@code z I - J
 * - Σ exp(-z τ) (J_τ + z N_τ)}. The sum takes in the delays that are shorter than the step, with
 * their Jacobians by the past values and derivatives.
 */
public final class Resolvent {
  private final Jacobian jacobian;
  private final boolean complex;
  private final @Nullable LinearSystem[] systems = new LinearSystem[SparsityPattern.KINDS];
  private final @Nullable SparsityPattern[] patterns = new SparsityPattern[SparsityPattern.KINDS];
  private final double[] realFactors;
  private final double[] imaginaryFactors;
  private @Nullable LinearSystem system;
  private int size;

  public Resolvent(Jacobian jacobian, boolean complex) {
    this.jacobian = jacobian;
    this.complex = complex;
    realFactors = jacobian.newGroupFactors();
    imaginaryFactors = new double[realFactors.length];
  }

  /**
   * Decomposes for {@code z = (real + i imaginary) / step}, and returns false if it is singular.
   */
  public boolean decompose(double real, double imaginary, double step) {
    double zr = real / step;
    double zi = imaginary / step;
    for (int d = 0; d < jacobian.lags.length; d++) {
      weighDelay(d, zr, zi, step);
    }
    LinearSystem matrix = systemFor(jacobian.overlaps(step));
    Entries entries = jacobian.entries;
    size = entries.size;
    matrix.clear();
    double[] scales = jacobian.rowScales;
    for (int i = 0; i < size; i++) {
      boolean state = i < jacobian.states;
      double scale = i < scales.length ? scales[i] : 1;
      matrix.add(i, i, state ? scale * zr : scale, state ? scale * zi : 0);
    }
    for (int e = 0; e < entries.count; e++) {
      int row = entries.rows[e];
      double value = row < scales.length ? -scales[row] * entries.values[e] : -entries.values[e];
      int group = entries.groups[e];
      matrix.add(
          row, entries.columns[e], realFactors[group] * value, imaginaryFactors[group] * value);
    }
    system = matrix;
    return matrix.decompose();
  }

  private void weighDelay(int d, double zr, double zi, double step) {
    double lag = jacobian.lags[d];
    double real = 0;
    double imaginary = 0;
    if (lag < step) {
      // The reciprocal of 1 + x + x²/2 + x³/6 is close enough to exp(-x), and has no pole here.
      double xr = zr * lag;
      double xi = zi * lag;
      double squareReal = xr * xr - xi * xi;
      double squareImaginary = 2 * xr * xi;
      double tailReal = 0.5 + xr * (1.0 / 6);
      double tailImaginary = xi * (1.0 / 6);
      double pr = 1 + xr + squareReal * tailReal - squareImaginary * tailImaginary;
      double pi = xi + squareReal * tailImaginary + squareImaginary * tailReal;
      double scale = 1 / (pr * pr + pi * pi);
      real = pr * scale;
      imaginary = -pi * scale;
    }
    realFactors[Entries.group(d, false)] = real;
    imaginaryFactors[Entries.group(d, false)] = imaginary;
    realFactors[Entries.group(d, true)] = zr * real - zi * imaginary;
    imaginaryFactors[Entries.group(d, true)] = zr * imaginary + zi * real;
  }

  private LinearSystem systemFor(boolean delayed) {
    LinearSystem known = systems[jacobian.kind(delayed)];
    if (known == null || !jacobian.pattern(delayed).equals(patterns[jacobian.kind(delayed)])) {
      patterns[jacobian.kind(delayed)] = jacobian.pattern(delayed);
      known = jacobian.pattern(delayed).create(complex);
      systems[jacobian.kind(delayed)] = known;
    }
    return known;
  }

  /** Puts the two arrays of a dense decomposition where a {@link Substitution} reads them. */
  public void bind(double[][] arrays, int position) {
    if (system instanceof DenseSystem dense) {
      arrays[position] = dense.factors;
      arrays[position + 1] = dense.reciprocals;
    } else if (system instanceof DenseComplexSystem dense) {
      arrays[position] = dense.factors;
      arrays[position + 1] = dense.reciprocals;
    }
  }

  /** Solves for a real shift, in an array of the Jacobian's {@link Jacobian#capacity()}. */
  public void solve(double[] vector) {
    solve(vector, vector);
  }

  /** Solves for a complex shift. */
  public void solve(double[] real, double[] imaginary) {
    if (size > jacobian.states) {
      Arrays.fill(real, jacobian.states, size, 0);
      Arrays.fill(imaginary, jacobian.states, size, 0);
    }
    if (system == null) {
      throw new IllegalStateException("nothing has been decomposed");
    }
    double[] scales = jacobian.rowScales;
    for (int i = 0; i < jacobian.states; i++) {
      real[i] *= scales[i];
      if (complex) {
        imaginary[i] *= scales[i];
      }
    }
    system.solve(real, imaginary);
  }
}
