package org.ihdde.solver.internal.implicit;

import java.util.Arrays;
import org.ihdde.solver.internal.frame.Transfer;
import org.ihdde.solver.internal.past.Polynomials;
import org.ihdde.solver.internal.past.Step;

/** The last polynomial that solved its equations, from which the next iteration starts. */
final class NewtonPredictor {
  private final Workspace space;
  private final Step step;
  private final int n;
  private final double[][] terms;
  private final double[] basis = new double[Polynomials.TERMS];
  private final double[] base = new double[Polynomials.TERMS];
  private double start;

  /** The length of the polynomial's step, or 0 if there is none. */
  private double size;

  NewtonPredictor(Workspace space) {
    this.space = space;
    step = space.step;
    n = space.states;
    terms = Workspace.vectors(n);
  }

  /** Remembers the polynomial of the step in hand. */
  void keep() {
    start = step.start;
    size = step.size;
    copy(space.terms, terms);
  }

  /** Gives the step in hand the polynomial that was kept from it. */
  void restore() {
    copy(terms, space.terms);
    step.polynomialChanged();
  }

  private void copy(double[][] from, double[][] to) {
    for (int m = 0; m < from.length; m++) {
      System.arraycopy(from[m], 0, to[m], 0, n);
    }
  }

  void forget() {
    size = 0;
  }

  /** Predicts along the tangent, which is safe if the step is short against the fastest motion. */
  void followTangent() {
    start = step.start;
    size = 1;
    for (double[] term : terms) {
      Arrays.fill(term, 0);
    }
    System.arraycopy(step.slope, 0, terms[0], 0, n);
  }

  /** Gives the step in hand a first polynomial of a scheme's form. */
  void predict(Collocation scheme) {
    double[][] targets = space.increments;
    boolean explicitStart = scheme.degree > scheme.nodes.length;
    double from = size > 0 ? (step.start - start) / size : 0;
    double ratio = size > 0 ? step.size / size : 0;
    int degree = trustedDegree(from + ratio);
    Polynomials.basis(from, false, base);
    for (int stage = 0; stage < scheme.nodes.length; stage++) {
      Polynomials.basis(from + ratio * scheme.nodes[stage], false, basis);
      extrapolate(degree, targets[stage]);
      for (int i = 0; explicitStart && i < n; i++) {
        targets[stage][i] -= scheme.nodes[stage] * step.size * step.slope[i];
      }
    }
    scheme.fromNodes.apply(targets, space.terms, n);
    for (int m = scheme.degree; m < terms.length; m++) {
      Arrays.fill(space.terms[m], 0);
    }
    for (int i = 0; explicitStart && i < n; i++) {
      space.terms[0][i] += step.size * step.slope[i];
    }
    step.polynomialChanged();
  }

  /** Writes how far the terms up to an odd degree move each state, from the base to the basis. */
  private void extrapolate(int degree, double[] out) {
    double b1 = degree >= 1 ? basis[1] - base[1] : 0;
    double b2 = degree >= 3 ? basis[2] - base[2] : 0;
    double b3 = degree >= 3 ? basis[3] - base[3] : 0;
    double b4 = degree >= 5 ? basis[4] - base[4] : 0;
    double b5 = degree >= 5 ? basis[5] - base[5] : 0;
    double b6 = degree >= 7 ? basis[6] - base[6] : 0;
    double b7 = degree >= 7 ? basis[7] - base[7] : 0;
    double[][] c = terms;
    for (int i = 0; i < n; i++) {
      double low = b1 * c[0][i] + b2 * c[1][i] + b3 * c[2][i];
      out[i] = low + b4 * c[3][i] + b5 * c[4][i] + b6 * c[5][i] + b7 * c[6][i];
    }
  }

  /** Returns the degree from which on the terms would grow when taken as far as θ. */
  private int trustedDegree(double theta) {
    if (size == 0) {
      return 0;
    }
    space.tolerance.weigh(step.coefficients[0], terms[0], space.weights);
    Polynomials.basis(theta, false, basis);
    int degree = terms.length;
    double upper = magnitude(degree) + magnitude(degree - 1);
    for (; degree > 3; degree -= 2) {
      double lower = magnitude(degree - 2) + magnitude(degree - 3);
      if (upper > 0 && upper <= lower) {
        return degree;
      }
      upper = lower;
    }
    return upper <= magnitude(1) ? 3 : 1;
  }

  private double magnitude(int term) {
    return Math.abs(basis[term]) * space.tolerance.norm(terms[term - 1], space.weights);
  }

  void transfer(Transfer transfer) {
    start = transfer.number(start);
    size = transfer.number(size);
    for (double[] term : terms) {
      transfer.numbers(term);
    }
  }
}
