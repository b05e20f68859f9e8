package org.ihdde.solver.internal.bounds;

import java.util.Arrays;
import org.ihdde.solver.spi.Formulas;
import org.ihdde.solver.spi.Layout;
import org.ihdde.solver.spi.Operation;

/**
 * Encloses a kernel's results over an interval of time, and bounds how much of each could hide
 * between samples. An operation that its {@link Resolution} does not resolve may hide its whole
 * range, and the operations above it pass that on by their slopes.
 */
public final class RangeEvaluator {
  /** Gives the range of a slot over the interval. */
  public interface Slots {
    void load(int slot, Range out);
  }

  private final Formulas formulas;
  private final Resolution resolution;
  private final Range[] ranges;
  private final Range scratch = new Range();
  private final Range product = new Range();

  /** The operations that can be unresolved. */
  private final int[] suspects;

  /** The nodes that their operands are made of. */
  private final int[] arguments;

  /** Prepares for a kernel whose slots can move within a step only up to the readings. */
  public RangeEvaluator(Formulas formulas, Layout layout, Resolution resolution) {
    this.formulas = formulas;
    this.resolution = resolution;
    ranges = new Range[formulas.size()];
    boolean[] moves = new boolean[formulas.size()];
    for (int node = 0; node < moves.length; node++) {
      int slot = formulas.operand(node, 0);
      boolean discrete = slot >= layout.states() && slot < layout.input(0);
      moves[node] =
          formulas.operations()[node] == Operation.SLOT
              && slot < layout.beforeStart(0)
              && !discrete;
    }
    formulas.markUsers(moves);
    boolean[] suspect = new boolean[moves.length];
    boolean[] needed = new boolean[moves.length];
    for (int node = moves.length - 1; node >= 0; node--) {
      Operation operation = formulas.operations()[node];
      int first = operation == Operation.DIVIDE ? 1 : 0;
      suspect[node] =
          resolution.concerns(operation)
              && (moves[formulas.operand(node, first)] || moves[formulas.operand(node, 1)]);
      if (!formulas.isLeaf(node) && (needed[node] || suspect[node])) {
        for (int k = needed[node] ? 0 : first; k < 3; k++) {
          needed[formulas.operand(node, k)] = true;
        }
      }
    }
    suspects = positions(suspect);
    arguments = positions(needed);
  }

  /** Returns the positions that are marked. */
  public static int[] positions(boolean[] marks) {
    int[] positions = new int[marks.length];
    int count = 0;
    for (int node = 0; node < marks.length; node++) {
      if (marks[node]) {
        positions[count++] = node;
      }
    }
    return Arrays.copyOf(positions, count);
  }

  /** Returns whether any operation can be unresolved. If not, only a slot can hide something. */
  public boolean hasSuspects() {
    return suspects.length > 0;
  }

  /** Returns whether {@link #resolved} reads a slot from one up to another. */
  public boolean suspectsRead(int from, int to) {
    int[] slots = suspectSlots(to);
    return slots.length > 0 && slots[slots.length - 1] >= from;
  }

  /** Returns the slots below a limit that {@link #resolved} reads. */
  public int[] suspectSlots(int limit) {
    boolean[] read = new boolean[limit];
    for (int node : arguments) {
      if (formulas.operations()[node] == Operation.SLOT && formulas.operand(node, 0) < limit) {
        read[formulas.operand(node, 0)] = true;
      }
    }
    return positions(read);
  }

  /** Returns whether every operation is resolved. That costs less than {@link #evaluate}. */
  public boolean resolved(Slots slots) {
    for (int node : arguments) {
      evaluate(node, slots);
    }
    for (int node : suspects) {
      if (!resolution.resolves(formulas.operations()[node], operand(node, 0), operand(node, 1))) {
        return false;
      }
    }
    return true;
  }

  public void evaluate(Slots slots) {
    for (int node = 0; node < ranges.length; node++) {
      evaluate(node, slots);
    }
  }

  /** Returns a result of the last {@link #evaluate}, whether or not it is dormant. */
  public Range result(int result) {
    return range(formulas.whileLive(result));
  }

  private Range range(int node) {
    if (ranges[node] == null) {
      ranges[node] = new Range();
    }
    return ranges[node];
  }

  private Range operand(int node, int position) {
    return range(formulas.operand(node, position));
  }

  private void evaluate(int node, Slots slots) {
    Operation operation = formulas.operations()[node];
    Range out = range(node);
    if (operation == Operation.SLOT) {
      slots.load(formulas.operand(node, 0), out);
      return;
    }
    if (operation == Operation.NUMBER) {
      out.set(formulas.numbers()[formulas.operand(node, 0)]);
      return;
    }
    Range a = operand(node, 0);
    Range b = operand(node, 1);
    if (operation == Operation.IF) {
      choose(a, b, operand(node, 2), out);
    } else if (operation == Operation.SUPPLIED) {
      out.setSupplied(a, b.hidden);
    } else if (a.isPoint() && b.isPoint()) {
      out.set(operation.apply(a.lower, b.lower, 0));
    } else {
      apply(operation, a, b, out);
      if (!resolution.resolves(operation, a, b)) {
        out.hide(Double.POSITIVE_INFINITY);
      }
    }
  }

  private void apply(Operation operation, Range a, Range b, Range out) {
    switch (operation) {
      case ADD -> out.setSum(a, 1, b);
      case SUBTRACT -> out.setSum(a, -1, b);
      case MULTIPLY -> out.setProduct(a, b);
      case NEGATE -> {
        scratch.set(0);
        out.setSum(scratch, -1, a);
      }
      case DIVIDE -> {
        if (b.isPoint()) {
          scratch.set(1 / b.lower);
        } else {
          RangeFunctions.apply(Operation.POWER, b, -1, scratch);
        }
        out.setProduct(a, scratch);
      }
      case POWER -> power(a, b, out);
      case ATAN2 -> RangeFunctions.atan2(a, b, out);
      case MIN, MAX -> extreme(operation, a, b, out);
      // The rest have operands that change only in jumps, or with the side of a sliding surface.
      case ABS -> out.set(0, a.magnitude());
      case SIGN, FLOOR -> out.set(operation.apply(a.lower, 0, 0), operation.apply(a.upper, 0, 0));
      case EQUAL -> out.set(a.equals(b) ? 1 : 0, 1);
      case LESS, LESS_EQUAL, NOT, AND, OR -> out.set(0, 1);
      default -> RangeFunctions.apply(operation, a, 0, out);
    }
  }

  private void power(Range base, Range exponent, Range out) {
    if (exponent.isPoint()) {
      RangeFunctions.apply(Operation.POWER, base, exponent.lower, out);
    } else {
      RangeFunctions.apply(Operation.LOG, base, 0, scratch);
      product.setProduct(scratch, exponent);
      RangeFunctions.apply(Operation.EXP, product, 0, out);
    }
  }

  private static void extreme(Operation operation, Range a, Range b, Range out) {
    if (a.lower >= b.upper || a.upper <= b.lower) {
      out.set((a.lower >= b.upper) == (operation == Operation.MAX) ? a : b);
    } else {
      out.set(operation.apply(a.lower, b.lower, 0), operation.apply(a.upper, b.upper, 0));
      out.hide(a.hidden + b.hidden);
    }
  }

  private static void choose(Range condition, Range then, Range otherwise, Range out) {
    if (condition.isPoint()) {
      out.set(condition.lower != 0 ? then : otherwise);
    } else {
      out.set(Math.min(then.lower, otherwise.lower), Math.max(then.upper, otherwise.upper));
      out.hidden = Math.max(then.hidden, otherwise.hidden);
    }
  }
}
