package org.ihdde.solver.spi;

/**
 * A kernel's expression graph, from which the solver derives bounds. Each node follows its
 * operands. Do not change the arrays.
 *
 * @param operands three nodes for each node, with the last one repeated if it has fewer. A {@code
 *     SLOT} has its slot there instead, and a {@code NUMBER} its position in {@code numbers}
 * @param results the node of each result
 */
@SuppressWarnings("ArrayRecordComponent") // The solver reads the arrays; nothing compares them.
public record Formulas(Operation[] operations, int[] operands, double[] numbers, int[] results) {
  /** Returns the number of nodes. */
  public int size() {
    return operations.length;
  }

  public int operand(int node, int position) {
    return operands[3 * node + position];
  }

  public boolean isLeaf(int node) {
    return operations[node] == Operation.SLOT || operations[node] == Operation.NUMBER;
  }

  /** Returns the value of a leaf. */
  public double leaf(int node, double[] frame) {
    return (operations[node] == Operation.SLOT ? frame : numbers)[operands[3 * node]];
  }

  /** Writes the value of every node, whether or not its arm is taken. */
  public void evaluate(double[] frame, double[] values) {
    for (int node = 0; node < operations.length; node++) {
      values[node] = evaluate(node, frame, values);
    }
  }

  /** Returns the value of one node, given those of its operands. */
  public double evaluate(int node, double[] frame, double[] values) {
    int at = 3 * node;
    return isLeaf(node)
        ? leaf(node, frame)
        : operations[node].apply(
            values[operands[at]], values[operands[at + 1]], values[operands[at + 2]]);
  }

  /** Marks each node that has a marked operand. */
  public void markUsers(boolean[] marks) {
    for (int node = 0, at = 0; node < operations.length; node++, at += 3) {
      if (!isLeaf(node)) {
        marks[node] |= marks[operands[at]] || marks[operands[at + 1]] || marks[operands[at + 2]];
      }
    }
  }

  /** Marks each node that a marked one is made of. */
  public void markOperands(boolean[] marks) {
    for (int node = operations.length - 1; node >= 0; node--) {
      for (int k = 0; k < 3 && marks[node] && !isLeaf(node); k++) {
        marks[operand(node, k)] = true;
      }
    }
  }

  /** Returns the node of a result as it is while it is not {@link Kernel#DORMANT}. */
  public int whileLive(int result) {
    int node = results[result];
    int otherwise = operand(node, 2);
    boolean guarded =
        operations[node] == Operation.IF
            && operations[otherwise] == Operation.NUMBER
            && numbers[operand(otherwise, 0)] == Kernel.DORMANT;
    return guarded ? operand(node, 1) : node;
  }
}
