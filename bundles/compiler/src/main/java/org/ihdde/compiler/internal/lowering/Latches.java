package org.ihdde.compiler.internal.lowering;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.ihdde.compiler.flat.Graph;
import org.ihdde.compiler.flat.Node;
import org.ihdde.compiler.flat.Quantity;
import org.ihdde.model.Action;
import org.ihdde.model.ActionLoop;
import org.ihdde.model.Builtin;
import org.ihdde.model.BuiltinCall;
import org.ihdde.model.Declaration;
import org.ihdde.model.WhenEvent;
import org.ihdde.solver.Variable.Kind;

/** The hidden discretes through which a block reads its latched values. All blocks share them. */
final class Latches {
  private final Graph graph;
  private final List<Quantity> variables = new ArrayList<>();
  private final Map<Node, Integer> held = new LinkedHashMap<>();
  private int first;

  Latches(Graph graph) {
    this.graph = graph;
  }

  /** Makes as many as any block needs, from a position on. Returns the position after them. */
  int reserve(int position, Placement placement, Expressions expressions, Report report) {
    first = position;
    for (Placed<Declaration> jump : placement.jumps) {
      if (jump.source() instanceof WhenEvent when) {
        int needed = count(when.getActions(), jump.context(), expressions);
        while (variables.size() < needed) {
          variables.add(
              new Quantity(
                  "when._latched" + (variables.size() + 1),
                  Kind.DISCRETE,
                  "",
                  "a value that an event has latched",
                  report.origin("latched", when, jump.context()),
                  graph.zero(),
                  null,
                  List.of(),
                  false,
                  false,
                  false,
                  true));
        }
      }
    }
    return first + variables.size();
  }

  private static int count(List<Action> actions, Context context, Expressions expressions) {
    int[] count = {0};
    for (Action action : actions) {
      int calls = 0;
      for (Iterator<EObject> all = action.eAllContents(); all.hasNext(); ) {
        calls +=
            all.next() instanceof BuiltinCall call && call.getFunction() == Builtin.LATCHED ? 1 : 0;
      }
      if (calls > 0 && action instanceof ActionLoop loop) {
        expressions.forEach(
            loop.getIndex(),
            context,
            inner -> count[0] += count(loop.getActions(), inner, expressions));
      } else {
        count[0] += calls;
      }
    }
    return count[0];
  }

  List<Quantity> variables() {
    return variables;
  }

  /** Returns what the block in hand reads for {@code latched(value)}. */
  Node hold(Node value) {
    if (value.isConstant()) {
      return value;
    }
    held.putIfAbsent(value, first + held.size());
    return graph.variable(held.getOrDefault(value, first), Kind.DISCRETE);
  }

  /** Ends a block. Returns the values that it has latched, each with the position of its latch. */
  Map<Node, Integer> take() {
    Map<Node, Integer> taken = new LinkedHashMap<>(held);
    held.clear();
    return taken;
  }
}
