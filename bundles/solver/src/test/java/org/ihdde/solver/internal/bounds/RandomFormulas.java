package org.ihdde.solver.internal.bounds;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.ihdde.solver.spi.Formulas;
import org.ihdde.solver.spi.Layout;
import org.ihdde.solver.spi.Operation;

/** Formulas of two slots, in which each operation is applied to earlier nodes. */
final class RandomFormulas {
  static final Layout LAYOUT = new Layout(2, 0, 0, 0, 0, 0, 0, 0);

  private RandomFormulas() {}

  static Formulas of(SplittableRandom random, int size, Operation... choices) {
    Operation[] operations = new Operation[size];
    int[] operands = new int[3 * size];
    double[] numbers = {random.nextInt(1, 5), random.nextDouble(-3, 3)};
    for (int node = 0; node < size; node++) {
      if (node < 4) {
        operations[node] = node < 2 ? Operation.SLOT : Operation.NUMBER;
        Arrays.fill(operands, 3 * node, 3 * node + 3, node % 2);
      } else {
        Operation operation = choices[random.nextInt(choices.length)];
        operations[node] = operation;
        operands[3 * node] = random.nextBoolean() ? node - 1 : random.nextInt(node);
        int second = takesTwo(operation) ? random.nextInt(node) : operands[3 * node];
        Arrays.fill(operands, 3 * node + 1, 3 * node + 3, second);
      }
    }
    return new Formulas(operations, operands, numbers, new int[] {size - 1});
  }

  private static boolean takesTwo(Operation operation) {
    return switch (operation) {
      case ADD, SUBTRACT, MULTIPLY, DIVIDE, POWER, ATAN2, MIN, MAX -> true;
      default -> false;
    };
  }
}
