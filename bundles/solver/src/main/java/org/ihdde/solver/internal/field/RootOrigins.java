package org.ihdde.solver.internal.field;

import java.util.Arrays;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.spi.Formulas;
import org.ihdde.solver.spi.Operation;

/** The values other than zero at which a root of a state vanishes, as sqrt(h - sill) does. */
final class RootOrigins {
  private static final int CONSTANT = -1;
  private static final int OTHER = -2;

  /** So large that a slope measured up to here has no rounding error. */
  private static final double FAR = 0x1p200;

  private final Frame frame;
  private final Formulas formulas;

  /** The arguments that are straight lines in one state and have an offset, and those states. */
  private final int[] arguments;

  private final int[] states;
  private final double[] zeros;
  private boolean known;

  RootOrigins(Frame frame) {
    this.frame = frame;
    formulas = frame.structure.formulas(frame.equations.derivatives());
    int[] lines = new int[formulas.size()];
    boolean[] shifted = new boolean[lines.length];
    int[] found = new int[lines.length];
    int count = 0;
    for (int node = 0; node < lines.length; node++) {
      Operation operation = formulas.operations()[node];
      lines[node] = lineIn(node, lines);
      for (int k = 0; k < 3 && lines[node] >= 0 && !formulas.isLeaf(node); k++) {
        shifted[node] |=
            operation == Operation.ADD
                || operation == Operation.SUBTRACT
                || shifted[formulas.operand(node, k)];
      }
      if (operation == Operation.SQRT || operation == Operation.POWER) {
        // The argument of a root stands in a maximum that keeps it in the domain.
        int kept = formulas.operand(node, 0);
        if (formulas.operations()[kept] == Operation.MAX && shifted[formulas.operand(kept, 0)]) {
          found[count++] = formulas.operand(kept, 0);
        }
      }
    }
    arguments = Arrays.copyOf(found, count);
    states = new int[count];
    for (int a = 0; a < count; a++) {
      states[a] = lines[arguments[a]];
    }
    zeros = new double[count];
  }

  /** Returns the state in which a node is a straight line through a step, or what else it is. */
  private int lineIn(int node, int[] lines) {
    Operation operation = formulas.operations()[node];
    int first = formulas.operand(node, 0);
    if (formulas.isLeaf(node)) {
      boolean slot = operation == Operation.SLOT;
      boolean moves =
          slot
              && first >= frame.layout.input(0)
              && first < frame.layout.beforeStart(0)
              && !(first < frame.layout.variables() && frame.structure.isDiscrete(first));
      return slot && first < frame.layout.states() ? first : moves ? OTHER : CONSTANT;
    }
    int a = lines[first];
    int b = lines[formulas.operand(node, 1)];
    return switch (operation) {
      case ADD, SUBTRACT, NEGATE -> join(a, b);
      case MULTIPLY -> a == CONSTANT || b == CONSTANT ? join(a, b) : OTHER;
      case DIVIDE -> b == CONSTANT ? a : OTHER;
      case IF -> a == CONSTANT ? join(b, lines[formulas.operand(node, 2)]) : OTHER;
      default -> a == CONSTANT && b == CONSTANT ? CONSTANT : OTHER;
    };
  }

  private static int join(int a, int b) {
    return a == CONSTANT || a == b ? b : b == CONSTANT ? a : OTHER;
  }

  /** Learns of an instant, after which branches and discretes may be others. */
  void restart() {
    known = false;
  }

  /** Returns the origin that a value of a state is nearest to, which may be zero. */
  double nearest(int state, double value) {
    double nearest = 0;
    for (int a = 0; a < arguments.length; a++) {
      if (!known) {
        findZeros();
      }
      if (states[a] == state && Math.abs(value - zeros[a]) < Math.abs(value - nearest)) {
        nearest = zeros[a];
      }
    }
    return nearest;
  }

  private void findZeros() {
    double[] values = frame.values.clone();
    double[] atZero = new double[formulas.size()];
    double[] farOut = new double[formulas.size()];
    Arrays.fill(values, 0, frame.layout.states(), 0);
    formulas.evaluate(values, atZero);
    Arrays.fill(values, 0, frame.layout.states(), FAR);
    formulas.evaluate(values, farOut);
    for (int a = 0; a < arguments.length; a++) {
      zeros[a] = -atZero[arguments[a]] / ((farOut[arguments[a]] - atZero[arguments[a]]) / FAR);
    }
    known = true;
  }
}
