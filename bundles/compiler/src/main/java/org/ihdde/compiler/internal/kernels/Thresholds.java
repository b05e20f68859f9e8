package org.ihdde.compiler.internal.kernels;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ihdde.compiler.flat.Cone;
import org.ihdde.compiler.flat.FlatEvent;
import org.ihdde.compiler.flat.FlatModel;
import org.ihdde.compiler.flat.FlatSwitch;
import org.ihdde.compiler.flat.Graph;
import org.ihdde.compiler.flat.Node;
import org.ihdde.compiler.flat.Op;
import org.ihdde.solver.Origin;
import org.ihdde.solver.spi.Switch;
import org.jspecify.annotations.Nullable;

/**
 * Merges the switches of many events such as {@code when x > 0.3}, which compare one quantity with
 * different numbers, into one switch with a level for each. Steps and instants then do not grow
 * with their number.
 *
 * <p>A level belongs to the piece above it, which suits {@code <} and {@code >=}. The other two
 * comparisons become levels of the negated quantity.
 */
final class Thresholds {
  /** Fewer switches than this cost little. */
  private static final int LEAST = 64;

  /** Levels this close, for their size, may be one instant. Those stay switches of their own. */
  private static final double CLOSE = 1e-9;

  private record Compared(Node quantity, boolean negated) {}

  private record Level(FlatSwitch source, double value) {}

  /** A merged switch, which takes the place of the first of its sources. */
  private record Merged(Compared compared, List<Level> levels) {}

  /** The branch that is the last below a level, in the switch at a position. */
  private record Rank(int position, int branch) {}

  private final List<FlatSwitch> switches = new ArrayList<>();
  private final Map<Integer, Merged> merged = new HashMap<>();
  private final Map<Node, Rank> ranks = new HashMap<>();

  Thresholds(FlatModel model) {
    Map<Node, Merged> homes = new HashMap<>();
    if (model.switches().size() >= LEAST && allowsRenumbering(model)) {
      for (Map.Entry<Compared, List<Level>> group : candidates(model).entrySet()) {
        Merged one = new Merged(group.getKey(), distinct(group.getValue()));
        if (one.levels().size() >= LEAST) {
          one.levels().forEach(level -> homes.put(level.source().branch(), one));
        }
      }
    }
    for (FlatSwitch each : model.switches()) {
      Merged home = homes.get(each.branch());
      if (home == null) {
        switches.add(each);
      } else if (!ranks.containsKey(each.branch())) {
        for (int i = 0; i < home.levels().size(); i++) {
          ranks.put(home.levels().get(i).source().branch(), new Rank(switches.size(), i));
        }
        merged.put(switches.size(), home);
        switches.add(new FlatSwitch(each.branch(), each.live(), traits(each.traits(), home)));
      }
    }
  }

  /** Blocks know switches by their positions, and so does a saved past that a switch reads. */
  private static boolean allowsRenumbering(FlatModel model) {
    List<Node> functions = new ArrayList<>();
    model.switches().forEach(each -> functions.add(each.function()));
    model.delays().forEach(delay -> functions.add(delay.argument()));
    for (Node node : Cone.of(functions)) {
      if (node.op().isReading()) {
        return false;
      }
    }
    return model.supply().blocks().isEmpty();
  }

