package org.ihdde.solver.internal.field;

import java.util.Arrays;
import java.util.BitSet;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.frame.Transfer;
import org.ihdde.solver.internal.past.Polynomials;
import org.ihdde.solver.internal.past.Step;
import org.ihdde.solver.spi.Formulas;
import org.ihdde.solver.spi.Operation;

/**
 * Treats a state that has all but drained through a root as quasi-steady, as the level of an empty
 * tank with a trickle of inflow is. Such an equation grows infinitely stiff towards zero, so no
 * step can follow it. But the state is then at the value where its derivative vanishes, to within
 * what drains in a negligible time. Each evaluation puts it there, so that the outflow is right.
 */
public final class RootSinks {
  /** What drains within this share of the span is negligible. */
  private static final double DRAINING_TIME = 1e-9;

  /** Only a state below this share of its peak is examined, which spares the others the cost. */
  private static final double FADED = 1e-6;

  /** A sink with a higher power than this is no stiffer at zero than a step can take. */
  private static final double HIGHEST_POWER = 0.9;

  /**
   * A state is let go at this many times the negligible size. A step must end before the second.
   */
  private static final double RELEASE = 2;

  private static final double OVERFLOW = 64;

  /** A smaller balance is taken as zero, since denormal numbers would make the outflow jitter. */
  private static final double SMALLEST = 1e-290;

  /**
   * Iterations for a size. For a plain power one is enough, or each halves the error's exponent.
   */
  private static final int ROUNDS = 12;

  private static final double FINEST_ULPS = 16;

  /** Evaluates the derivatives as they are written. */
  interface Field {
    void evaluate(double t, double[] out);
  }

  private final Frame frame;
  private final Step step;
  private final StateScales scales;
  private final Field field;
  private final double[] slopes;
  private final RootOrigins roots;

  /** The states of which a root is taken. The other arrays have an entry for each. */
  private final int[] states;

  /** Where the root vanishes. Sizes and balances are counted from there. */
  private final double[] origins;

  /** The negligible size with the sign of the side that drains; 0 unless it is quasi-steady. */
  private final double[] sizes;

  private final double[] powers;
  private final double[] balances;
  private final double[] kept;

  /** Whether the inflow has turned round in the attempt in hand, and takes it through zero. */
  private final boolean[] reversed;

  private int count;
  private boolean overflowed;

  RootSinks(Frame frame, Step step, StateScales scales, Field field) {
    this.frame = frame;
    this.step = step;
    this.scales = scales;
    this.field = field;
    slopes = Frame.results(frame.equations.derivatives());
    states = statesUnderRoots(frame);
    roots = new RootOrigins(frame);
    origins = new double[states.length];
    sizes = new double[states.length];
    powers = new double[states.length];
    balances = new double[states.length];
    kept = new double[states.length];
    reversed = new boolean[states.length];
  }

  private static int[] statesUnderRoots(Frame frame) {
    Formulas formulas = frame.structure.formulas(frame.equations.derivatives());
    // For each node, the only state that it depends on; -1 for none, and -2 for several.
    int[] only = new int[formulas.size()];
    BitSet found = new BitSet();
    for (int node = 0; node < only.length; node++) {
      Operation operation = formulas.operations()[node];
      int first = formulas.operand(node, 0);
      only[node] = operation == Operation.SLOT && first < frame.layout.states() ? first : -1;
      for (int k = 0; k < 3 && !formulas.isLeaf(node); k++) {
        int other = only[formulas.operand(node, k)];
        only[node] =
            only[node] == -1 || only[node] == other ? other : other == -1 ? only[node] : -2;
      }
      if ((operation == Operation.SQRT || operation == Operation.POWER) && only[first] >= 0) {
        found.set(only[first]);
      }
    }
    int[] states = new int[found.cardinality()];
    for (int k = 0, state = found.nextSetBit(0); state >= 0; state = found.nextSetBit(state + 1)) {
      states[k++] = state;
    }
    return states;
  }

  boolean active() {
    return count > 0;
  }

  /** Returns whether a state is quasi-steady. */
  public boolean holds(int state) {
    int k = count == 0 ? -1 : Arrays.binarySearch(states, state);
    return k >= 0 && sizes[k] != 0;
  }

  /** Lets all go, since other branches may be taken after an instant. */
  public void restart() {
    roots.restart();
    for (int k = 0; k < states.length; k++) {
      set(k, 0);
    }
  }

  /**
   * Chooses the quasi-steady states for a step, and returns whether they are others than before.
   */
  public boolean choose() {
    boolean changed = false;
    for (int k = 0; k < states.length; k++) {
      double before = sizes[k];
      origins[k] =
          before == 0 ? roots.nearest(states[k], step.coefficients[0][states[k]]) : origins[k];
      double y = step.coefficients[0][states[k]] - origins[k];
      if (before == 0 || reversed[k] || !(Math.abs(y / before) < RELEASE)) {
        set(k, 0);
        if (before == 0 && Math.abs(y) <= FADED * scales.peak(states[k])) {
          step.statesAt(step.start, frame.values);
          examine(k, y);
        }
      }
      changed |= sizes[k] != before;
    }
    return changed;
  }

  private void examine(int k, double y) {
    double inflow = slopeAt(k, 0, step.start);
    double size = negligibleSize(k, y, inflow, inflow < 0 ? -1 : 1);
    size =
        size == 0 && !(inflow * y > 0) ? negligibleSize(k, y, inflow, inflow < 0 ? 1 : -1) : size;
    if (inflow == 0 ? y * Math.signum(size) > 0 : inflow * Math.signum(size) < 0) {
      // It runs empty in a finite time, which an event may be waiting for. A step can pass that.
      scales.excuse(states[k], Math.abs(size));
    } else {
      set(k, size);
    }
  }

