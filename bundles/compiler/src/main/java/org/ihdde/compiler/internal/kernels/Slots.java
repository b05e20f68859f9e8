package org.ihdde.compiler.internal.kernels;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ihdde.compiler.flat.Cone;
import org.ihdde.compiler.flat.FlatDelay;
import org.ihdde.compiler.flat.FlatModel;
import org.ihdde.compiler.flat.Graph;
import org.ihdde.compiler.flat.Node;
import org.ihdde.compiler.flat.Op;
import org.ihdde.solver.Variable;
import org.ihdde.solver.spi.Kernel;
import org.ihdde.solver.spi.Layout;

/** Gives a model's leaves their slots, and a slot to each largest term that is constant. */
final class Slots {
  private final FlatModel model;
  private final int switches;
  private final int inputs;
  private final Translation translation = new Translation();
  private final Layout withoutConstants;
  private final Map<Node, Integer> delays = new HashMap<>();
  private final Map<Node, Integer> constantSlots = new HashMap<>();
  private final List<Node> hoisted = new ArrayList<>();
  final Lookups lookups;
  final SuppliedSlots supplied;

  Slots(FlatModel model, int switches) {
    this.model = model;
    this.switches = switches;
    inputs =
        (int) model.variables().stream().filter(each -> each.kind() == Variable.Kind.INPUT).count();
    lookups = new Lookups(model.tables(), translation, this::reserve);
    int readings = 0;
    for (FlatDelay delay : model.delays()) {
      readings += delay.readings().size();
    }
    supplied = new SuppliedSlots(model.supply(), translation, layout(readings, 0, 0).supplied(0));
    withoutConstants = layout(readings, supplied.count(), 0);
    int reading = 0;
    for (FlatDelay delay : model.delays()) {
      delays.put(delay.past(), delays.size());
      for (Node node : delay.readings()) {
        translation.put(node, translation.slot(withoutConstants.reading(reading++)));
      }
    }
    for (int i = 0; i < model.switches().size(); i++) {
      Node branch = model.switches().get(i).branch();
      translation.put(branch, translation.slot(withoutConstants.branch(i)));
    }
  }

  /** Returns the layout, with the constants asked for so far, and then the start and stop times. */
  Layout layout() {
    return layout(
        withoutConstants.readings(),
        supplied.count(),
        model.parameters().size() + hoisted.size() + 2);
  }

  private Layout layout(int readings, int suppliedValues, int constants) {
    int states = model.derivatives().size();
    int discretes = model.variables().size() - states - inputs;
    return new Layout(
        states,
        discretes,
        inputs,
        readings,
        suppliedValues,
        model.delays().size(),
        switches,
        constants);
  }

  Translation translation() {
    return translation;
  }

  /** Returns the constants that follow the parameters. */
  List<Node> hoisted() {
    return hoisted;
  }

  /** Returns the slot of a constant node. */
  int constant(Node node) {
    if (node.op() == Op.PARAMETER) {
      return withoutConstants.constant(node.index());
    }
    int next = withoutConstants.constant(model.parameters().size() + hoisted.size());
    Integer known = constantSlots.putIfAbsent(node, next);
    if (known != null) {
      return known;
    }
    hoisted.add(node);
    return next;
  }

  /** Returns the first of some new constant slots, which start as zero. */
  int reserve(int count) {
    int first = withoutConstants.constant(model.parameters().size() + hoisted.size());
    hoisted.addAll(Collections.nCopies(count, model.zero()));
    return first;
  }

  /** Returns a value in terms of slots, or {@link Kernel#DORMANT} while it is not live. */
  Node whileLive(Node live, Node value) {
    Node dormant = translation.graph().number(Kernel.DORMANT);
    return translation.graph().choose(holds(live), translate(List.of(value)).get(0), dormant);
  }

  /** Returns a condition in terms of slots, as 0 or 1 even where it is undefined. */
  Node holds(Node condition) {
    Node value = translate(List.of(condition)).get(0);
    return condition.isPartial()
        ? translation.graph().equal(value, translation.graph().one())
        : value;
  }

  /** Returns values in terms of slots. */
  List<Node> translate(List<Node> values) {
    for (Node node : Cone.of(values, this::needsOperands)) {
      if (!translation.has(node)) {
        translation.put(node, translate(node));
      }
    }
    return translation.get(values);
  }

  private boolean needsOperands(Node node) {
    return !node.isConstant() && !node.op().isSupplied() && !translation.has(node);
  }

  private Node translate(Node node) {
    if (node.isConstant() && !node.isNumber()) {
      return translation.slot(constant(node));
    }
    return switch (node.op()) {
      case VARIABLE -> translation.slot(node.index());
      case COEFFICIENT -> lookups.translate(node);
      case TIME -> translation.slot(withoutConstants.time());
      case FIRING -> translation.slot(withoutConstants.firing());
      case BEFORE_START ->
          translation.slot(
              node.isInIntegrand()
                  ? supplied.beforeStart(node.operand(0))
                  : withoutConstants.beforeStart(
                      Objects.requireNonNull(delays.get(node.operand(0)))));
      case DISTURBANCE -> translate(model.disturbances().get(node.index()).value());
      case SQRT, POWER, ASIN, ACOS ->
          node.isNumber() || !node.operand(0).isContinuous()
              ? translation.copy(node)
              : withinDomain(node);
      default -> translation.copy(node);
    };
  }

  /**
   * Copies a function whose argument is kept in its domain, by {@link Layout#domainFloor()}. A held
   * branch or the solver's own error may take it outside where the solution never goes.
   */
  private Node withinDomain(Node node) {
    Graph graph = translation.graph();
    Node x = translation.get(node.operand(0));
    Node floor = translation.slot(withoutConstants.domainFloor());
    if (node.op() == Op.POWER) {
      Node exponent = translation.get(node.operand(1));
      Node whole = graph.equal(graph.apply(Op.FLOOR, exponent), exponent);
      Node least = graph.choose(whole, graph.number(Double.NEGATIVE_INFINITY), floor);
      return translation.copy(node, whole.is(1) ? x : graph.apply(Op.MAX, x, least), exponent);
    }
    if (node.op() == Op.SQRT) {
      return translation.copy(node, graph.apply(Op.MAX, x, floor));
    }
    Node most = graph.subtract(graph.one(), floor);
    return translation.copy(
        node, graph.apply(Op.MIN, graph.apply(Op.MAX, x, graph.negate(most)), most));
  }
}
