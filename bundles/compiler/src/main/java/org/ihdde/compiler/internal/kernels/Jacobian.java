package org.ihdde.compiler.internal.kernels;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.ihdde.compiler.flat.Cone;
import org.ihdde.compiler.flat.Graph;
import org.ihdde.compiler.flat.Node;
import org.ihdde.compiler.flat.Op;
import org.ihdde.compiler.internal.analysis.Gradients;
import org.ihdde.compiler.internal.analysis.Liveness;
import org.ihdde.compiler.internal.bytecode.Assignments;
import org.ihdde.compiler.internal.bytecode.Assignments.Store;
import org.ihdde.solver.spi.code.KernelFamily.Pattern;

/**
 * The sparse rows of one kernel's derivatives. It works in a graph of its own, so that the code
 * does not depend on what else has been linearized, and when.
 */
final class Jacobian {
  private final List<Store> stores = new ArrayList<>();
  private final List<Integer> columns = new ArrayList<>();
  private final Map<Node, Integer> temporaryRows = new HashMap<>();
  private final int[] rowStarts;

  /** Differentiates results by the slots that pass a test. */
  Jacobian(List<Node> originals, IntPredicate isColumn) {
    Translation own = new Translation();
    for (Node node : Cone.of(originals)) {
      own.put(node, node.op() == Op.VARIABLE ? own.slot(node.index()) : own.copy(node));
    }
    Graph graph = own.graph();
    List<Node> results = own.get(originals);
    Cone cone = Cone.of(results);
    Gradients gradients =
        new Gradients(graph, cone, node -> node.op() == Op.VARIABLE && isColumn.test(node.index()));
    List<Node> temporaries = Temporaries.choose(cone, results, gradients::isActive);
    Liveness liveness = new Liveness(graph, cone);
    if (!temporaries.isEmpty()) {
      results.forEach(result -> liveness.use(result, graph.one()));
      Set<Node> asked = new HashSet<>(temporaries);
      liveness.spread(asked::contains, Map.of());
    }
    rowStarts = new int[temporaries.size() + results.size() + 1];
    int row = 0;
    for (Node temporary : temporaries) {
      addRow(row, gradients.of(temporary, liveness.of(temporary), temporaryRows.keySet()));
      temporaryRows.put(temporary, row++);
    }
    for (int i = 0; i < results.size(); i++) {
      stores.add(new Store(Assignments.OUT, i, results.get(i)));
      addRow(row++, gradients.of(results.get(i), graph.one(), temporaryRows.keySet()));
    }
  }

  private void addRow(int row, Map<Node, Node> gradient) {
    Map<Integer, Node> byColumn = new TreeMap<>();
    for (Map.Entry<Node, Node> entry : gradient.entrySet()) {
      Integer temporary = temporaryRows.get(entry.getKey());
      byColumn.put(temporary == null ? entry.getKey().index() : ~temporary, entry.getValue());
    }
    for (Map.Entry<Integer, Node> entry : byColumn.entrySet()) {
      stores.add(new Store(Assignments.PARTIALS, columns.size(), entry.getValue()));
      columns.add(entry.getKey());
    }
    rowStarts[row + 1] = columns.size();
  }

  Assignments assignments() {
    return new Assignments(stores, columns.size());
  }

  Pattern pattern() {
    return new Pattern(
        temporaryRows.size(), rowStarts, columns.stream().mapToInt(column -> column).toArray());
  }
}
