package org.ihdde.solver.internal.algebraic;

import java.util.HashMap;
import java.util.Map;
import org.ihdde.solver.spi.Kernel;
import org.ihdde.solver.spi.Linearization;

/**
 * A kernel's derivatives through the values that are supplied to it. Each of those is a temporary,
 * whose row comes from the implicit function theorem.
 */
final class SuppliedLinearization implements Linearization {
  private final Algebraics algebraics;
  private final BlockSolver[] blocks;
  private final Linearization own;
  private final boolean byConstants;
  private final int supplied;
  private final int[] rowStarts;
  private final int[] columns;
  private final double[] ownPartials;

  SuppliedLinearization(
      Algebraics algebraics, BlockSolver[] blocks, Kernel kernel, boolean byConstants) {
    this.algebraics = algebraics;
    this.blocks = blocks;
    this.byConstants = byConstants;
    own = kernel.linearization(byConstants);
    ownPartials = new double[own.columns().length + own.scratch()];
    int rows = 0;
    int entries = own.columns().length;
    for (BlockSolver block : blocks) {
      rows += block.equations.slots.length;
      entries += block.equations.slots.length * block.equations.jacobian(byConstants).inputs.length;
    }
    supplied = rows;
    rowStarts = new int[supplied + own.rowStarts().length];
    columns = new int[entries];
    Map<Integer, Integer> temporaries = new HashMap<>();
    int row = 0;
    int entry = 0;
    for (BlockSolver block : blocks) {
      int[] slots = block.equations.slots;
      for (int i = 0; i < slots.length; i++) {
        for (int input : block.equations.jacobian(byConstants).inputs) {
          columns[entry++] = temporaries.getOrDefault(input, input);
        }
        rowStarts[row + i + 1] = entry;
      }
      for (int slot : slots) {
        temporaries.put(slot, ~row++);
      }
    }
    for (int start : own.rowStarts()) {
      rowStarts[row++] = entry + start;
    }
    for (int column : own.columns()) {
      columns[entry++] = column < 0 ? column - supplied : temporaries.getOrDefault(column, column);
    }
  }

  @Override
  public int temporaries() {
    return supplied + own.temporaries();
  }

  @Override
  public int[] rowStarts() {
    return rowStarts;
  }

  @Override
  public int[] columns() {
    return columns;
  }

  @Override
  public void evaluate(double[] frame, double[] out, double[] partials) {
    int row = 0;
    for (BlockSolver block : blocks) {
      algebraics.solve(block, frame);
      block.writeDerivatives(frame, byConstants, partials, rowStarts[row]);
      row += block.equations.slots.length;
    }
    own.evaluate(frame, out, ownPartials);
    System.arraycopy(ownPartials, 0, partials, rowStarts[supplied], own.columns().length);
  }
}
