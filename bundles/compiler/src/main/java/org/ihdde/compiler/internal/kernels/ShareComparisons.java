package org.ihdde.compiler.internal.kernels;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ihdde.compiler.flat.Cone;
import org.ihdde.compiler.flat.FlatEvent;
import org.ihdde.compiler.flat.FlatModel;
import org.ihdde.compiler.flat.Graph;
import org.ihdde.compiler.flat.Node;
import org.ihdde.compiler.flat.Op;
import org.ihdde.compiler.flat.Quantity;
import org.ihdde.solver.Origin;
import org.ihdde.solver.spi.Kernel;
import org.ihdde.solver.spi.Layout;
import org.ihdde.solver.spi.Switch;

/**
 * The comparisons in conditions and Boolean outputs that need a switch only during sliding.
 *
 * <p>With {@code u = sign(x)}, {@code u > 0.7} changes only in jumps, and is computed directly. But
 * while {@code x} slides, {@code u} is a mixture that moves continuously, and the event must fire
 * where that passes 0.7.
 */
final class ShareComparisons {
  private final int first;

  /** Each comparison, with the event or output that uses it first. */
  private final Map<Node, Origin> comparisons = new LinkedHashMap<>();

  /** The conditions and their parts that hold such a comparison, in terms of slots. */
  private final Map<Node, Node> translated = new HashMap<>();

  private final List<Node> conditions = new ArrayList<>();

  ShareComparisons(FlatModel model) {
    first = model.switches().size();
    List<Origin> origins = new ArrayList<>();
    for (FlatEvent event : model.events()) {
      if (event.trigger() instanceof FlatEvent.When || event.trigger() instanceof FlatEvent.While) {
        conditions.addAll(event.trigger().nodes());
        origins.add(event.origin());
      }
    }
    for (Quantity output : model.outputs()) {
      if (output.logical()) {
        conditions.add(output.value());
        origins.add(output.origin());
      }
    }
    Cone cone = Cone.of(conditions, node -> !node.isConstant() && !node.op().isSupplied());
    boolean[] branched = new boolean[cone.size()];
    for (int i = 0; i < branched.length; i++) {
      Node node = cone.get(i);
      branched[i] = node.op().isBranch();
      for (int k = 0; k < node.arity() && !node.isConstant() && !node.op().isSupplied(); k++) {
        branched[i] |= branched[cone.positionOf(node.operand(k))];
      }
    }
    // Going down from the conditions, through what joins Booleans only.
    Map<Node, Origin> users = new HashMap<>();
    for (int c = 0; c < conditions.size(); c++) {
      users.putIfAbsent(conditions.get(c), origins.get(c));
    }
    for (int i = cone.size() - 1; i >= 0; i--) {
      Node node = cone.get(i);
      Origin user = users.get(node);
      if (user != null && branched[i] && joins(node)) {
        for (int k = 0; k < node.arity(); k++) {
          users.putIfAbsent(node.operand(k), user);
        }
      } else if (user != null && branched[i] && comparesNumbers(node)) {
        comparisons.put(node, user);
      }
    }
  }

  private static boolean joins(Node node) {
    return node.op() == Op.AND || node.op() == Op.OR || node.op() == Op.NOT || node.op() == Op.IF;
  }

  /** Returns false for the test of a switch's own branch, and for a comparison of Booleans. */
  private static boolean comparesNumbers(Node node) {
    Node a = node.operand(0);
    Node b = node.operand(node.arity() - 1);
    boolean ownBranch =
        (a.op() == Op.SIGN_BRANCH && b.is(0)) || (b.op() == Op.SIGN_BRANCH && a.is(0));
    return !ownBranch && !a.op().isLogical() && !b.op().isLogical();
  }

  /** Returns the number of switches, the model's own included. */
  int switches() {
    return first + comparisons.size();
  }

  /** Adds a switch and its function for each comparison, after the model's own. */
  void addSwitches(Slots slots, List<Switch> switches, List<Node> functions) {
    Translation translation = slots.translation();
    Graph graph = translation.graph();
    Layout layout = slots.layout();
    Node sliding = translation.slot(layout.sliding());
    for (Map.Entry<Node, Origin> entry : comparisons.entrySet()) {
      Node node = entry.getKey();
      List<Node> parts = slots.translate(List.of(node, node.operand(0), node.operand(1)));
      Node difference = graph.subtract(parts.get(1), parts.get(2));
      Node live = graph.and(graph.equal(sliding, graph.one()), graph.equal(difference, difference));
      Node branch = translation.slot(layout.branch(switches.size()));
      functions.add(graph.choose(live, difference, graph.number(Kernel.DORMANT)));
      switches.add(
          new Switch(entry.getValue(), false, false, true, -1, false, true, false, new double[0]));
      translated.put(
          node, graph.choose(live, graph.apply(node.op(), branch, graph.zero()), parts.get(0)));
    }
    if (!comparisons.isEmpty()) {
      translateJoins(slots);
    }
  }

  private void translateJoins(Slots slots) {
    for (Node node : Cone.of(conditions, ShareComparisons::joins)) {
      boolean affected = false;
      for (int k = 0; k < node.arity() && joins(node); k++) {
        affected |= translated.containsKey(node.operand(k));
      }
      if (affected) {
        Node[] operands = new Node[node.arity()];
        for (int k = 0; k < operands.length; k++) {
          operands[k] = translate(slots, node.operand(k));
        }
        translated.put(node, slots.translation().copy(node, operands));
      }
    }
  }

  /** Returns a condition in terms of slots, once the switches have been added. */
  Node translate(Slots slots, Node condition) {
    Node known = translated.get(condition);
    return known != null ? known : slots.translate(List.of(condition)).get(0);
  }
}
