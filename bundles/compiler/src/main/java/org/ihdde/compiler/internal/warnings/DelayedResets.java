package org.ihdde.compiler.internal.warnings;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.ihdde.compiler.flat.FlatEvent;
import org.ihdde.compiler.flat.FlatModel;
import org.ihdde.compiler.flat.FlatSwitch;
import org.ihdde.compiler.flat.Node;
import org.ihdde.compiler.flat.Op;
import org.ihdde.solver.Origin;

/**
 * Finds tests such as {@code v(t - lag) >= 1} beside {@code when v >= 1 { v := 0 }}. The past holds
 * the value after the reset, so such a test never changes.
 */
final class DelayedResets {
  /** How to pass an event on through a delay. */
  static final String REMEDY = "delay the event itself, as in 'when v >= 1 after lag { ... }'";

  private final FlatModel model;
  private final Ranges ranges;
  private final BiConsumer<Origin, String> report;

  /** The thresholds at which each state is reset to the near side. */
  private final Map<Integer, List<Threshold>> resets = new HashMap<>();

  DelayedResets(FlatModel model, Ranges ranges, BiConsumer<Origin, String> report) {
    this.model = model;
    this.ranges = ranges;
    this.report = report;
  }

  void check() {
    if (model.delays().isEmpty()) {
      return;
    }
    model.events().forEach(event -> Threshold.of(event, ranges).forEach(this::noteResets));
    for (FlatSwitch each : model.switches()) {
      if (!resets.isEmpty() && each.branch().op() == Op.SIGN_BRANCH && !each.traits().kink()) {
        AffineForm.delayed(each.function(), ranges).ifPresent(test -> check(each, test));
      }
    }
  }

  private void noteResets(Threshold threshold) {
    for (int position : threshold.resetStates(model)) {
      int state = threshold.event().targets().get(position);
      if (leadsBack(threshold, threshold.event().values().get(position))
          && !startsBeyond(threshold)) {
        resets.computeIfAbsent(state, key -> new ArrayList<>()).add(threshold);
      }
    }
  }

  /** A fixed value is taken to lie on the near side of a threshold that moves, such as theta. */
  private boolean leadsBack(Threshold threshold, Node value) {
    AffineForm excess = threshold.excess();
    if (excess.weights().size() > 1) {
      return value.isConstant();
    }
    return excess.over(variable -> ranges.of(value, threshold::before)).upper() < 0;
  }

  /** A {@code when} that is true from the start does not fire. */
  private boolean startsBeyond(Threshold threshold) {
    return threshold.event().trigger() instanceof FlatEvent.When
        && threshold.excess().over(each -> Extent.of(startValue(each))).upper() >= 0;
  }

  private double startValue(int variable) {
    return ranges.valueOf(model.variables().get(variable).value());
  }

  private void check(FlatSwitch delayed, AffineForm test) {
    for (int state : test.weights().keySet()) {
      List<Threshold> all = resets.getOrDefault(state, List.of());
      for (int direction = -1; direction <= 1; direction += 2) {
        AffineForm beyond = test.times(direction);
        ranges.spend(all.size());
        List<Threshold> earlier =
            all.stream().filter(each -> comesFirst(each, beyond, state)).toList();
        Optional<Threshold> cause =
            earlier.stream().filter(each -> coversAllModes(each, earlier)).findFirst();
        if (cause.isPresent()) {
          warn(delayed.traits().origin(), state, cause.get());
          return;
        }
      }
    }
  }

  /** Tells whether the state meets a threshold before it can make a form positive. */
  private static boolean comesFirst(Threshold threshold, AffineForm form, int state) {
    double scale = form.weight(state) / threshold.excess().weight(state);
    AffineForm rest = form.plus(threshold.excess(), -scale);
    return scale > 0 && rest.weights().isEmpty() && rest.offset() <= 0;
  }

  /** Tells whether each other mode has such a reset too, or never carries the state across. */
  private boolean coversAllModes(Threshold threshold, List<Threshold> all) {
    if (threshold.modes().size() != 1) {
      return threshold.modes().isEmpty();
    }
    int automaton = threshold.modes().keySet().iterator().next();
    int modes = model.variables().get(automaton).modes().size();
    for (int mode = 0; mode < modes; mode++) {
      Map<Integer, Double> other = Map.of(automaton, (double) mode);
      Threshold there = new Threshold(threshold.event(), threshold.excess(), other);
      if (all.stream().noneMatch(each -> each.modes().equals(other))
          && there.rate(model, ranges, there::before).upper() > 0) {
        return false;
      }
    }
    return modes > 0;
  }

  private void warn(Origin test, int state, Threshold reset) {
    report.accept(
        test,
        "'%s' never changes when delayed: '%s' resets '%s' first, and the past holds the new value; %s"
            .formatted(
                test.text(),
                reset.event().origin().text(),
                model.variables().get(state).name(),
                REMEDY));
  }
}
