package org.ihdde.solver.internal.bounds;

import org.ihdde.solver.spi.Formulas;
import org.ihdde.solver.spi.Kernel;
import org.ihdde.solver.spi.Operation;

/** Carries a direction in the slots through a kernel's formulas, to the derivatives along it. */
public final class Tangents {
  private final Kernel kernel;
  private final Formulas formulas;
  private final double[] values;
  private final double[] changes;

  public Tangents(Kernel kernel, Formulas formulas) {
    this.kernel = kernel;
    this.formulas = formulas;
    values = new double[formulas.size()];
    changes = new double[formulas.size()];
  }

  /** Returns a result's derivative in the last evaluation. */
  public double of(int result) {
    return changes[formulas.results()[result]];
  }

  public Tangents evaluate(double[] frame, double[] direction) {
    kernel.supply(frame);
    formulas.evaluate(frame, values);
    for (int node = 0; node < changes.length; node++) {
      changes[node] =
          switch (formulas.operations()[node]) {
            case SLOT -> direction[formulas.operand(node, 0)];
            case NUMBER -> 0;
            default -> change(node, formulas.operand(node, 0), formulas.operand(node, 1));
          };
    }
    return this;
  }

  private double change(int node, int first, int second) {
    Operation operation = formulas.operations()[node];
    double a = values[first];
    double b = values[second];
    double da = changes[first];
    double db = changes[second];
    double value = values[node];
    return switch (operation) {
      case IF -> a != 0 ? db : changes[formulas.operand(node, 2)];
      case MIN, MAX -> value == a ? da : db;
      case SIGN, FLOOR, LESS, LESS_EQUAL, EQUAL, NOT, AND, OR -> 0;
      case SUPPLIED -> da;
      case NEGATE -> -da;
      case ABS -> Math.signum(a) * da;
      case ADD -> da + db;
      case SUBTRACT -> da - db;
      case MULTIPLY -> times(b, da) + times(a, db);
      case DIVIDE -> times(1 / b, da - times(value, db));
      case ATAN2 -> times(1 / (a * a + b * b), b * da - a * db);
      case POWER ->
          times(b == 0 ? 0 : Slopes.of(operation, a, b, value), da)
              + times(value == 0 ? 0 : value * Math.log(a), db);
      default -> times(Slopes.of(operation, a, b, value), da);
    };
  }

  /** An infinite slope, as of sqrt at 0, does no harm where nothing moves. */
  private static double times(double slope, double change) {
    return change == 0 ? 0 : slope * change;
  }
}
