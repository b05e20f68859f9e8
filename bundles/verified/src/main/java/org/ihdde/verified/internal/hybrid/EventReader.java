package org.ihdde.verified.internal.hybrid;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import org.ihdde.compiler.flat.FlatEvent;
import org.ihdde.compiler.flat.Node;
import org.ihdde.compiler.flat.Op;
import org.ihdde.solver.Origin;
import org.ihdde.solver.SolverException.Reason;
import org.ihdde.verified.internal.hybrid.BranchSelection.SideRule;
import org.ihdde.verified.internal.symbolic.Term;

/**
 * Evaluates the conditions and actions of events under one rule for the sides.
 *
 * <p>While the solution slides, a number such as {@code sign(x)} is a mixture of its two branches.
 * No proof here covers an event that reads such a number, so that is refused.
 */
final class EventReader {
  private final HybridSystem system;
  private final SymbolicState instant;
  private final SideRule rule;
  private final BiPredicate<Term, Origin> isMixed;
  private final List<BranchSelection> selections = new ArrayList<>();
  private final BranchSelection selection;

  /** Takes a test for the surfaces whose two sides share the time. */
  EventReader(
      HybridSystem system,
      SymbolicState instant,
      SideRule rule,
      BiPredicate<Term, Origin> isMixed) {
    this.system = system;
    this.instant = instant;
    this.rule = rule;
    this.isMixed = isMixed;
    selection = select(rule);
  }

  private BranchSelection select(SideRule sides) {
    BranchSelection fresh = new BranchSelection(system, instant, sides);
    selections.add(fresh);
    return fresh;
  }

  /** Returns all selections on which the answers so far depend. */
  List<BranchSelection> selections() {
    return selections;
  }

  /** Returns the events whose conditions hold. */
  BitSet holding() {
    BitSet holding = new BitSet();
    List<FlatEvent> events = system.model().events();
    for (int i = 0; i < events.size(); i++) {
      holding.set(i, !Timetable.isTimed(events.get(i)) && holds(events.get(i)));
    }
    return holding;
  }

  boolean holds(FlatEvent event) {
    Node condition = event.trigger().nodes().get(0);
    boolean holds = !selection.translate(condition, event.origin()).isZero();
    if (!selection.touched().isEmpty()) {
      requireUnmixed(comparedNumbers(condition), event.origin());
    }
    return holds;
  }

  /**
   * Returns the rule for an event's action: the switches of its condition keep their branches, and
   * all others go by their values. So {@code when floor(x) != k { k := floor(x) }} follows x down.
   */
  SideRule sidesReadBy(FlatEvent event) {
    record Edge(Node branch, Term surface) {}
    Map<Edge, Integer> sides = new HashMap<>();
    SideRule recording =
        (surface, branch, origin) -> {
          int side = rule.side(surface, branch, origin);
          sides.put(new Edge(branch, surface), side);
          return side;
        };
    new BranchSelection(system, instant, recording)
        .translate(event.trigger().nodes().get(0), event.origin());
    return (surface, branch, origin) -> sides.getOrDefault(new Edge(branch, surface), 0);
  }

  /** Returns the values that an event assigns. */
  List<Term> valuesOf(FlatEvent event) {
    List<Term> values =
        event.values().stream().map(node -> selection.translate(node, event.origin())).toList();
    requireUnmixed(event.values(), event.origin());
    return values;
  }

  /** Of {@code x > 0} that is {@code x}, and of {@code sign(x) > 0.5} it is both operands. */
  private List<Node> comparedNumbers(Node condition) {
    List<Node> numbers = new ArrayList<>();
    Set<Node> seen = new HashSet<>();
    Deque<Node> pending = new ArrayDeque<>(List.of(condition));
    while (!pending.isEmpty()) {
      Node node = pending.pop();
      if (!selection.hasTranslated(node) || !seen.add(node)) {
        continue;
      }
      boolean ordering = node.op() == Op.LESS || node.op() == Op.LESS_EQUAL;
      for (int i = 0; i < node.arity(); i++) {
        Node operand = node.operand(i);
        if (ordering && operand.op() == Op.SIGN_BRANCH && node.operand(1 - i).is(0)) {
          numbers.add(operand.operand(0));
        } else {
          (ordering || node.op() == Op.EQUAL ? numbers : pending).add(operand);
        }
      }
    }
    return numbers;
  }

  private void requireUnmixed(List<Node> numbers, Origin origin) {
    for (Term surface : selection.touched()) {
      if (!isMixed.test(surface, origin)) {
        continue;
      }
      BranchSelection above = select(forcing(surface, 1));
      BranchSelection below = select(forcing(surface, -1));
      for (Node number : numbers) {
        Term value = selection.translate(number, origin);
        if (!above.translate(number, origin).minus(value).isMultipleOf(surface)
            || !below.translate(number, origin).minus(value).isMultipleOf(surface)) {
          throw new ProofFailure(
              Reason.UNSUITABLE_METHOD,
              "an event reads a value that jumps across a surface on which the solution slides",
              origin);
        }
      }
    }
  }

  private SideRule forcing(Term forced, int side) {
    return (surface, branch, origin) ->
        surface.equals(forced) ? side : rule.side(surface, branch, origin);
  }
}
