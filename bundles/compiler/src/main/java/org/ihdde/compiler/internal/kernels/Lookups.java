package org.ihdde.compiler.internal.kernels;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.ihdde.compiler.flat.FlatTable;
import org.ihdde.compiler.flat.Graph;
import org.ihdde.compiler.flat.Node;
import org.ihdde.compiler.flat.Op;
import org.ihdde.solver.spi.Kernel;
import org.ihdde.solver.spi.Lookup;
import org.ihdde.solver.spi.LookupKernel;

/** The uses of long tables, each with slots for the coefficients of its present piece. */
final class Lookups {
  private final Map<List<Object>, Lookup> byUse = new HashMap<>();
  private final Map<Integer, Lookup> bySlot = new HashMap<>();
  private final List<FlatTable> tables;
  private final Translation translation;
  private final IntUnaryOperator reserve;

  /** Takes what reserves so many constant slots in a row, and returns the first. */
  Lookups(List<FlatTable> tables, Translation translation, IntUnaryOperator reserve) {
    this.tables = tables;
    this.translation = translation;
    this.reserve = reserve;
  }

  /** Translates an {@link Op#COEFFICIENT}, whose branches have their slots. */
  Node translate(Node coefficient) {
    FlatTable table = tables.get(coefficient.index() / FlatTable.WIDEST);
    Node row = translation.get(coefficient.operand(0));
    Node column = translation.get(coefficient.operand(coefficient.arity() - 1));
    Lookup lookup =
        byUse.computeIfAbsent(
            List.of(coefficient.index() / FlatTable.WIDEST, row, column),
            key ->
                new Lookup(
                    reserve.applyAsInt(table.width()),
                    row.index(),
                    coefficient.arity() > 1 ? column.index() : -1,
                    table.columns(),
                    table.width(),
                    table.coefficients()));
    int slot = lookup.slot() + coefficient.index() % FlatTable.WIDEST;
    bySlot.put(slot, lookup);
    // The test shows the solver that the number follows the branches. It fails only for NaN.
    Graph graph = translation.graph();
    Node held = graph.apply(Op.LESS_EQUAL, graph.number(-2), graph.add(row, column));
    return graph.choose(held, translation.slot(slot), graph.number(Double.NaN));
  }

  /** Returns a kernel that supplies the coefficients which it reads. */
  Kernel supplied(Kernel kernel) {
    Map<Integer, Lookup> read = new LinkedHashMap<>();
    for (int slot : bySlot.isEmpty() ? new int[0] : kernel.reads()) {
      Lookup lookup = bySlot.get(slot);
      if (lookup != null) {
        read.put(lookup.slot(), lookup);
      }
    }
    return read.isEmpty() ? kernel : new LookupKernel(kernel, List.copyOf(read.values()));
  }
}