  private static Map<Compared, List<Level>> candidates(FlatModel model) {
    List<Node> others = new ArrayList<>();
    Map<Node, Boolean> negated = new HashMap<>();
    for (FlatEvent event : model.events()) {
      others.addAll(event.values());
      Node sign =
          event.trigger() instanceof FlatEvent.When when && when.initially() == null
              ? signOf(when.condition())
              : null;
      if (sign == null) {
        others.addAll(event.trigger().nodes());
      } else {
        boolean wanted = isNegated(event.trigger().nodes().get(0));
        if (negated.computeIfAbsent(sign, key -> wanted) != wanted) {
          others.add(sign);
        }
      }
    }
    model.derivatives().forEach(derivative -> others.add(derivative.value()));
    model.outputs().forEach(output -> others.add(output.value()));
    model.switches().forEach(each -> Collections.addAll(others, each.live(), each.function()));
    model.delays().forEach(delay -> Collections.addAll(others, delay.live(), delay.past()));
    model.corners().forEach(corner -> Collections.addAll(others, corner.live(), corner.function()));
    Cone used = Cone.of(others);

    Map<Compared, List<Level>> groups = new LinkedHashMap<>();
    for (FlatSwitch each : model.switches()) {
      Boolean flipped = negated.get(each.branch());
      Node function = each.function();
      boolean sum = function.op() == Op.ADD;
      if (flipped == null
          || used.positionOf(each.branch()) >= 0
          || each.traits().delay() >= 0
          || !(sum || function.op() == Op.SUBTRACT)) {
        continue;
      }
      int place = sum && function.operand(0).isNumber() ? 0 : 1;
      double level = (sum == flipped ? 1 : -1) * function.operand(place).rounded();
      if (function.operand(place).isNumber() && Double.isFinite(level)) {
        groups
            .computeIfAbsent(
                new Compared(function.operand(1 - place), flipped), key -> new ArrayList<>())
            .add(new Level(each, level));
      }
    }
    return groups;
  }

  /** Returns the branch of a condition that does nothing but compare it with zero. */
  private static @Nullable Node signOf(Node condition) {
    for (int k = 0; k < 2 && (condition.op() == Op.LESS || condition.op() == Op.LESS_EQUAL); k++) {
      if (condition.operand(k).op() == Op.SIGN_BRANCH && condition.operand(1 - k).is(0)) {
        return condition.operand(k);
      }
    }
    return null;
  }

  /** Returns whether a condition is {@code >} or {@code <=}. */
  private static boolean isNegated(Node condition) {
    return (condition.op() == Op.LESS) == condition.operand(0).is(0);
  }

  private static List<Level> distinct(List<Level> levels) {
    levels.sort(Comparator.comparingDouble(Level::value));
    List<Level> kept = new ArrayList<>();
    for (Level level : levels) {
      double last = kept.isEmpty() ? Double.NEGATIVE_INFINITY : kept.get(kept.size() - 1).value();
      if (level.value() - last > CLOSE * Math.abs(level.value())) {
        kept.add(level);
      }
    }
    return kept;
  }

  private static Switch traits(Switch first, Merged merged) {
    double[] levels = merged.levels().stream().mapToDouble(Level::value).toArray();
    Origin place = first.origin();
    String text = place.text() + ", or one of " + (levels.length - 1) + " like it";
    Origin origin = new Origin(text, place.file(), place.line(), place.column());
    return new Switch(origin, true, false, first.affineInTime(), -1, false, false, true, levels);
  }

  /** Returns the switches that are left. Only the traits of a merged one are its own. */
  List<FlatSwitch> switches() {
    return List.copyOf(switches);
  }

  /** Returns the function of the switch at a position, in terms of slots. */
  Node function(Slots slots, int position) {
    Merged one = merged.get(position);
    if (one == null) {
      return slots.whileLive(switches.get(position).live(), switches.get(position).function());
    }
    Node quantity = slots.translate(List.of(one.compared().quantity())).get(0);
    return one.compared().negated() ? slots.translation().graph().negate(quantity) : quantity;
  }

  /** Returns a condition in terms of slots, or null if its switch has not been merged. */
  @Nullable Node translate(Slots slots, Node condition) {
    Rank rank = ranks.get(signOf(condition));
    if (rank == null) {
      return null;
    }
    Graph graph = slots.translation().graph();
    Node branch = slots.translation().slot(slots.layout().branch(rank.position()));
    Node between = graph.number(rank.branch() + 0.5);
    // Whichever way it is negated, a strict comparison holds below the level.
    return condition.op() == Op.LESS
        ? graph.apply(Op.LESS, branch, between)
        : graph.apply(Op.LESS, between, branch);
  }
}
