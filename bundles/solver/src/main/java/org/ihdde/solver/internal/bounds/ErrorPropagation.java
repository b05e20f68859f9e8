package org.ihdde.solver.internal.bounds;

import org.ihdde.solver.spi.Formulas;
import org.ihdde.solver.spi.Operation;

/**
 * Carries errors of the slots, and the rounding of each operation, through a kernel's formulas to
 * first order (running error analysis).
 */
public final class ErrorPropagation {
  private static final double HALF_ULP = 0x1p-53;

  private final Formulas formulas;
  private final double[] values;
  private final double[] errors;

  public ErrorPropagation(Formulas formulas) {
    this.formulas = formulas;
    values = new double[formulas.size()];
    errors = new double[formulas.size()];
  }

  /** Returns a result. It is NaN if an argument is outside its domain by more than its error. */
  public double value(int result) {
    return values[formulas.results()[result]];
  }

  /** Returns a result's error, or 0 if there is no finite bound. */
  public double error(int result) {
    double error = errors[formulas.results()[result]];
    return error < Double.POSITIVE_INFINITY ? error : 0;
  }

  /** Returns the largest finite error of any term, whether or not its arm is taken. */
  public double largestError() {
    double largest = 0;
    for (double error : errors) {
      largest = error > largest && error < Double.POSITIVE_INFINITY ? error : largest;
    }
    return largest;
  }

  /** Evaluates at a frame whose first slots have the given errors. The others are exact. */
  public void evaluate(double[] frame, double[] slotErrors) {
    Operation[] operations = formulas.operations();
    for (int node = 0; node < operations.length; node++) {
      if (formulas.isLeaf(node)) {
        int slot = formulas.operand(node, 0);
        values[node] = formulas.leaf(node, frame);
        boolean inexact = operations[node] == Operation.SLOT && slot < slotErrors.length;
        errors[node] = inexact ? slotErrors[slot] : 0;
      } else {
        apply(node, operations[node], formulas.operand(node, 0), formulas.operand(node, 1));
      }
    }
  }

  private void apply(int node, Operation operation, int first, int second) {
    int third = formulas.operand(node, 2);
    double da = errors[first];
    double db = errors[second];
    double b = values[second];
    double a = intoDomain(operation, values[first], da, b);
    double value = operation.apply(a, b, values[third]);
    double rounding = HALF_ULP * Math.abs(value);
    values[node] = value;
    errors[node] =
        switch (operation) {
          case IF -> errors[a != 0 ? second : third];
          case NEGATE, ABS -> da;
          case SUPPLIED -> da + (db < Double.POSITIVE_INFINITY ? db : 0);
          case MIN, MAX -> value == a ? da : db;
          case SIGN, FLOOR, LESS, LESS_EQUAL, EQUAL, NOT, AND, OR -> 0;
          case ADD, SUBTRACT -> da + db + rounding;
          case MULTIPLY -> Math.abs(a) * db + Math.abs(b) * da + rounding;
          case DIVIDE -> (da + Math.abs(value) * db) / Math.abs(b) + rounding;
          case ATAN2 -> (Math.abs(b) * da + Math.abs(a) * db) / (a * a + b * b) + rounding;
          case POWER -> {
            double byExponent = db > 0 && a > 0 ? db * Math.abs(value * Math.log(a)) : 0;
            yield change(operation, a, da, b, value) + byExponent + rounding;
          }
          default -> change(operation, a, da, b, value) + rounding;
        };
  }

  /** Returns the nearest argument in a function's domain if that is within the error. */
  private static double intoDomain(Operation operation, double a, double error, double exponent) {
    boolean root =
        operation == Operation.SQRT
            || (operation == Operation.POWER && exponent != Math.floor(exponent));
    if (root && a < 0 && a >= -error) {
      return 0;
    }
    boolean arc = operation == Operation.ASIN || operation == Operation.ACOS;
    return arc && Math.abs(a) > 1 && Math.abs(a) <= 1 + error ? Math.signum(a) : a;
  }

  /** Returns how far an error moves a function. Near the end of its domain no slope tells that. */
  private static double change(Operation operation, double a, double da, double b, double value) {
    if (da == 0) {
      return 0;
    }
    double linear = Math.abs(Slopes.of(operation, a, b, value)) * da;
    return switch (operation) {
      case SQRT, POWER -> da < Math.abs(a) ? linear : Math.abs(operation.apply(2 * da, b, 0));
      case ASIN, ACOS -> Math.min(linear, 2 * Math.sqrt(da));
      default -> linear;
    };
  }
}
