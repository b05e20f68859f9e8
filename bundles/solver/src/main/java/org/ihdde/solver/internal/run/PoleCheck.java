package org.ihdde.solver.internal.run;

import java.util.function.DoubleSupplier;
import org.ihdde.solver.internal.bounds.ErrorPropagation;
import org.ihdde.solver.internal.bounds.RangeEvaluator;
import org.ihdde.solver.internal.field.Dynamics;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.past.Polynomials;
import org.ihdde.solver.internal.past.Step;
import org.ihdde.solver.spi.Formulas;
import org.ihdde.solver.spi.Layout;
import org.ihdde.solver.spi.Operation;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a step from jumping over a pole of a derivative. With a small K, {@code -x / (K + x)} is -1
 * on both sides of its pole, so error control sees nothing of the narrow zone in which x stops.
 */
final class PoleCheck {
  /** A pole is located to the last bit of the step's fraction. */
  private static final double FINEST = 0x1p-52;

  /** After this many secants that fail to halve the bracket comes a bisection. */
  private static final int PATIENCE = 4;

  /** The derivatives are sampled at distances from it that shrink by this factor. */
  private static final double SPACING = 16;

  /** A smooth derivative changes by far less than this share of its size so near a point. */
  private static final double NOTABLE = 0.25;

  /** Near 0 / 0, a derivative may be off by some of its rounding errors without having a pole. */
  private static final double ROUNDING_ERRORS = 10;

  /** This share of the step from a zero is clear of rounding errors. */
  private static final double BESIDE = 1e-9;

  /** A shortened step goes this share of the way to the pole. */
  private static final double APPROACH = 0.9;

  private final Dynamics dynamics;
  private final Frame frame;
  private final Step step;
  private final Formulas formulas;

  /** The nodes that something is divided by, and that move with the states or the time. */
  private final int[] divisors;

  /** The nodes that those are made of. */
  private final int[] parts;

  /** Whether an input, the past or a supplied value is among them. */
  private final boolean readsMore;

  private final double[] values;

  /** The divisors at the start of the step in hand, and at the end of the last one checked. */
  private double[] atStart;

  private double[] atEnd;
  private double lastEnd = Double.NaN;
  private @Nullable ErrorPropagation propagation;

  PoleCheck(Dynamics dynamics) {
    this.dynamics = dynamics;
    frame = dynamics.frame;
    step = dynamics.past.step;
    formulas = frame.structure.formulas(frame.equations.derivatives());
    divisors = RangeEvaluator.positions(findDivisors());
    boolean[] needed = new boolean[formulas.size()];
    for (int divisor : divisors) {
      needed[divisor] = true;
    }
    formulas.markOperands(needed);
    parts = RangeEvaluator.positions(needed);
    readsMore = readsMore();
    values = new double[parts.length > 0 ? formulas.size() : 0];
    atStart = new double[divisors.length];
    atEnd = new double[divisors.length];
  }

  private boolean[] findDivisors() {
    Layout layout = frame.layout;
    boolean[] moves = new boolean[formulas.size()];

    for (int node = 0; node < moves.length; node++) {
      if (formulas.operations()[node] == Operation.SLOT) {
        int slot = formulas.operand(node, 0);
        moves[node] = slot < layout.states() || slot == layout.time();
      }
    }
    formulas.markUsers(moves);

    boolean[] divides = new boolean[moves.length];
    for (int node = moves.length - 1; node >= 0; node--) {
      Operation operation = formulas.operations()[node];
      // A product vanishes with a factor, and need not change its sign there.
      boolean product =
          divides[node] && (operation == Operation.MULTIPLY || operation == Operation.POWER);
      if (product || (operation == Operation.POWER && isReciprocal(node))) {
        divides[formulas.operand(node, 0)] = true;
      }
      if (operation == Operation.DIVIDE || (product && operation == Operation.MULTIPLY)) {
        divides[formulas.operand(node, 1)] = true;
      }
      divides[node] &= !product && moves[node];
    }
    return divides;
  }

  private boolean readsMore() {
    Layout layout = frame.layout;
    for (int node : parts) {
      int slot = formulas.operations()[node] == Operation.SLOT ? formulas.operand(node, 0) : -1;
      if (slot >= layout.input(0) && slot < layout.beforeStart(0) && slot != layout.time()) {
        return true;
      }
    }
    return false;
  }

  private boolean isReciprocal(int power) {
    int exponent = formulas.operand(power, 1);
    return formulas.isLeaf(exponent) && formulas.leaf(exponent, frame.values) < 0;
  }

  /** Learns of an instant, after which the divisors may be others. */
  void restart() {
    lastEnd = Double.NaN;
  }

