package org.ihdde.compiler.internal.warnings;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.ihdde.compiler.flat.FlatDelay;
import org.ihdde.compiler.flat.FlatEvent;
import org.ihdde.compiler.flat.FlatModel;
import org.ihdde.compiler.flat.Node;
import org.ihdde.compiler.flat.Op;
import org.ihdde.solver.Origin;

/**
 * Finds the delayed reading of a flag or mode that is set and cleared within one instant, as by
 * {@code when fired == 1 { fired := 0 }}. The past holds only what is left after each instant.
 */
final class TransientValues {
  private final FlatModel model;
  private final Ranges ranges;
  private final BiConsumer<Origin, String> report;

  /** The events that assign each discrete and automaton. */
  private final Map<Integer, List<FlatEvent>> writers = new HashMap<>();

  TransientValues(FlatModel model, Ranges ranges, BiConsumer<Origin, String> report) {
    this.model = model;
    this.ranges = ranges;
    this.report = report;
  }

  void check() {
    if (model.delays().isEmpty()) {
      return;
    }
    for (FlatEvent event : model.events()) {
      event.targets().stream()
          .filter(target -> target >= model.derivatives().size())
          .forEach(target -> writers.computeIfAbsent(target, key -> new ArrayList<>()).add(event));
    }
    for (FlatDelay delay : model.delays()) {
      for (Node reading : delay.readings()) {
        if (reading.op() == Op.READING && writers.containsKey(reading.index())) {
          check(reading.index(), delay);
        }
      }
    }
  }

  /** Warns if every value but the one that the variable starts with is cleared at once. */
  private void check(int variable, FlatDelay delay) {
    double start = ranges.valueOf(model.variables().get(variable).value());
    Set<Double> others = new LinkedHashSet<>();
    for (FlatEvent event : writers.getOrDefault(variable, List.of())) {
      others.add(assigned(event, variable));
    }
    others.remove(start);
    List<Optional<FlatEvent>> clearers =
        others.stream().map(value -> clearer(variable, value, start)).toList();
    if (!clearers.isEmpty() && clearers.stream().allMatch(Optional::isPresent)) {
      report.accept(
          delay.origin(),
          "the past of '%s' never changes: '%s' undoes each change within its instant; %s"
              .formatted(
                  model.variables().get(variable).name(),
                  clearers.get(0).orElseThrow().origin().text(),
                  DelayedResets.REMEDY));
    }
  }

  /** Returns the constant that an event gives a variable, or NaN. */
  private double assigned(FlatEvent event, int variable) {
    ranges.spend(event.targets().size());
    return ranges.valueOf(event.values().get(event.targets().indexOf(variable)));
  }

  /** Returns an event that a value alone sets off, and that restores the value at the start. */
  private Optional<FlatEvent> clearer(int variable, double value, double start) {
    return writers.getOrDefault(variable, List.of()).stream()
        .filter(event -> Threshold.isConditional(event) && assigned(event, variable) == start)
        .filter(event -> condition(event, variable, value).equals(Extent.TRUE))
        .filter(event -> condition(event, variable, start).equals(Extent.ZERO))
        .findFirst();
  }

  private Extent condition(FlatEvent event, int variable, double value) {
    return ranges.of(
        event.trigger().nodes().get(0), each -> each == variable ? Extent.of(value) : Extent.ANY);
  }
}
