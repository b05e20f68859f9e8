package org.ihdde.compiler.flat;

import org.ihdde.solver.Variable;

/** What a node's value depends on, as a set of bits. */
final class Dependence {
  static final int PARAMETERS = 1;
  static final int EVENTS = 2;
  static final int PAST_EVENTS = 4;
  static final int TIME = 8;

  /** Changes between events, other than in proportion to the time. */
  static final int CURVE = 16;

  /** A state or discrete has a say, even if only through a branch or a delayed argument. */
  static final int SOLUTION = 32;

  /** Changes with an algebraic variable while the branches are held. */
  static final int ALGEBRAIC = 64;

  /** Depends on the variable of an integral around it. */
  static final int INTEGRAND = 128;

  static final int CONTINUOUS = TIME | CURVE;

  private Dependence() {}

  static int ofVariable(Variable.Kind kind) {
    return switch (kind) {
      case STATE -> CURVE | SOLUTION;
      case DISCRETE, AUTOMATON -> EVENTS | SOLUTION;
      default -> CURVE;
    };
  }

  static int ofReading(Node variable, Node past) {
    int own = variable.isContinuous() ? CURVE : PAST_EVENTS;
    return own
        | (variable.dependence & SOLUTION)
        | (past.dependence & (SOLUTION | ALGEBRAIC | INTEGRAND));
  }

  static int of(Op op, Node[] operands) {
    int all = 0;
    for (Node operand : operands) {
      all |= operand.dependence;
    }
    int curved = (all & TIME) != 0 ? all | CURVE : all;
    return switch (op) {
      case PARAMETER, START_TIME, START_VALUE -> PARAMETERS;
      case TIME -> TIME;
      case DISTURBANCE -> CURVE | (all & INTEGRAND);
      case ALGEBRAIC -> CURVE | SOLUTION | ALGEBRAIC;
      case INTEGRATION_VARIABLE -> CURVE | INTEGRAND;
      case INTEGRAL -> all | CURVE;
      case FIRING, BEFORE_START, SIGN_BRANCH, FLOOR_BRANCH, PIECE_BRANCH ->
          EVENTS | (all & (SOLUTION | INTEGRAND));
      // Even a fixed time has to be checked against the present.
      case PAST -> all | EVENTS;
      case NEGATE, ADD, SUBTRACT, IF -> all;
      case MULTIPLY -> operands[0].isContinuous() && operands[1].isContinuous() ? curved : all;
      case DIVIDE -> operands[1].isContinuous() ? curved : all;
      default -> curved;
    };
  }
}
