package org.ihdde.compiler.internal.kernels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ihdde.compiler.flat.Cone;
import org.ihdde.compiler.flat.FlatIntegral;
import org.ihdde.compiler.flat.FlatSupply;
import org.ihdde.compiler.flat.Node;
import org.ihdde.compiler.flat.Op;

/**
 * The slots that the solver supplies: the algebraic variables, the integrals, and what stands
 * inside integrands. For the bounds, it also knows the formulas behind those that kernels read.
 */
final class SuppliedSlots {
  private final Translation translation;
  private final int first;
  private final Map<Node, Integer> slots = new HashMap<>();
  private final List<Node> outermost;

  /** What any integrand reads at each time. They take turns, and so can share their slots. */
  private final Map<Node, List<Node>> readings = new LinkedHashMap<>();

  /** For a slot, the {@link Op#SUPPLIED} that stands for it in formulas. */
  private final Map<Node, Node> annotations = new HashMap<>();

  private int count;

  /** Numbers the slots from one on, and tells the translation. */
  SuppliedSlots(FlatSupply supply, Translation translation, int first) {
    this.translation = translation;
    this.first = first;
    outermost = List.copyOf(supply.lives().keySet());
    supply.algebraics().forEach(each -> add(each.node()));
    outermost.forEach(this::add);
    outermost.forEach(node -> addItems(supply.integrals().get(node.index()), supply));
    readings.forEach(
        (past, values) -> {
          slots.put(past, first + count);
          values.forEach(this::add);
          // The flag for times before the start.
          count++;
        });
  }

  private void add(Node node) {
    if (!slots.containsKey(node)) {
      slots.put(node, first + count);
      translation.put(node, translation.slot(first + count++));
    }
  }

  private void addItems(FlatIntegral integral, FlatSupply supply) {
    add(integral.variable());
    integral.ends().forEach(this::add);
    for (FlatIntegral.Item item : integral.items()) {
      if (item instanceof FlatIntegral.Delay delay) {
        List<Node> known = readings.computeIfAbsent(delay.node(), past -> new ArrayList<>());
        delay.readings().stream().filter(reading -> !known.contains(reading)).forEach(known::add);
      } else if (!slots.containsKey(item.node())) {
        add(item.node());
        if (item instanceof FlatIntegral.Nested) {
          addItems(supply.integrals().get(item.node().index()), supply);
        }
      }
    }
  }

  int count() {
    return count;
  }

  /** Returns the integrals that lie in no other, in the order of their slots. */
  List<Node> outermost() {
    return outermost;
  }

  /**
   * Returns the slot of a node; for an {@link Op#PAST} in an integrand, that of its first reading.
   */
  int of(Node node) {
    return Objects.requireNonNull(slots.get(node));
  }

  /** Returns what is read at a time in an integrand, in the order of the slots. */
  List<Node> readings(Node past) {
    return Objects.requireNonNull(readings.get(past));
  }

  /** Returns the slot that is 1 while such a time lies before the start. */
  int beforeStart(Node past) {
    return of(past) + readings(past).size();
  }

  /** Gives a supplied value the formula of its error, and all else that it depends on. */
  void annotate(Node value, Node error, Node rest) {
    Node slot = translation.get(value);
    annotations.put(slot, translation.graph().apply(Op.SUPPLIED, slot, error, rest));
  }

  /** Returns results in terms of slots, with the supplied ones annotated. */
  List<Node> annotated(List<Node> results) {
    if (annotations.isEmpty()) {
      return results;
    }
    Map<Node, Node> copies = new HashMap<>();
    for (Node node : Cone.of(results)) {
      Node[] operands = new Node[node.arity()];
      Arrays.setAll(operands, k -> copies.get(node.operand(k)));
      copies.put(
          node,
          operands.length == 0
              ? annotations.getOrDefault(node, node)
              : translation.graph().apply(node.op(), operands));
    }
    return results.stream().map(result -> Objects.requireNonNull(copies.get(result))).toList();
  }
}
