package org.ihdde.compiler.internal.warnings;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.ihdde.compiler.flat.FlatEvent;
import org.ihdde.compiler.flat.FlatModel;
import org.ihdde.compiler.flat.Node;
import org.ihdde.compiler.flat.Op;
import org.ihdde.solver.Origin;

/**
 * Finds events such as {@code when s < 0 { s := 0 }}. They put a state on the surface where it
 * already is, and change nothing that would keep it from going on through.
 */
final class LeakingClamps {
  /** An event that sets a state to its own threshold. */
  private record Clamp(Threshold threshold, int state) {}

  private final FlatModel model;
  private final Ranges ranges;
  private final BiConsumer<Origin, String> report;

  /** The bounds that the modeller has given the states by such events. */
  private final Map<Integer, Extent> bounds = new HashMap<>();

  /** The events whose conditions read each variable. */
  private final Map<Integer, List<FlatEvent>> readers = new HashMap<>();

  LeakingClamps(FlatModel model, Ranges ranges, BiConsumer<Origin, String> report) {
    this.model = model;
    this.ranges = ranges;
    this.report = report;
  }

  void check() {
    List<Clamp> clamps = new ArrayList<>();
    for (FlatEvent event : model.events()) {
      if (!event.stops() && event.targets().stream().anyMatch(this::isState)) {
        Threshold.of(event, ranges).forEach(threshold -> addClamps(threshold, clamps));
      }
    }
    if (!clamps.isEmpty()) {
      indexReaders();
      clamps.forEach(this::check);
    }
  }

  private boolean isState(int variable) {
    return variable < model.derivatives().size();
  }

  private void addClamps(Threshold threshold, List<Clamp> clamps) {
    for (int position : threshold.resetStates(model)) {
      int state = threshold.event().targets().get(position);
      if (staysOnSurface(threshold, state, threshold.event().values().get(position))) {
        clamps.add(new Clamp(threshold, state));
        Extent level = threshold.excess().rootIn(state);
        Extent known = bounds.getOrDefault(state, Extent.ANY);
        bounds.put(
            state,
            threshold.excess().weight(state) > 0
                ? new Extent(known.lower(), level.upper())
                : new Extent(level.lower(), known.upper()));
      }
    }
  }

  /** The value is the threshold itself, or something like {@code max(s, 0)} that is so there. */
  private boolean staysOnSurface(Threshold threshold, int state, Node value) {
    AffineForm excess = threshold.excess();
    return AffineForm.now(value, ranges)
        .map(form -> excess.substitute(state, form).isZero())
        .orElseGet(
            () -> {
              Extent level = excess.rootIn(state);
              return level.isPoint() && ranges.of(value, threshold::before).equals(level);
            });
  }

  private void indexReaders() {
    for (FlatEvent event : model.events()) {
      if (Threshold.isConditional(event)) {
        ranges.variablesIn(event.trigger().nodes()).stream()
            .forEach(each -> readers.computeIfAbsent(each, key -> new ArrayList<>()).add(event));
      }
    }
  }

  private void check(Clamp clamp) {
    Threshold threshold = clamp.threshold();
    Map<Integer, Extent> changes = changes(clamp);
    IntFunction<Extent> after = variable -> changes.getOrDefault(variable, before(clamp, variable));
    List<Node> rates =
        threshold.excess().weights().keySet().stream()
            .filter(this::isState)
            .map(this::rate)
            .toList();
    BitSet causes = ranges.variablesIn(rates);
    if (isAnsweredByAnother(clamp, changes, causes)) {
      return;
    }
    String state = name(clamp.state());
    boolean isFloor = threshold.excess().weight(clamp.state()) < 0;
    String test = state + (isFloor ? " <= bound" : " >= bound");
    String limit = isFloor ? "max" : "min";
    Function<IntFunction<Extent>, Extent> push = known -> threshold.rate(model, ranges, known);
    if (changes.keySet().stream().noneMatch(causes::get)) {
      if (leaks(push, rates, clamp, after)) {
        // A bound is fixed in a run, so it cannot replace a threshold that another state moves.
        String bound =
            threshold.excess().weights().size() > 1
                ? ""
                : "write 'bound %s %s ...' instead, or ".formatted(state, isFloor ? ">=" : "<=");
        warn(
            clamp,
            bound
                + "limit the derivative, as in %s' = if %s then %s(rate, 0) else rate"
                    .formatted(state, test, limit));
      }
    } else if (push.apply(after).equals(Extent.ZERO) && rate(clamp.state()).op() == Op.VARIABLE) {
      // An inelastic stop: the speed is set to zero, but the force still acts.
      int speed = rate(clamp.state()).index();
      if (isState(speed) && forceLeaks(clamp, speed, changes, after)) {
        warn(
            clamp,
            "limit the derivative, as in %s' = if %s then %s(rate, 0) else rate"
                .formatted(name(speed), test, limit));
      }
    }
  }

