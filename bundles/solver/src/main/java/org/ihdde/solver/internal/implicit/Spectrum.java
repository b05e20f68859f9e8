package org.ihdde.solver.internal.implicit;

import java.util.Arrays;
import java.util.Comparator;

/**
 * The eigenvalues and eigenvectors of the matrix that takes a collocation polynomial's values to
 * its slopes. They split the Newton matrix into one system for each real eigenvalue or conjugate
 * pair (Butcher's transformation).
 *
 * <p>With M the product of θ - c over the nodes, {@code p = Σ M⁽ᵏ⁾ / λᵏ} has {@code p' = λ p} at
 * each node. So λ is an eigenvalue if p is zero at 0, and p at the nodes is its vector.
 */
final class Spectrum {
  private static final int SWEEPS = 40;

  /** The eigenvalues: first the real one if there is one, then one of each pair. */
  final double[] real;

  final double[] imaginary;

  /** Has a column for the real eigenvalue, and two for each pair. */
  final double[][] vectors;

  private Spectrum(double[] real, double[] imaginary, double[][] vectors) {
    this.real = real;
    this.imaginary = imaginary;
    this.vectors = vectors;
  }

  private record Complex(double re, double im) {
    Complex plus(double real) {
      return new Complex(re + real, im);
    }

    Complex minus(Complex other) {
      return new Complex(re - other.re, im - other.im);
    }

    Complex times(Complex other) {
      return new Complex(re * other.re - im * other.im, re * other.im + im * other.re);
    }

    Complex over(Complex other) {
      double square = other.re * other.re + other.im * other.im;
      return times(new Complex(other.re / square, -other.im / square));
    }
  }

  /** Returns the spectrum for these nodes, of which the first may be an explicit one at 0. */
  static Spectrum of(double[] nodes) {
    int first = nodes[0] == 0 ? 1 : 0;
    int stages = nodes.length - first;
    Complex[] roots = roots(Arrays.copyOfRange(derivatives(nodes, 0), first, nodes.length + 1));
    Arrays.sort(roots, Comparator.comparingDouble(Complex::im));
    int odd = stages % 2;
    int count = stages / 2 + odd;
    Spectrum spectrum =
        new Spectrum(new double[count], new double[count], new double[stages][stages]);
    for (int k = 0; k < count; k++) {
      Complex root = k < odd ? new Complex(roots[stages / 2].re, 0) : roots[stages / 2 + k];
      spectrum.real[k] = root.re;
      spectrum.imaginary[k] = root.im;
      Complex scale = horner(derivatives(nodes, nodes[nodes.length - 1]), root);
      for (int i = 0; i < stages; i++) {
        Complex entry = horner(derivatives(nodes, nodes[first + i]), root).over(scale);
        if (k < odd) {
          spectrum.vectors[i][0] = entry.re;
        } else {
          spectrum.vectors[i][2 * k - odd] = entry.re;
          spectrum.vectors[i][2 * k - odd + 1] = -entry.im;
        }
      }
    }
    return spectrum;
  }

  /** Returns the spectrum of one stage on its own. */
  static Spectrum single(double eigenvalue) {
    return new Spectrum(new double[] {eigenvalue}, new double[1], new double[][] {{1}});
  }

  /** Returns M and all its derivatives at a point. */
  private static double[] derivatives(double[] nodes, double theta) {
    double[] derivatives = new double[nodes.length + 1];
    derivatives[0] = 1;
    for (double node : nodes) {
      for (int k = nodes.length; k >= 0; k--) {
        derivatives[k] = derivatives[k] * (theta - node) + (k > 0 ? k * derivatives[k - 1] : 0);
      }
    }
    return derivatives;
  }

  /** Finds all roots at once, by the iteration of Weierstrass. The highest power comes first. */
  private static Complex[] roots(double[] coefficients) {
    Complex[] roots = new Complex[coefficients.length - 1];
    for (int k = 0; k < roots.length; k++) {
      roots[k] = new Complex(roots.length, 3 * (k - roots.length / 2.0) + 1);
    }
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (int k = 0; k < roots.length; k++) {
        Complex others = new Complex(coefficients[0], 0);
        for (int j = 0; j < roots.length; j++) {
          others = j == k ? others : others.times(roots[k].minus(roots[j]));
        }
        roots[k] = roots[k].minus(horner(coefficients, roots[k]).over(others));
      }
    }
    return roots;
  }

  private static Complex horner(double[] coefficients, Complex at) {
    Complex sum = new Complex(0, 0);
    for (double coefficient : coefficients) {
      sum = sum.times(at).plus(coefficient);
    }
    return sum;
  }
}
