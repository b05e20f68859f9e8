package org.ihdde.solver.internal.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ihdde.solver.internal.bounds.ErrorPropagation;
import org.ihdde.solver.internal.crossing.Crossing;
import org.ihdde.solver.internal.field.Dynamics;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.frame.Transfer;
import org.ihdde.solver.internal.past.Step;

/** Notices where an absolute tolerance that the user gave is too coarse for a state. */
final class ToleranceWarnings {
  /** With fewer valid digits than this ratio gives, a state is swamped. */
  private static final double LEAST_RATIO = 100;

  /** A warning names this many states. */
  private static final int MOST_NAMED = 3;

  private final Dynamics dynamics;
  private final Frame frame;
  private final Step step;
  private final double floor;

  /** Whether a state has stayed below the tolerance for a step, since it was last well above. */
  private final boolean[] sunk;

  /** When each state first grew out of the tolerance by itself, or NaN. */
  private final double[] regrown;

  private int blurredSwitch = -1;
  private double blurredAt;

  ToleranceWarnings(Dynamics dynamics) {
    this.dynamics = dynamics;
    frame = dynamics.frame;
    step = dynamics.past.step;
    boolean controlled = !dynamics.scales.automatic && frame.settings.step().isEmpty();
    floor = frame.settings.absoluteTolerance();
    sunk = new boolean[controlled ? step.states : 0];
    regrown = new double[sunk.length];
    Arrays.fill(regrown, Double.NaN);
  }

  /** Looks at a step that is about to become history. The frame holds the states at its end. */
  void endStep() {
    for (int i = 0; i < sunk.length; i++) {
      double from = Math.abs(step.coefficients[0][i]);
      double to = Math.abs(frame.values[i]);
      if (from < floor && to < floor && from > 0 && step.end - step.start > step.size / 2) {
        sunk[i] = true;
      } else if (sunk[i] && to > LEAST_RATIO * floor) {
        if (from <= LEAST_RATIO * floor && Double.isNaN(regrown[i]) && feedsItself(i)) {
          regrown[i] = step.end;
        }
        sunk[i] = false;
      }
    }
  }

  /**
   * Returns whether a state's growth is due to the states that have sunk, and so has their error.
   */
  private boolean feedsItself(int state) {
    double[] values = frame.values.clone();
    double[] with = Frame.evaluate(frame.equations.derivatives(), values);
    for (int slot = 0; slot < frame.layout.beforeStart(0); slot++) {
      int variable = frame.structure.variableOf(slot);
      values[slot] = variable >= 0 && variable < sunk.length && sunk[variable] ? 0 : values[slot];
    }
    double[] without = Frame.evaluate(frame.equations.derivatives(), values);
    return Math.abs(without[state]) < Math.abs(with[state]) / 2;
  }

  /** Looks at a crossing, whose time is in doubt if the tolerance can move it by much. */
  void cross(Crossing crossing) {
    boolean anySunk = false;
    for (boolean each : sunk) {
      anySunk |= each;
    }
    for (int k = 0; k < frame.layout.switches() && anySunk && blurredSwitch < 0; k++) {
      if (crossing.exit(k) != 0 && !crossing.proven() && blurred(k)) {
        blurredSwitch = k;
        blurredAt = step.end;
      }
    }
  }

  /** Returns whether a function compares a sunken state with a threshold other than zero. */
  private boolean blurred(int k) {
    double[] values = frame.values.clone();
    double value = Frame.evaluate(frame.equations.switching(), values)[k];
    for (int i = 0; i < sunk.length; i++) {
      boolean faded = sunk[i] && dynamics.scales.peak(i) > floor && Math.abs(values[i]) < floor;
      values[i] = faded ? 0 : values[i];
    }
    double atZero = Frame.evaluate(frame.equations.switching(), values)[k];
    return Math.abs(atZero) > LEAST_RATIO * Math.abs(value) && atZero != value;
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    List<String> swamped = new ArrayList<>();
    for (int i = 0; i < sunk.length; i++) {
      double peak = peak(i);
      if (peak > 0 && peak < LEAST_RATIO * floor && !onlyRounding(i)) {
        swamped.add(
            "`"
                + frame.structure.variables().get(i).name()
                + "`, which never exceeds "
                + (float) peak);
      } else if (!Double.isNaN(regrown[i])) {
        swamped.add(
            "`"
                + frame.structure.variables().get(i).name()
                + "`, which falls below it and has grown again by t = "
                + (float) regrown[i]);
      }
    }
    if (blurredSwitch >= 0) {
      swamped.add(
          "what decides "
              + frame.equations.switches().get(blurredSwitch).origin()
              + " at t = "
              + (float) blurredAt);
    }
    if (!swamped.isEmpty()) {
      int more = swamped.size() - MOST_NAMED;
      warnings.add(
          "the absolute tolerance "
              + floor
              + " swamps "
              + String.join("; ", swamped.subList(0, Math.min(MOST_NAMED, swamped.size())))
              + (more > 0 ? "; and " + more + " more" : "")
              + ". Leave it out, and each state is followed on its own scale");
    }
    return warnings;
  }

  /** Returns the largest size of a state, or of any element of its array. */
  private double peak(int state) {
    int[] arrays = frame.structure.stateArrays();
    int from = state;
    int to = state + 1;
    for (int a = 0; a < arrays.length; a += 2) {
      if (state >= arrays[a] && state < arrays[a + 1]) {
        from = arrays[a];
        to = arrays[a + 1];
      }
    }
    double peak = 0;
    for (int i = from; i < to && peak < LEAST_RATIO * floor; i++) {
      peak = Math.max(peak, Math.max(dynamics.scales.peak(i), Math.abs(step.coefficients[0][i])));
    }
    return peak;
  }

  /** Returns whether a state is no more than the rounding errors of its derivative add up to. */
  private boolean onlyRounding(int state) {
    double[] values = frame.values.clone();
    double[] errors = new double[frame.layout.beforeStart(0)];
    for (int slot = 0; slot < errors.length; slot++) {
      errors[slot] = Math.ulp(slot < step.states ? dynamics.scales.peak(slot) : values[slot]);
    }
    step.statesAt(step.start, values);
    ErrorPropagation propagation =
        new ErrorPropagation(frame.structure.formulas(frame.equations.derivatives()));
    propagation.evaluate(values, errors);
    return dynamics.scales.peak(state)
        < LEAST_RATIO * propagation.error(state) * (step.start - frame.start);
  }

  void transfer(Transfer transfer) {
    transfer.flags(sunk);
    transfer.numbers(regrown);
    blurredSwitch = transfer.index(blurredSwitch);
    blurredAt = transfer.number(blurredAt);
  }
}
