package org.ihdde.solver.internal.implicit;

import org.ihdde.solver.internal.jacobian.Resolvent;

/** The simplified Newton matrix of a scheme, split into a system for each of its eigenvalues. */
final class ModalSystem {
  private final JacobianCache cache;
  private final Spectrum spectrum;
  final Resolvent[] resolvents;
  private long version = -1;
  private boolean regular;

  ModalSystem(JacobianCache cache, Spectrum spectrum) {
    this.cache = cache;
    this.spectrum = spectrum;
    resolvents = new Resolvent[spectrum.real.length];
    for (int k = 0; k < resolvents.length; k++) {
      resolvents[k] = new Resolvent(cache.jacobian, spectrum.imaginary[k] != 0);
    }
  }

  /** Decomposes the systems unless they are up to date, and returns false if one is singular. */
  boolean prepare() {
    if (version != cache.version()) {
      version = cache.version();
      regular = true;
      for (int k = 0; k < resolvents.length; k++) {
        regular &= resolvents[k].decompose(spectrum.real[k], spectrum.imaginary[k], cache.size());
      }
    }
    return regular;
  }

  /** Solves in the eigenvectors' coordinates. */
  void solve(double[][] modes) {
    for (int k = 0, column = 0; k < resolvents.length; k++) {
      if (spectrum.imaginary[k] == 0) {
        resolvents[k].solve(modes[column++]);
      } else {
        resolvents[k].solve(modes[column], modes[column + 1]);
        column += 2;
      }
    }
  }

  /** Solves with the system of the real eigenvalue alone. */
  void filter(double[] vector) {
    resolvents[0].solve(vector);
  }
}
