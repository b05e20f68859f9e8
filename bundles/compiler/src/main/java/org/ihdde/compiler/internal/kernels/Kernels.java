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
import org.ihdde.solver.spi.Kernel;
import org.ihdde.solver.spi.code.KernelFamily;

/** Generates a family of kernels at once, and its linearizations when they are asked for. */
final class Kernels implements KernelFamily.Source {
  /** Says which slots a linearization differentiates by. */
  interface Columns {
    boolean has(int slot, boolean byConstants);
  }

  private final List<List<Node>> family;
  private final Columns columns;

  private Kernels(List<List<Node>> family, Columns columns) {
    this.family = family;
    this.columns = columns;
  }

  /** Returns a kernel for each list of results, which are in terms of slots. */
  static List<Kernel> generate(List<List<Node>> family, Columns columns) {
    Assembler assembler = Assembler.ofKernels();
    List<KernelFamily.Signature> signatures = new ArrayList<>();
    for (List<Node> results : family) {
      List<Store> stores = new ArrayList<>();
      for (Node result : results) {
        stores.add(new Store(Assignments.OUT, stores.size(), result));
      }
      assembler.add(new Assignments(stores, results.size()));
      signatures.add(new KernelFamily.Signature(results.size(), reads(results)));
    }
    return new KernelFamily(assembler.finish(), signatures, new Kernels(family, columns)).kernels();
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
    return reads(List.of(family.get(kernel).get(result)));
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
