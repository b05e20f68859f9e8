package org.ihdde.compiler.internal.lowering;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.ihdde.compiler.flat.Cone;
import org.ihdde.compiler.flat.FlatDelay;
import org.ihdde.compiler.flat.FlatEvent;
import org.ihdde.compiler.flat.FlatIntegral;
import org.ihdde.compiler.flat.FlatSwitch;
import org.ihdde.compiler.flat.Graph;
import org.ihdde.compiler.flat.Node;
import org.ihdde.compiler.flat.Op;
import org.ihdde.compiler.internal.analysis.Liveness;
import org.ihdde.solver.spi.Switch;

/** The switches and delays that a model's equations and events use, and when each is live. */
final class Inventory {
  private static final int LONGEST_TEST = 200;

  private static final Comparator<Node> BY_VARIABLE =
      Comparator.comparing(Node::op).thenComparingInt(Node::index);

  private final Graph graph;
  private final Budget budget;
  private final List<FlatSwitch> switches = new ArrayList<>();
  private final List<FlatDelay> delays = new ArrayList<>();
  private final Map<Node, Node> integrals = new LinkedHashMap<>();

  /**
   * Takes stock.
   *
   * @param always the derivatives and outputs
   */
  Inventory(Graph graph, Budget budget, Values values, List<Node> always, List<FlatEvent> events) {
    this.graph = graph;
    this.budget = budget;
    Map<Node, Switches.Uses> switchUses = values.switches.uses();
    Map<Node, Delays.Use> delayUses = values.delays.uses();
    Liveness liveness =
        liveness(graph, always, events, delayUses.keySet(), node -> !node.isConstant());
    Cone cone = liveness.cone();
    // The solver relates a switch to the time that it is read at, even if nothing is read there.
    Map<Node, Node> shifts = new HashMap<>();
    for (Map.Entry<Node, Switches.Uses> entry : switchUses.entrySet()) {
      if (entry.getValue().time().op() == Op.PAST) {
        shifts.put(entry.getKey(), entry.getValue().time());
      }
    }
    liveness.spread(node -> node.op() == Op.PAST || node.op().isSupplied(), shifts);

    Map<Node, List<Node>> readings = new HashMap<>();
    for (Node node : cone) {
      boolean reading = node.op().isReading();
      if (reading && !liveness.of(node).is(0)) {
        readings.computeIfAbsent(node.operand(0), past -> new ArrayList<>()).add(node);
      }
    }
    Map<Node, Integer> positions = new HashMap<>();
    // An argument that depends on an algebraic variable may need any of the other delays.
    for (boolean last : new boolean[] {false, true}) {
      for (Node node : cone) {
        Delays.Use use = delayUses.get(node);
        if (use != null && node.readsAlgebraic() == last && !liveness.of(node).is(0)) {
          positions.put(node, delays.size());
          addDelay(node, use, liveness.of(node), readings.getOrDefault(node, new ArrayList<>()));
        }
      }
    }
    for (Node node : cone) {
      Node live = liveness.of(node);
      Switches.Uses uses = switchUses.get(node);
      if (uses != null && !live.is(0)) {
        addSwitch(
            node,
            uses,
            live,
            positions.getOrDefault(uses.time(), -1),
            values.switches.levels(node));
      } else if (node.op() == Op.INTEGRAL && !live.is(0)) {
        integrals.put(node, live);
      }
    }
  }

  /**
   * Returns the uses by the equations and events, which have yet to be spread.
   *
   * @param others further nodes that the cone must hold
   * @param opens whether the cone takes in a node's operands
   */
  static Liveness liveness(
      Graph graph,
      List<Node> always,
      List<FlatEvent> events,
      Collection<Node> others,
      Predicate<Node> opens) {
    List<Node> unconditional = new ArrayList<>(always);
    List<Node> roots = new ArrayList<>(others);
    for (FlatEvent event : events) {
      unconditional.addAll(event.trigger().nodes());
      roots.addAll(event.values());
    }
    roots.addAll(unconditional);
    Liveness liveness = new Liveness(graph, Cone.of(roots, opens));
    for (Node node : unconditional) {
      liveness.use(node, graph.one());
    }
    for (int i = 0; i < events.size(); i++) {
      Node firing = graph.equal(graph.apply(Op.FIRING), graph.number(i));
      for (Node value : events.get(i).values()) {
        liveness.use(value, firing);
      }
    }
    return liveness;
  }

  private void addDelay(Node past, Delays.Use use, Node live, List<Node> readings) {
    readings.sort(BY_VARIABLE);
    Node lag = use.lag() != null && use.lag().isConstant() ? use.lag() : null;
    // Reading at a constant lag is safe, and cheaper than a long test of whether it is needed.
    Node when = lag != null && live.arity() > 0 && isLong(live) ? graph.one() : live;
    budget.compileSeparately(List.of(when, past), use.place().source(), use.place().context());
    delays.add(new FlatDelay(use.origin(), past, lag, when, List.copyOf(readings)));
  }

  private static boolean isLong(Node condition) {
    int[] opened = {0};
    Cone.of(List.of(condition), node -> !node.op().isSupplied() && opened[0]++ < LONGEST_TEST);
    return opened[0] > LONGEST_TEST;
  }

  private void addSwitch(Node branch, Switches.Uses uses, Node live, int delay, double[] levels) {
    boolean whole = branch.op() != Op.SIGN_BRANCH;
    boolean affine = branch.operand(0).isAffineInTime();
    Switch traits =
        new Switch(
            uses.first(),
            whole,
            uses.kink(),
            affine,
            delay,
            uses.inHistory(),
            false,
            false,
            levels);
    switches.add(new FlatSwitch(branch, live, traits));
  }

  List<FlatSwitch> switches() {
    return List.copyOf(switches);
  }

  List<FlatDelay> delays() {
    return List.copyOf(delays);
  }

  /** Returns the integrals that lie in no other, each with the condition under which it is live. */
  Map<Node, Node> integrals() {
    return Collections.unmodifiableMap(integrals);
  }

  /**
   * Returns the positions of the delays that some values and the events use only at limits of
   * integrals.
   */
  List<Integer> markers(List<Node> always, List<FlatEvent> events) {
    if (integrals.isEmpty()) {
      return List.of();
    }
    List<Node> roots = new ArrayList<>(always);
    for (FlatEvent event : events) {
      roots.addAll(event.trigger().nodes());
      roots.addAll(event.values());
    }
    for (Node integral : integrals.keySet()) {
      IntStream.range(0, integral.arity())
          .filter(k -> k != FlatIntegral.AT_LIMITS)
          .mapToObj(integral::operand)
          .forEach(roots::add);
    }
    Cone used = Cone.of(roots, node -> node.op() != Op.INTEGRAL);
    return IntStream.range(0, delays.size())
        .filter(d -> used.positionOf(delays.get(d).past()) < 0)
        .boxed()
        .toList();
  }
}
