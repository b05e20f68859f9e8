package org.ihdde.solver.internal.field;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ihdde.solver.internal.bounds.Tangents;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.past.Cursor;
import org.ihdde.solver.spi.Cosimulation;
import org.ihdde.solver.spi.Event;
import org.ihdde.solver.spi.Kernel;
import org.ihdde.solver.spi.Layout;
import org.jspecify.annotations.Nullable;

/** The derivatives of the variables and outputs at one time, for the states in the frame. */
public final class PointDerivatives {
  private final Dynamics dynamics;
  private final Frame frame;
  private final Layout layout;
  private final SlidingOutputs slidingOutputs;
  private final @Nullable SuppliedChanges supplied;
  private final Map<Kernel, Tangents> tangents = new HashMap<>();
  private final double[] slopes;
  private final double[] rates;

  public PointDerivatives(Dynamics dynamics, Outputs outputs) {
    this.dynamics = dynamics;
    frame = dynamics.frame;
    layout = frame.layout;
    slidingOutputs = new SlidingOutputs(dynamics, outputs);
    supplied =
        dynamics.algebraics == null ? null : new SuppliedChanges(dynamics, dynamics.algebraics);
    slopes = dynamics.newSlopes();
    rates = new double[layout.size()];
  }

  /** Returns the derivatives by time, in the order of the problem's variables. */
  public double[] rates(double t) {
    measure(t);
    double[] direction = new double[layout.size()];
    System.arraycopy(rates, 0, direction, 0, layout.time() + 1);
    return results(t, direction);
  }

  /**
   * Returns the derivatives along a direction, in the order of the problem's variables.
   *
   * @param starting whether the start values follow the parameters
   * @param actions the frames that the actions on the way were evaluated on
   */
  public double[] changes(
      double t, int[] knowns, double[] amounts, boolean starting, List<double[]> actions) {
    measure(t);
    double[] direction = new double[layout.size()];
    double[] given = new double[frame.given.length];
    for (int i = 0; i < knowns.length; i++) {
      if (knowns[i] == Cosimulation.TIME) {
        direction[layout.time()] += amounts[i];
      } else if (knowns[i] < layout.variables() && !starting) {
        direction[knowns[i]] += amounts[i];
      } else {
        given[2 * frame.settable(frame.structure.variables().get(knowns[i]).name())] += amounts[i];
      }
    }
    Tangents setup = along(frame.equations.setup(), frame.given, given);
    for (int slot = 0; starting && slot < layout.variables(); slot++) {
      direction[slot] = setup.of(slot);
    }
    for (int c = 0; c < layout.constants(); c++) {
      direction[layout.constant(c)] = setup.of(layout.variables() + c);
    }
    for (double[] values : actions) {
      Event event = frame.equations.events().get((int) values[layout.firing()]);
      followReadings(values, direction);
      Tangents action = along(event.action(), values, direction);
      for (int i = 0; i < event.targets().size(); i++) {
        direction[event.targets().get(i)] = action.of(i);
      }
    }
    return results(t, direction);
  }

  /** Fills the frame, and finds the rates of its variables. */
  private void measure(double t) {
    // The choice of a method goes by this count, and a caller's questions must not sway it.
    long evaluations = dynamics.work.evaluations;
    dynamics.evaluate(t, slopes);
    dynamics.work.evaluations = evaluations;
    dynamics.past.read(t, dynamics.past.cursors);
    dynamics.slotRates(t, slopes, rates);
  }

  private double[] results(double t, double[] direction) {
    followReadings(frame.values, direction);
    Kernel kernel = frame.equations.outputs();
    Tangents outputs = along(kernel, frame.values, direction);
    double[] changes = new double[frame.structure.variables().size()];
    for (int i = 0; i < changes.length; i++) {
      int output = i - layout.variables();
      changes[i] =
          output >= 0 && output < kernel.size() ? outputs.of(output) : direction[frame.slot(i)];
    }
    if (dynamics.sliding.active()) {
      slidingOutputs.correct(t, direction, rates, changes);
    }
    return changes;
  }

  /** Fills in the readings, which move with their arguments. The past itself is held. */
  private void followReadings(double[] values, double[] direction) {
    for (Cursor cursor : dynamics.past.cursors) {
      if (supplied != null && !cursor.constant) {
        supplied.follow(values, direction);
      }
      double shift = along(cursor.delay.argument(), values, direction).of(0);
      cursor.slopes(shift, direction);
      for (int r = 0; r < cursor.variables.length; r++) {
        int variable = cursor.variables[r];
        boolean slope = cursor.delay.readings().get(r).derivative();
        if (cursor.source() == Cursor.Source.FRAME) {
          // A derivative that is read without delay has no rate that is known.
          direction[cursor.slot + r] =
              slope
                  ? Double.NaN
                  : direction[variable] + (shift - direction[layout.time()]) * rates[variable];
        } else if (cursor.source() == Cursor.Source.BEFORE_START && !slope) {
          direction[cursor.slot + r] +=
              direction[frame.equations.declarations().get(variable).before()];
        }
      }
    }
    if (supplied != null) {
      supplied.follow(values, direction);
    }
  }

  private Tangents along(Kernel kernel, double[] values, double[] direction) {
    return tangents
        .computeIfAbsent(kernel, key -> new Tangents(key, frame.structure.formulas(key)))
        .evaluate(values, direction);
  }
}