  private boolean forceLeaks(
      Clamp clamp, int speed, Map<Integer, Extent> changes, IntFunction<Extent> after) {
    List<Node> force = List.of(rate(speed));
    BitSet causes = ranges.variablesIn(force);
    double outward = clamp.threshold().excess().weight(clamp.state());
    return changes.keySet().stream().noneMatch(each -> each != speed && causes.get(each))
        && !isAnsweredByAnother(clamp, changes, causes)
        && leaks(known -> ranges.of(rate(speed), known).times(outward), force, clamp, after);
  }

  /** Returns the new values of the other variables that the event changes. */
  private Map<Integer, Extent> changes(Clamp clamp) {
    FlatEvent event = clamp.threshold().event();
    Map<Integer, Extent> changes = new HashMap<>();
    for (int i = 0; i < event.targets().size(); i++) {
      int target = event.targets().get(i);
      Extent value = ranges.of(event.values().get(i), variable -> before(clamp, variable));
      if (target != clamp.state() && !(value.isPoint() && value.equals(before(clamp, target)))) {
        changes.put(target, value);
      }
    }
    return changes;
  }

  private Extent before(Clamp clamp, int variable) {
    Extent known = clamp.threshold().before(variable);
    return known.isPoint() ? known : bounds.getOrDefault(variable, Extent.ANY);
  }

  /** Tells whether another event may fire at that instant, and stop the run or change the rate. */
  private boolean isAnsweredByAnother(Clamp clamp, Map<Integer, Extent> changes, BitSet causes) {
    List<FlatEvent> others = new ArrayList<>();
    changes.keySet().forEach(each -> others.addAll(readers.getOrDefault(each, List.of())));
    for (FlatEvent other : readers.getOrDefault(clamp.state(), List.of())) {
      if (hasSwitchThere(other.trigger().nodes(), clamp, variable -> before(clamp, variable))) {
        others.add(other);
      }
    }
    ranges.spend(others.size());
    return others.stream()
        .filter(other -> !other.equals(clamp.threshold().event()))
        .anyMatch(
            other ->
                other.stops()
                    || other.targets().stream()
                        .anyMatch(each -> each == clamp.state() || causes.get(each)));
  }

  /** A switch on the bound may be there to hold the state, so only a sure push counts then. */
  private boolean leaks(
      Function<IntFunction<Extent>, Extent> push,
      List<Node> rates,
      Clamp clamp,
      IntFunction<Extent> after) {
    if (!hasSwitchThere(rates, clamp, after)) {
      return push.apply(after).upper() > 0;
    }
    double level = after.apply(clamp.state()).lower();
    double outward = Math.signum(clamp.threshold().excess().weight(clamp.state()));
    Extent beyond = Extent.of(level + outward * Math.ulp(level));
    return push.apply(after).lower() > 0
        && push.apply(each -> each == clamp.state() ? beyond : after.apply(each)).lower() > 0;
  }

  /** Tells whether a switch on the clamped state may change at its bound. */
  private boolean hasSwitchThere(List<Node> roots, Clamp clamp, IntFunction<Extent> variables) {
    for (Node node : ranges.cone(roots)) {
      if (node.op().isBranch()
          && ranges.variablesIn(List.of(node)).get(clamp.state())
          && (node.op() == Op.FLOOR_BRANCH || ranges.of(node.operand(0), variables).holds(0))) {
        return true;
      }
    }
    return false;
  }

  private Node rate(int state) {
    return model.derivatives().get(state).value();
  }

  private String name(int variable) {
    return model.variables().get(variable).name();
  }

  private void warn(Clamp clamp, String remedy) {
    Origin origin = clamp.threshold().event().origin();
    report.accept(
        origin,
        ("'%s' does not hold '%s' at its bound: an event acts for an instant, and the equation then"
                + " carries '%2$s' on through; %3$s")
            .formatted(origin.text(), name(clamp.state()), remedy));
  }
}
