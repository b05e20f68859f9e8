package org.ihdde.solver.internal.jacobian;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ihdde.solver.internal.field.Dynamics;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.frame.Gradient;
import org.ihdde.solver.internal.past.Cursor;
import org.ihdde.solver.internal.past.Past;
import org.ihdde.solver.spi.Kernel;
import org.jspecify.annotations.Nullable;

/**
 * Derives the Jacobian of the held branches from the kernels' linearizations. A reading changes
 * with the state that it reads, and with its argument if that depends on the states.
 */
final class SmoothJacobian {
  /** One kernel's share of the entries, which ends before {@code end}. */
  private record Part(Gradient gradient, int end) {}

  /** A quotient can have the square of a state this small as its divisor. */
  private static final double SAFE_SIZE = 1e-100;

  final Entries entries;

  private final Frame frame;
  private final Past past;
  private final int states;
  private final List<Part> parts = new ArrayList<>();
  private final Gradient derivatives;

  /** For each slot, the driving delay that fills it, or -1. */
  private final int[] delayOf;

  /** For each driving delay, the unknown that stands for its argument, or -1. */
  private final int[] arguments;

  /** How fast each reading changes with its argument; the time's slot holds 1. */
  private final double[] rates;

  /** Each entry is one of its kernel's partials times one of the rates. */
  private int[] partials = new int[0];

  private int[] factors = new int[0];

  SmoothJacobian(Dynamics dynamics) {
    frame = dynamics.frame;
    past = dynamics.past;
    states = frame.layout.states();
    entries = new Entries(states);
    rates = new double[frame.layout.beforeStart(0)];
    rates[frame.layout.time()] = 1;
    delayOf = new int[rates.length];
    Arrays.fill(delayOf, -1);
    arguments = new int[past.driving.length];
    for (int d = 0; d < arguments.length; d++) {
      Cursor cursor = past.driving[d];
      Kernel argument = cursor.delay.argument();
      arguments[d] =
          cursor.constant || cursor.supplied || !dependsOnStates(argument) ? -1 : entries.size++;
      if (arguments[d] >= 0) {
        addKernel(argument, arguments[d]);
      }
      Arrays.fill(delayOf, cursor.slot, cursor.slot + cursor.variables.length, d);
    }
    derivatives = addKernel(frame.equations.derivatives(), 0);
  }

  private boolean dependsOnStates(Kernel kernel) {
    for (int slot : kernel.reads()) {
      if (slot < states || (slot < delayOf.length && delayOf[slot] >= 0)) {
        return true;
      }
    }
    return false;
  }

  private Gradient addKernel(Kernel kernel, int firstResult) {
    Gradient gradient = new Gradient(kernel, false);
    int firstTemporary = entries.size;
    entries.size += gradient.temporaries;
    for (int r = 0; r + 1 < gradient.rowStarts.length; r++) {
      int row =
          r < gradient.temporaries ? firstTemporary + r : firstResult + r - gradient.temporaries;
      for (int partial = gradient.rowStarts[r]; partial < gradient.rowStarts[r + 1]; partial++) {
        int slot = gradient.columns[partial];
        if (slot < states) {
          int column = slot < 0 ? firstTemporary + ~slot : slot;
          add(row, column, Entries.PRESENT, partial, frame.layout.time());
        } else if (slot < delayOf.length && delayOf[slot] >= 0) {
          addReading(row, slot, partial);
        }
      }
    }
    parts.add(new Part(gradient, entries.count));
    return gradient;
  }

  private void addReading(int row, int slot, int partial) {
    int d = delayOf[slot];
    Cursor cursor = past.driving[d];
    int reading = slot - cursor.slot;
    if (cursor.variables[reading] < states) {
      int group = Entries.group(d, cursor.delay.readings().get(reading).derivative());
      add(row, cursor.variables[reading], group, partial, frame.layout.time());
    }
    if (arguments[d] >= 0) {
      add(row, arguments[d], Entries.PRESENT, partial, slot);
    }
  }

  private void add(int row, int column, int group, int partial, int factor) {
    int e = entries.count;
    entries.add(row, column, group);
    if (e == partials.length) {
      partials = Arrays.copyOf(partials, entries.rows.length);
      factors = Arrays.copyOf(factors, entries.rows.length);
    }
    partials[e] = partial;
    factors[e] = factor;
  }

  /**
   * Evaluates the entries at a time, for the states in the frame, and returns the derivatives.
   *
   * @param lags is lowered to the length of each delay that can reach into a step
   */
  double[] evaluate(double t, double[] lags) {
    past.read(t, past.driving);
    for (int d = 0; d < arguments.length; d++) {
      Cursor cursor = past.driving[d];
      if (arguments[d] >= 0) {
        System.arraycopy(past.step.slope, 0, rates, 0, states);
        cursor.slopes(1, rates);
      }
      if (cursor.piece.open() && cursor.source() != Cursor.Source.NOTHING) {
        double lag = cursor.constant ? cursor.lag : Math.max(0, t - cursor.argument());
        lags[d] = Math.min(lags[d], lag);
      }
    }
    fill(null);
    for (int i = 0; i < states; i++) {
      if (isTiny(frame.values[i])) {
        mendTinyColumns();
        break;
      }
    }
    return derivatives.results;
  }

  private static boolean isTiny(double state) {
    return state != 0 && Math.abs(state) < SAFE_SIZE;
  }

  /** Evaluates all entries, or only those that are zero in the columns of some states. */
  private void fill(boolean @Nullable [] columns) {
    int e = 0;
    for (int p = 0; p < parts.size(); p++) {
      Part part = parts.get(p);
      part.gradient.evaluate(frame.values);
      for (; e < part.end; e++) {
        int column = entries.columns[e];
        if (columns == null || (column < states && columns[column] && entries.values[e] == 0)) {
          double value = part.gradient.partials[partials[e]] * rates[factors[e]];
          // An infinite slope, as of sqrt at 0, would stop the iteration from moving at all.
          entries.values[e] = Double.isFinite(value) ? value : 0;
        }
      }
    }
  }

  /**
   * The slope of {@code 1 / (1 + K / x)} is 1 / K near 0, but its factors overflow and underflow
   * there. So it is taken a little further out.
   */
  private void mendTinyColumns() {
    double[] original = Arrays.copyOf(frame.values, states);
    boolean[] tiny = new boolean[states];
    for (int i = 0; i < states; i++) {
      tiny[i] = isTiny(original[i]);
      frame.values[i] = tiny[i] ? (original[i] < 0 ? -SAFE_SIZE : SAFE_SIZE) : original[i];
    }
    fill(tiny);
    System.arraycopy(original, 0, frame.values, 0, states);
    derivatives.evaluate(frame.values);
  }
}
