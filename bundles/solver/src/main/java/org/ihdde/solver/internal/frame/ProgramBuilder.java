package org.ihdde.solver.internal.frame;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ihdde.solver.spi.Formulas;
import org.ihdde.solver.spi.Operation;
import org.ihdde.solver.spi.code.Program;

/** Writes a {@link Program}, operation by operation. A value is the number of its node. */
public final class ProgramBuilder {
  private final List<Operation> operations = new ArrayList<>();
  private final List<Integer> operands = new ArrayList<>();
  private final List<Double> numbers = new ArrayList<>();
  private final Map<Integer, Integer> stores = new LinkedHashMap<>();

  /** Returns the entry of an array, which may be a value that has been stored there. */
  public int load(int array, int index) {
    int place = Program.place(array, index);
    Integer stored = stores.get(place);
    return stored != null ? stored : node(Operation.SLOT, place, place, place);
  }

  public void store(int array, int index, int value) {
    stores.put(Program.place(array, index), value);
  }

  public int number(double value) {
    int position = numbers.size();
    numbers.add(value);
    return node(Operation.NUMBER, position, position, position);
  }

  public int add(int a, int b) {
    return node(Operation.ADD, a, b, b);
  }

  public int subtract(int a, int b) {
    return node(Operation.SUBTRACT, a, b, b);
  }

  public int multiply(int a, int b) {
    return node(Operation.MULTIPLY, a, b, b);
  }

  public int times(double factor, int a) {
    return multiply(number(factor), a);
  }

  public int divide(int a, int b) {
    return node(Operation.DIVIDE, a, b, b);
  }

  public int abs(int a) {
    return node(Operation.ABS, a, a, a);
  }

  /** Returns the larger value, or NaN if one is. */
  public int max(int a, int b) {
    return node(Operation.MAX, a, b, b);
  }

  public int less(int a, int b) {
    return node(Operation.LESS, a, b, b);
  }

  public int equal(int a, int b) {
    return node(Operation.EQUAL, a, b, b);
  }

  public int or(int a, int b) {
    return node(Operation.OR, a, b, b);
  }

  public int choose(int condition, int then, int otherwise) {
    return node(Operation.IF, condition, then, otherwise);
  }

  /** Returns a reading of the past. It is read only if something that is stored depends on it. */
  public int read(int slot, int argument, int time) {
    return node(Operation.READ, number(slot), argument, time);
  }

  /** Returns a kernel's results, given the value of each slot that it reads. */
  public int[] inline(Formulas kernel, int[] slots) {
    int[] copies = new int[kernel.size()];
    for (int i = 0; i < copies.length; i++) {
      Operation operation = kernel.operations()[i];
      int first = kernel.operand(i, 0);
      if (kernel.isLeaf(i)) {
        copies[i] = operation == Operation.SLOT ? slots[first] : number(kernel.numbers()[first]);
      } else {
        copies[i] =
            node(
                operation,
                copies[first],
                copies[kernel.operand(i, 1)],
                copies[kernel.operand(i, 2)]);
      }
    }
    int[] results = new int[kernel.results().length];
    for (int r = 0; r < results.length; r++) {
      results[r] = copies[kernel.results()[r]];
    }
    return results;
  }

  private int node(Operation operation, int a, int b, int c) {
    operations.add(operation);
    operands.add(a);
    operands.add(b);
    operands.add(c);
    return operations.size() - 1;
  }

  public Program finish() {
    double[] constants = new double[numbers.size()];
    for (int i = 0; i < constants.length; i++) {
      constants[i] = numbers.get(i);
    }
    Formulas formulas =
        new Formulas(
            operations.toArray(new Operation[0]),
            toArray(operands),
            constants,
            toArray(new ArrayList<>(stores.values())));
    return new Program(formulas, toArray(new ArrayList<>(stores.keySet())));
  }

  private static int[] toArray(List<Integer> list) {
    int[] array = new int[list.size()];
    for (int i = 0; i < array.length; i++) {
      array[i] = list.get(i);
    }
    return array;
  }
}
