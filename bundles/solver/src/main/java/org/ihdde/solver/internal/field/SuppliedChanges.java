package org.ihdde.solver.internal.field;

import org.ihdde.solver.internal.algebraic.Algebraics;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.frame.Gradient;
import org.ihdde.solver.internal.past.Cursor;
import org.ihdde.solver.internal.past.Stretch;
import org.ihdde.solver.internal.quadrature.PastAdjoint;
import org.ihdde.solver.internal.quadrature.Quadrature;
import org.ihdde.solver.spi.Layout;

/** How the algebraic variables and the integrals change along a direction, with the past held. */
final class SuppliedChanges implements PastAdjoint {
  private final Dynamics dynamics;
  private final Frame frame;
  private final Layout layout;
  private final Algebraics algebraics;
  private final Gradient gradient;
  private final double[] changes;

  /** The direction, where a supplied term's slot has only what the constants do to its history. */
  private final double[] held;

  private double sum;

  SuppliedChanges(Dynamics dynamics, Algebraics algebraics) {
    this.dynamics = dynamics;
    this.algebraics = algebraics;
    frame = dynamics.frame;
    layout = frame.layout;
    gradient = new Gradient(algebraics.values, true);
    changes = new double[algebraics.values.size()];
    held = new double[layout.size()];
  }

  /** Fills in their slots of a direction, from the others. */
  void follow(double[] values, double[] direction) {
    gradient.evaluate(values);
    System.arraycopy(direction, 0, held, 0, held.length);
    for (Cursor cursor : dynamics.past.cursors) {
      for (int r = 0; cursor.supplied && r < cursor.variables.length; r++) {
        held[cursor.slot + r] =
            cursor.source() == Cursor.Source.BEFORE_START ? before(cursor.variables[r]) : 0;
      }
    }
    for (Quadrature quadrature : algebraics.integrals) {
      sum = 0;
      quadrature.gradient(true).add(values, 1, new double[held.length], this);
      held[quadrature.integral.slot()] = sum;
    }
    gradient.along(held, changes, 0);
    System.arraycopy(changes, 0, direction, layout.supplied(0), changes.length);
  }

  private double before(int variable) {
    return held[frame.equations.declarations().get(variable).before()];
  }

  @Override
  public void reading(Stretch stretch, int reading, double time, double derivative) {
    sum +=
        stretch.source() == Stretch.Source.BEFORE_START && !stretch.isDerivative(reading)
            ? derivative * before(stretch.variables()[reading])
            : 0;
  }

  @Override
  public void jump(double time, int variable, double derivative) {
    sum += variable < 0 ? derivative * held[frame.equations.start()] : 0;
  }
}
