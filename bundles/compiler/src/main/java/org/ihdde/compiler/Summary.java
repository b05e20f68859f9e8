package org.ihdde.compiler;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.ihdde.compiler.flat.FlatDelay;
import org.ihdde.compiler.flat.FlatEvent;
import org.ihdde.compiler.flat.FlatModel;
import org.ihdde.compiler.flat.FlatSupply;
import org.ihdde.compiler.flat.FlatSwitch;
import org.ihdde.compiler.flat.Node;
import org.ihdde.compiler.flat.Op;
import org.ihdde.solver.Origin;

/** What kind of problem a model is. Each switch and delay is named by its first use. */
public final class Summary {
  /** What a delay's length or a switching function depends on. */
  public enum Dependence {
    /** Parameters only. No switch is constant. */
    CONSTANT,
    /** The time, inputs or disturbances, but not the solution. */
    TIME,
    /** States, discretes or modes. */
    STATE
  }

  private record Item(Origin origin, Dependence dependence) {}

  private final int states;
  private final List<Item> delays = new ArrayList<>();
  private final List<Item> switches = new ArrayList<>();
  private final List<Origin> timedEvents = new ArrayList<>();
  private final List<Origin> conditionalEvents = new ArrayList<>();
  private final List<Origin> transitions = new ArrayList<>();
  private final boolean neutral;
  private final boolean distributed;
  private final boolean impulsive;
  private final boolean hybrid;
  private final List<Origin> equations = new ArrayList<>();
  private final List<Origin> integrals = new ArrayList<>();

  Summary(FlatModel model) {
    states = model.derivatives().size();
    boolean readsSlope = false;
    FlatSupply supply = model.supply();
    supply
        .blocks()
        .forEach(block -> block.equations().forEach(each -> equations.add(each.origin())));
    supply
        .lives()
        .keySet()
        .forEach(node -> integrals.add(supply.integrals().get(node.index()).origin()));
    List<FlatDelay> discrete = new ArrayList<>(model.delays());
    discrete.removeAll(
        supply.markers().stream().map(model.delays()::get).collect(Collectors.toSet()));
    distributed = !supply.markers().isEmpty();
    for (FlatDelay delay : discrete) {
      Dependence dependence = delay.lag() != null ? Dependence.CONSTANT : of(delay.argument());
      delays.add(new Item(delay.origin(), dependence));
      for (Node reading : delay.readings()) {
        readsSlope |= reading.op() == Op.SLOPE_READING;
      }
    }
    boolean switched = false;
    for (FlatSwitch each : model.switches()) {
      switches.add(new Item(each.traits().origin(), of(each.function())));
      switched |= !each.traits().inHistory();
    }
    boolean jumps = false;
    for (FlatEvent event : model.events()) {
      if (!(event.trigger() instanceof FlatEvent.After)) {
        listOf(event.trigger()).add(event.origin());
      }
      for (int target : event.targets()) {
        jumps |= target < states;
        switched |= target >= states;
      }
    }
    neutral = readsSlope;
    impulsive = jumps;
    hybrid = switched;
  }

  private static Dependence of(Node node) {
    return node.followsState() ? Dependence.STATE : Dependence.TIME;
  }

  private List<Origin> listOf(FlatEvent.Trigger trigger) {
    if (trigger instanceof FlatEvent.While) {
      return transitions;
    }
    return trigger instanceof FlatEvent.When ? conditionalEvents : timedEvents;
  }

  /** Returns the class in words, such as "impulsive hybrid delay differential equation". */
  public String problemClass() {
    return (impulsive ? "impulsive " : "")
        + (hybrid ? "hybrid " : "")
        + (neutral ? "neutral " : "")
        + (distributed
            ? "distributed delay "
            : !delays.isEmpty() ? "delay " : equations.isEmpty() ? "ordinary " : "")
        + (equations.isEmpty() ? "differential equation" : "differential-algebraic equation");
  }

  /** Returns the number of states. */
  public int states() {
    return states;
  }

  /** Returns whether a derivative is read in the past. */
  public boolean neutral() {
    return neutral;
  }

  /** Returns the delays of one kind. Readings with the same lag are one delay. */
  public List<Origin> delays(Dependence dependence) {
    return select(delays, dependence);
  }

  /** Returns the switching functions of one kind, those of events and transitions included. */
  public List<Origin> switches(Dependence dependence) {
    return select(switches, dependence);
  }

  /** Returns the algebraic equations, in the order in which they are solved. */
  public List<Origin> algebraicEquations() {
    return List.copyOf(equations);
  }

  /** Returns the integrals that lie in no other. */
  public List<Origin> integrals() {
    return List.copyOf(integrals);
  }

  /** Returns the {@code at} and {@code every} events. */
  public List<Origin> timedEvents() {
    return List.copyOf(timedEvents);
  }

  /** Returns the {@code when} events. */
  public List<Origin> conditionalEvents() {
    return List.copyOf(conditionalEvents);
  }

  /** Returns the transitions of all automata. */
  public List<Origin> transitions() {
    return List.copyOf(transitions);
  }

  private static List<Origin> select(List<Item> items, Dependence dependence) {
    return items.stream()
        .filter(item -> item.dependence() == dependence)
        .map(Item::origin)
        .toList();
  }
}
