package org.ihdde.solver.internal.conservative;

import org.ihdde.solver.SolverException;
import org.ihdde.solver.SolverException.Reason;
import org.ihdde.solver.internal.field.Dynamics;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.frame.Gradient;
import org.ihdde.solver.internal.frame.RowGradient;
import org.ihdde.solver.spi.Declaration;

/** The conserved quantities at one point, with their derivatives. */
final class Quantities {
  /** A rate that is this share of the terms it is summed from is no rounding error. */
  private static final double IMBALANCE = 1e-10;

  final double[] values;

  /** The derivatives by the variables and the time, as {@code [quantity][slot]}. */
  final double[][] gradients;

  /** The variables and the time. */
  final double[] point;

  private final Dynamics dynamics;
  private final Frame frame;
  private final Gradient gradient;
  private final RowGradient rowGradient = new RowGradient();
  private final double[] rates;

  Quantities(Dynamics dynamics) {
    this.dynamics = dynamics;
    frame = dynamics.frame;
    gradient = new Gradient(frame.equations.invariants(), false);
    values = gradient.results;
    point = new double[frame.layout.time() + 1];
    gradients = new double[frame.equations.conserved().size()][point.length];
    rates = new double[frame.layout.beforeStart(0)];
  }

  /** Evaluates them at a time, for the states in the frame. */
  void evaluate(double t) {
    dynamics.past.read(t, dynamics.past.driving);
    System.arraycopy(frame.values, 0, point, 0, point.length);
    // A quantity that has no value must not pass for one that is kept.
    frame.values[frame.layout.domainFloor()] = Double.NEGATIVE_INFINITY;
    gradient.evaluate(frame.values);
    frame.values[frame.layout.domainFloor()] = 0;
    for (int k = 0; k < gradients.length; k++) {
      rowGradient.write(gradient, k, gradients[k]);
    }
  }

  /** Returns a quantity's derivative here along the chord between two points. */
  double along(int k, Quantities from, Quantities to) {
    double sum = 0;
    for (int slot = 0; slot < point.length; slot++) {
      double change = to.point[slot] - from.point[slot];
      sum += change == 0 ? 0 : gradients[k][slot] * change;
    }
    return sum;
  }

  /** Returns how far the rounding of the states and the time can move a quantity. */
  double rounding(int k) {
    int time = point.length - 1;
    double sum = Math.abs(gradients[k][time] * point[time]);
    for (int i = 0; i < frame.layout.states(); i++) {
      sum += Math.abs(gradients[k][i] * point[i]);
    }
    return Frame.ROUNDING * sum;
  }

  /** Fails unless the equations, which have the given derivatives here, conserve each quantity. */
  void check(double[] slopes, double step) {
    double t = point[point.length - 1];
    dynamics.slotRates(t, slopes, rates);
    for (int k = 0; k < gradients.length; k++) {
      double rate = 0;
      double terms = 0;
      for (int slot = 0; slot < point.length; slot++) {
        double term = rates[slot] == 0 ? 0 : gradients[k][slot] * rates[slot];
        rate += term;
        terms += Math.abs(term);
      }
      if (!Double.isFinite(values[k] + rate)) {
        throw failure(k, "or its derivative is not finite");
      }
      double noise = rounding(k) + Frame.ROUNDING * Math.abs(values[k]);
      if (Math.abs(rate) > IMBALANCE * terms + noise / step) {
        throw failure(k, "is not conserved by the equations: it changes at the rate " + rate);
      }
    }
  }

  SolverException failure(int k, String predicate) {
    Declaration quantity = frame.equations.declarations().get(frame.equations.conserved().get(k));
    return new SolverException(
        Reason.UNSUITABLE_METHOD,
        dynamics.past.step.start,
        "`" + quantity.name() + "` " + predicate,
        quantity.origin());
  }
}
