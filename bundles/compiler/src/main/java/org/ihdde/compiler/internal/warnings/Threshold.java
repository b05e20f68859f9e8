package org.ihdde.compiler.internal.warnings;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.ihdde.compiler.flat.FlatEvent;
import org.ihdde.compiler.flat.FlatModel;
import org.ihdde.compiler.flat.Node;
import org.ihdde.compiler.flat.Op;
import org.ihdde.solver.Variable;

/**
 * A surface whose crossing is enough to fire an event.
 *
 * @param excess zero on the surface, and positive where the condition holds
 * @param modes the value that each automaton or discrete must have for that, by its position
 */
record Threshold(FlatEvent event, AffineForm excess, Map<Integer, Double> modes) {
  /** Returns the thresholds of an event. A comparison that needs another to hold too is none. */
  static List<Threshold> of(FlatEvent event, Ranges ranges) {
    List<Threshold> thresholds = new ArrayList<>();
    if (isConditional(event)) {
      Node condition = event.trigger().nodes().get(0);
      Map<Integer, Double> modes = new HashMap<>();
      Deque<Node> pending = new ArrayDeque<>(List.of(withoutModes(event, condition, modes)));
      while (!pending.isEmpty()) {
        ranges.spend(1);
        Node node = pending.pop();
        if (node.op() == Op.OR) {
          pending.addAll(List.of(node.operand(0), node.operand(1)));
        } else {
          addComparison(node, event, modes, ranges, thresholds);
        }
      }
    }
    return thresholds;
  }

  static boolean isConditional(FlatEvent event) {
    return event.trigger() instanceof FlatEvent.When || event.trigger() instanceof FlatEvent.While;
  }

  /** Returns what is left of a condition without its tests of modes, which it notes. */
  private static Node withoutModes(FlatEvent event, Node condition, Map<Integer, Double> modes) {
    Node rest = condition;
    if (event.trigger() instanceof FlatEvent.While && rest.op() == Op.AND) {
      // The first operand says that the mode holds, and that no earlier guard does.
      Node mode = rest.operand(0);
      while (mode.op() == Op.AND) {
        mode = mode.operand(0);
      }
      noteMode(mode, modes);
      rest = rest.operand(1);
    }
    while (rest.op() == Op.AND) {
      if (noteMode(rest.operand(0), modes)) {
        rest = rest.operand(1);
      } else if (noteMode(rest.operand(1), modes)) {
        rest = rest.operand(0);
      } else {
        break;
      }
    }
    return rest;
  }

  private static boolean noteMode(Node test, Map<Integer, Double> modes) {
    boolean isMode =
        test.op() == Op.EQUAL && test.operand(0).op() == Op.VARIABLE && test.operand(1).isLiteral();
    if (isMode) {
      modes.put(test.operand(0).index(), test.operand(1).rounded());
    }
    return isMode;
  }

  private static void addComparison(
      Node node, FlatEvent event, Map<Integer, Double> modes, Ranges ranges, List<Threshold> all) {
    boolean negated = node.op() == Op.NOT;
    Node comparison = negated ? node.operand(0) : node;
    if (comparison.op() != Op.LESS && comparison.op() != Op.LESS_EQUAL) {
      return;
    }
    for (int i = 0; i < 2; i++) {
      Node branch = comparison.operand(i);
      if (branch.op() == Op.SIGN_BRANCH && comparison.operand(1 - i).is(0)) {
        double side = (i == 1) != negated ? 1 : -1;
        AffineForm.now(branch.operand(0), ranges)
            .ifPresent(form -> all.add(new Threshold(event, form.times(side), modes)));
      }
    }
  }

  /** Returns the positions among the event's targets of the states that the surface depends on. */
  List<Integer> resetStates(FlatModel model) {
    List<Integer> positions = new ArrayList<>();
    for (int i = 0; i < event.targets().size(); i++) {
      int target = event.targets().get(i);
      if (target < model.derivatives().size() && excess.weight(target) != 0) {
        positions.add(i);
      }
    }
    return positions;
  }

  /** Returns what is known of a variable as the event fires. */
  Extent before(int variable) {
    Double mode = modes.get(variable);
    if (mode != null) {
      return Extent.of(mode);
    }
    return excess.weight(variable) != 0 ? excess.rootIn(variable) : Extent.ANY;
  }

  /** Bounds how fast the excess grows, given what is known of the variables. */
  Extent rate(FlatModel model, Ranges ranges, IntFunction<Extent> variables) {
    return new AffineForm(excess.weights(), 0)
        .over(
            variable -> {
              if (variable < model.derivatives().size()) {
                return ranges.of(model.derivatives().get(variable).value(), variables);
              }
              boolean input = model.variables().get(variable).kind() == Variable.Kind.INPUT;
              return input ? Extent.ANY : Extent.ZERO;
            });
  }
}