  private void set(int k, double size) {
    count += (size != 0 ? 1 : 0) - (sizes[k] != 0 ? 1 : 0);
    sizes[k] = size;
    scales.excuse(states[k], Math.abs(size));
  }

  /**
   * Returns the size that drains in a negligible time, if the state and its balance are below it.
   */
  private double negligibleSize(int k, double y, double inflow, double side) {
    double t = step.start;
    // Away from zero the tolerance is too coarse for a step to see the root's layer at all.
    double share = origins[k] == 0 ? DRAINING_TIME : Math.max(DRAINING_TIME, scales.relative);
    double time = share * frame.span(t);
    if (y * side > OVERFLOW * finest(k) && !(time * (inflow - slopeAt(k, y, t)) / y > 1)) {
      return 0;
    }
    double largest =
        origins[k] == 0 ? Double.POSITIVE_INFINITY : 0.1 * scales.relative * Math.abs(origins[k]);
    double size = side;
    for (int round = 0; round < ROUNDS && size * side > 0; round++) {
      size = time * (inflow - slopeAt(k, size, t));
      size =
          size * side > 0
              ? side * Math.max(Math.min(Math.abs(size), largest), OVERFLOW * finest(k))
              : size;
    }
    if (!(size * side > 0 && Math.abs(y / size) < RELEASE)) {
      return 0;
    }
    double sink = inflow - slopeAt(k, size, t);
    powers[k] = Math.log((inflow - slopeAt(k, 2 * size, t)) / sink) / Math.log(2);
    return powers[k] > 0 && powers[k] < HIGHEST_POWER && Math.abs(inflow) < Math.abs(sink)
        ? size
        : 0;
  }

  /** Returns the least distance from the origin that a state can hold with a few digits. */
  private double finest(int k) {
    return origins[k] == 0 ? 0 : FINEST_ULPS * Math.ulp(origins[k]);
  }

  private double slopeAt(int k, double value, double t) {
    frame.values[states[k]] = origins[k] + value;
    field.evaluate(t, slopes);
    return slopes[states[k]];
  }

  /** Writes the derivatives with each quasi-steady state at its balance. */
  void evaluate(double t, double[] out) {
    for (int k = 0; k < states.length; k++) {
      kept[k] = frame.values[states[k]];
    }
    // One may feed another.
    boolean changed = true;
    for (int pass = 0; changed && pass < count; pass++) {
      changed = false;
      for (int k = 0; k < states.length; k++) {
        if (sizes[k] != 0) {
          double before = frame.values[states[k]];
          balances[k] = balance(k, t);
          frame.values[states[k]] = origins[k] + balances[k];
          changed |= frame.values[states[k]] != before;
        }
      }
    }
    field.evaluate(t, out);
    for (int k = 0; k < states.length; k++) {
      if (sizes[k] != 0 && origins[k] != 0 && balances[k] != 0) {
        interpolate(k, t, out);
      }
    }
    for (int k = 0; k < states.length; k++) {
      if (sizes[k] != 0) {
        boolean reverses = balances[k] == 0 && out[states[k]] * sizes[k] < 0;
        reversed[k] |= reverses;
        out[states[k]] = reverses ? out[states[k]] : 0;
        frame.values[states[k]] = kept[k];
      }
    }
  }

  /** Doubles near an origin are too coarse to balance the flows, so this goes between two. */
  private void interpolate(int k, double t, double[] out) {
    double inflow = slopeAt(k, 0, t);
    frame.values[states[k]] = origins[k] + balances[k];
    double share = inflow / (inflow - out[states[k]]);
    for (int i = 0; i < step.states && Double.isFinite(share); i++) {
      out[i] = slopes[i] + share * (out[i] - slopes[i]);
    }
  }

  private double balance(int k, double t) {
    double inflow = slopeAt(k, 0, t);
    if (!(inflow / sizes[k] > 0)) {
      return 0;
    }
    double y = sizes[k];
    for (int round = 0; round < ROUNDS; round++) {
      double factor = inflow / (inflow - slopeAt(k, y, t));
      if (Math.abs(factor - 1) < Frame.ROUNDING) {
        break;
      }
      y *= Math.pow(factor, 1 / powers[k]);
      if (Math.abs(y) < finest(k)) {
        return Math.copySign(finest(k), sizes[k]);
      }
      if (!(Math.abs(y) > SMALLEST && y / sizes[k] < OVERFLOW)) {
        overflowed |= !(Math.abs(y) <= SMALLEST);
        return Math.abs(y) <= SMALLEST ? 0 : OVERFLOW * sizes[k];
      }
    }
    return y;
  }

  /** Begins an attempt at a step. */
  public void beginAttempt() {
    overflowed = false;
    Arrays.fill(reversed, false);
  }

  /**
   * Lets each quasi-steady state of an accepted attempt go straight to its balance at the end.
   *
   * @return false if a balance has grown too large within the attempt
   */
  public boolean finishAttempt() {
    if (count > 0) {
      step.statesAt(step.end, frame.values);
      evaluate(step.end, new double[slopes.length]);
      for (int k = 0; k < states.length; k++) {
        for (int term = 1; term < Polynomials.TERMS && sizes[k] != 0 && !reversed[k]; term++) {
          step.coefficients[term][states[k]] =
              term == 1 ? origins[k] + balances[k] - step.coefficients[0][states[k]] : 0;
        }
      }
      step.polynomialChanged();
    }
    return !overflowed;
  }

  void transfer(Transfer transfer) {
    for (int k = 0; k < states.length; k++) {
      set(k, transfer.number(sizes[k]));
    }
    transfer.numbers(origins);
    transfer.numbers(powers);
    roots.restart();
    transfer.flags(reversed);
  }
}
