package org.ihdde.compiler.internal.kernels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ihdde.compiler.flat.Cone;
import org.ihdde.compiler.flat.Node;
import org.ihdde.compiler.flat.Op;
import org.ihdde.compiler.internal.bytecode.Assembler;
import org.ihdde.compiler.internal.bytecode.Assignments;
import org.ihdde.compiler.internal.bytecode.Assignments.Store;
import org.ihdde.solver.spi.Formulas;
import org.ihdde.solver.spi.Kernel;
import org.ihdde.solver.spi.Operation;
import org.ihdde.solver.spi.code.KernelFamily;

/** Generates a family of kernels at once, and its linearizations when they are asked for. */
final class Kernels implements KernelFamily.Source {
  /** Says which slots a linearization differentiates by. */
  interface Columns {
    boolean has(int slot, boolean byConstants);
  }

  private final List<List<Node>> family;

  /** The same results as the solver reasons about them. */
  private final List<List<Node>> described;

  private final Columns columns;

  private Kernels(List<List<Node>> family, List<List<Node>> described, Columns columns) {
    this.family = family;
    this.described = described;
    this.columns = columns;
  }

  /** Returns a kernel for each list of results, which are in terms of slots. */
  static List<Kernel> generate(List<List<Node>> family, Columns columns) {
    return generate(family, family, columns);
  }

  /** The same, with other nodes for the slots that they read and for their formulas. */
  static List<Kernel> generate(
      List<List<Node>> family, List<List<Node>> described, Columns columns) {
    Assembler assembler = Assembler.ofKernels();
    List<KernelFamily.Signature> signatures = new ArrayList<>();
    for (List<Node> results : family) {
      List<Store> stores = new ArrayList<>();
      for (Node result : results) {
        stores.add(new Store(Assignments.OUT, stores.size(), result));
      }
      assembler.add(new Assignments(stores, results.size()));
      signatures.add(
          new KernelFamily.Signature(results.size(), reads(described.get(signatures.size()))));
    }
    return new KernelFamily(assembler.finish(), signatures, new Kernels(family, described, columns))
        .kernels();
  }

  private static int[] reads(List<Node> results) {
    Cone cone = Cone.of(results);
    int[] slots = new int[cone.size()];
    int count = 0;
    for (Node node : cone) {
      if (node.op() == Op.VARIABLE) {
        slots[count++] = node.index();
      }
    }
    Arrays.sort(slots, 0, count);
    return Arrays.copyOf(slots, count);
  }

  @Override
  public int[] reads(int kernel, int result) {
    return reads(List.of(described.get(kernel).get(result)));
  }

  @Override
  public Formulas formulas(int kernel) {
    List<Node> roots = described.get(kernel);
    Cone cone = Cone.of(roots);
    Operation[] operations = new Operation[cone.size()];
    int[] operands = new int[3 * cone.size()];
    double[] numbers = new double[cone.size()];
    int count = 0;
    for (int i = 0; i < cone.size(); i++) {
      Node node = cone.get(i);
      if (node.op() == Op.VARIABLE) {
        operations[i] = Operation.SLOT;
        operands[3 * i] = node.index();
      } else if (node.isLiteral()) {
        operations[i] = Operation.NUMBER;
        operands[3 * i] = count;
        numbers[count++] = node.rounded();
      } else {
        operations[i] = node.op().operation();
        for (int k = 0; k < 3; k++) {
          operands[3 * i + k] = cone.positionOf(node.operand(Math.min(k, node.arity() - 1)));
        }
      }
    }
    int[] results = new int[roots.size()];
    for (int r = 0; r < results.length; r++) {
      results[r] = cone.positionOf(roots.get(r));
    }
    return new Formulas(operations, operands, Arrays.copyOf(numbers, count), results);
  }

  @Override
  public KernelFamily.Linearized linearize(boolean byConstants) {
    Assembler assembler = Assembler.ofLinearizations();
    List<KernelFamily.Pattern> patterns = new ArrayList<>();
    for (List<Node> results : family) {
      Jacobian jacobian = new Jacobian(results, slot -> columns.has(slot, byConstants));
      assembler.add(jacobian.assignments());
      patterns.add(jacobian.pattern());
    }
    return new KernelFamily.Linearized(assembler.finish(), patterns);
  }
}