  /**
   * Returns the length of the accepted attempt if it passes no pole, or else a shorter one.
   *
   * @param crossing gives the time at which a switch will cut the step short
   * @param fromInstant whether the step starts at an instant
   */
  double trustedLength(DoubleSupplier crossing, boolean fromInstant) {
    if (divisors.length == 0 || dynamics.sliding.active()) {
      return step.size;
    }
    if (step.start == lastEnd) {
      double[] spare = atStart;
      atStart = atEnd;
      atEnd = spare;
    } else {
      measure(0, atStart);
    }
    measure(1, atEnd);
    lastEnd = step.end;
    double first = 1;
    for (int d = 0; d < divisors.length; d++) {
      if ((atStart[d] < 0 && atEnd[d] > 0) || (atStart[d] > 0 && atEnd[d] < 0)) {
        double zero = locate(d);
        first = zero < first && (isPole(zero) || hidesZero(zero)) ? zero : first;
      }
    }
    double margin = 16 * frame.resolution(step.end);
    // Beyond a switch the held branch does not count. And an instant may lie on the pole, to within
    // rounding.
    return first == 1
            || (fromInstant && first * step.size < margin)
            || crossing.getAsDouble() <= step.timeAt(first) + margin
        ? step.size
        : APPROACH * first * step.size;
  }

  private void measure(double fraction, double[] out) {
    evaluate(fraction);
    for (int d = 0; d < divisors.length; d++) {
      out[d] = values[divisors[d]];
    }
  }

  private void evaluate(double fraction) {
    load(fraction);
    if (readsMore) {
      dynamics.past.readDriving(step.timeAt(fraction));
      frame.equations.derivatives().supply(frame.values);
    }
    for (int node : parts) {
      values[node] = formulas.evaluate(node, frame.values, values);
    }
  }

  private void load(double fraction) {
    Polynomials.values(step.coefficients, fraction, frame.values, step.states);
    frame.values[frame.layout.time()] = step.timeAt(fraction);
  }

  /** Returns the fraction of the step at which a divisor changes its sign. */
  private double locate(int d) {
    double before = 0;
    double after = 1;
    double older = 0;
    double newer = 1;
    double olderValue = atStart[d];
    double newerValue = atEnd[d];
    double width = 1;
    for (int slow = 0; after - before > FINEST; slow++) {
      double next = newer - newerValue * ((newer - older) / (newerValue - olderValue));
      if (slow >= PATIENCE || !(next >= before && next <= after)) {
        next = (before + after) / 2;
      }
      older = newer;
      olderValue = newerValue;
      newer = Math.max(before + FINEST / 2, Math.min(after - FINEST / 2, next));
      evaluate(newer);
      newerValue = values[divisors[d]];
      if (newerValue == 0) {
        return newer;
      }
      boolean sameSign = (newerValue > 0) == (atStart[d] > 0);
      before = sameSign ? newer : before;
      after = sameSign ? after : newer;
      if (after - before <= width / 2) {
        width = after - before;
        slow = -1;
      }
    }
    return before;
  }

  /**
   * Returns whether a derivative changes by much of its size just before a zero of a divisor. It
   * does not where the dividend vanishes too, or where the quotient is not used.
   */
  private boolean isPole(double zero) {
    double[] sizes = slopesAt(1);
    double distance = zero / (SPACING * SPACING);
    double[] nearby = slopesAt(zero - distance);
    for (int i = 0; i < step.states; i++) {
      double across = Math.abs(step.coefficients[1][i]) + dynamics.scales.error(i, 1);
      sizes[i] =
          Math.max(Math.max(Math.abs(sizes[i]), Math.abs(step.slope[i])), across / step.size);
    }
    while ((distance /= SPACING) > Math.ulp(1.0) / SPACING) {
      double[] slopes = slopesAt(zero - distance);
      for (int i = 0; i < step.states; i++) {
        double excess = Math.abs(slopes[i] - nearby[i]) - NOTABLE * sizes[i];
        if (excess > 0
            && excess < Double.POSITIVE_INFINITY
            && excess > ROUNDING_ERRORS * rounding(i)) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * Returns whether another divisor has the wrong sign beside a zero, though not at the ends of the
   * step. So it is with 1 + K / x, which turns at x = 0 and turns back at its own zero.
   */
  private boolean hidesZero(double zero) {
    for (int side = -1; side <= 1; side += 2) {
      evaluate(Math.max(0, Math.min(1, zero + side * BESIDE)));
      for (int d = 0; d < divisors.length; d++) {
        double sign = Math.signum(values[divisors[d]]);
        if (sign * atStart[d] < 0 && sign * atEnd[d] < 0) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns the rounding error of a derivative at the frame. */
  private double rounding(int state) {
    double[] errors = new double[frame.layout.beforeStart(0)];
    for (int slot = 0; slot < errors.length; slot++) {
      errors[slot] = Math.ulp(frame.values[slot]);
    }
    propagation = propagation == null ? new ErrorPropagation(formulas) : propagation;
    propagation.evaluate(frame.values, errors);
    return propagation.error(state);
  }

  private double[] slopesAt(double fraction) {
    double[] slopes = dynamics.newSlopes();
    load(fraction);
    dynamics.evaluate(step.timeAt(fraction), slopes);
    return slopes;
  }
}
