package org.ihdde.compiler.internal.kernels;

import java.util.ArrayList;
import java.util.List;
import org.ihdde.compiler.flat.Cone;
import org.ihdde.compiler.flat.FlatCorner;
import org.ihdde.compiler.flat.FlatDelay;
import org.ihdde.compiler.flat.FlatEvent;
import org.ihdde.compiler.flat.FlatModel;
import org.ihdde.compiler.flat.FlatSwitch;
import org.ihdde.compiler.flat.Node;
import org.ihdde.compiler.flat.Op;
import org.ihdde.compiler.flat.Quantity;
import org.ihdde.solver.Origin;
import org.ihdde.solver.Variable;
import org.ihdde.solver.spi.Corners;
import org.ihdde.solver.spi.Declaration;
import org.ihdde.solver.spi.Delay;
import org.ihdde.solver.spi.Equations;
import org.ihdde.solver.spi.Event;
import org.ihdde.solver.spi.Kernel;
import org.ihdde.solver.spi.Layout;
import org.ihdde.solver.spi.Requirement;
import org.ihdde.solver.spi.StateBound;
import org.ihdde.solver.spi.Supply;
import org.ihdde.solver.spi.Switch;
import org.jspecify.annotations.Nullable;

/** Compiles a flat model into the solver's equations. */
public final class EquationsBuilder {
  private final FlatModel model;
  private final String fingerprint;
  private final Thresholds thresholds;
  private final ShareComparisons shares;
  private final Slots slots;
  private final Kernels.Columns columns;
  private final List<Node> conditions = new ArrayList<>();

  private EquationsBuilder(FlatModel written) {
    fingerprint = Fingerprint.of(written);
    thresholds = new Thresholds(written);
    model = written.withSwitches(thresholds.switches());
    shares = new ShareComparisons(model);
    slots = new Slots(model, shares.switches());
    Layout layout = slots.layout();
    columns =
        (slot, byConstants) ->
            slot < layout.beforeStart(0)
                ? slot != layout.firing()
                : byConstants && slot >= layout.constant(0);
  }

  public static Equations build(FlatModel model) {
    return new EquationsBuilder(model).build();
  }

  private Equations build() {
    SupplyBuilder supplies =
        model.supply().blocks().isEmpty() ? null : new SupplyBuilder(model, slots);
    List<Node> slopes = new ArrayList<>();
    for (FlatModel.Derivative derivative : model.derivatives()) {
      slopes.add(derivative.value());
    }
    List<Node> outputValues = new ArrayList<>();
    List<Node> conservedValues = new ArrayList<>();
    List<Integer> conserved = new ArrayList<>();
    for (Quantity output : model.outputs()) {
      if (output.conserved()) {
        conserved.add(model.variables().size() + outputValues.size());
        conservedValues.add(output.value());
      }
      outputValues.add(output.value());
    }
    List<Switch> switches = new ArrayList<>();
    List<Node> functions = new ArrayList<>();
    for (FlatSwitch each : model.switches()) {
      switches.add(each.traits());
      functions.add(thresholds.function(slots, functions.size()));
    }
    shares.addSwitches(slots, switches, functions);
    Kernel derivatives = kernel(slots.translate(slopes));
    List<Node> outputResults = slots.translate(outputValues);
    for (int i = 0; i < outputResults.size(); i++) {
      if (model.outputs().get(i).logical()) {
        outputResults.set(i, shares.translate(slots, outputValues.get(i)));
      }
    }
    Kernel outputs = kernel(outputResults);
    Kernel invariants = kernel(slots.translate(conservedValues));
    List<Delay> delays = delays();
    List<Event> events = events();
    Kernel conditionKernel = kernel(conditions);
    Corners corners = corners();
    List<Declaration> declarations = declarations();
    Kernel switching = kernel(functions);
    List<StateBound> bounds = new ArrayList<>();
    for (FlatModel.Bound bound : model.bounds()) {
      bounds.add(new StateBound(bound.state(), slots.constant(bound.limit()), bound.upper()));
    }
    List<Requirement> requirements = new ArrayList<>();
    for (FlatModel.Requirement each : model.requirements()) {
      requirements.add(
          new Requirement(slots.constant(each.condition()), each.fault(), each.origin()));
    }
    int memory = model.span().memory() == null ? -1 : slots.constant(model.span().memory());
    Supply supply =
        supplies == null
            ? null
            : supplies.build(
                family ->
                    Kernels.generate(family, columns).stream()
                        .map(slots.lookups::supplied)
                        .toList(),
                this::kernel);
    // Only now are all constants known. The start and stop times follow them.
    List<Node> setup = new Setup(model).results(slots.hoisted());
    Layout layout = slots.layout();
    return new Equations(
        model.name(),
        model.identity(),
        fingerprint,
        layout,
        declarations,
        layout.size() - 2,
        layout.size() - 1,
        memory,
        model.span().origin(),
        Kernels.generate(List.of(setup), (slot, byConstants) -> byConstants && slot % 2 == 0)
            .get(0),
        derivatives,
        outputs,
        delays,
        List.copyOf(switches),
        switching,
        events,
        conditionKernel,
        List.copyOf(conserved),
        invariants,
        corners,
        List.copyOf(bounds),
        List.copyOf(requirements),
        supply);
  }

  private Kernel kernel(List<Node> results) {
    return kernels(List.of(results)).get(0);
  }

  private List<Kernel> kernels(List<List<Node>> family) {
    List<List<Node>> described = family.stream().map(slots.supplied::annotated).toList();
    return Kernels.generate(family, described, columns).stream()
        .map(slots.lookups::supplied)
        .toList();
  }

  static Delay.Reading reading(Node node) {
    return new Delay.Reading(node.index(), node.op() == Op.SLOPE_READING);
  }

  private Corners corners() {
    List<Corners.Corner> places = new ArrayList<>();
    List<Node> functions = new ArrayList<>();
    for (FlatCorner corner : model.corners()) {
      places.add(corner.traits());
      functions.add(slots.whileLive(corner.live(), corner.function()));
    }
    return new Corners(List.copyOf(places), kernel(functions));
  }

  private List<Delay> delays() {
    List<List<Node>> arguments = new ArrayList<>();
    for (FlatDelay delay : model.delays()) {
      arguments.add(List.of(slots.whileLive(delay.live(), delay.argument())));
    }
    List<Kernel> kernels = kernels(arguments);
    List<Delay> delays = new ArrayList<>();
    for (FlatDelay delay : model.delays()) {
      List<Delay.Reading> readings = new ArrayList<>();
      for (Node reading : delay.readings()) {
        readings.add(reading(reading));
      }
      int lag = delay.lag() == null ? -1 : slots.constant(delay.lag());
      delays.add(new Delay(delay.origin(), kernels.get(delays.size()), lag, List.copyOf(readings)));
    }
    return List.copyOf(delays);
  }

  private List<Event> events() {
    List<List<Node>> values = new ArrayList<>();
    for (FlatEvent event : model.events()) {
      values.add(slots.translate(event.values()));
    }
    List<Kernel> actions = kernels(values);
    List<Event> events = new ArrayList<>();
    for (FlatEvent event : model.events()) {
      Kernel action = actions.get(events.size());
      Event.Trigger trigger = trigger(event.trigger());
      events.add(
          new Event(
              event.origin(),
              trigger,
              event.targets(),
              action,
              comparisons(event, action),
              event.stops()));
    }
    return List.copyOf(events);
  }

  private List<Integer> comparisons(FlatEvent event, Kernel action) {
    Layout layout = slots.layout();
    List<Integer> switches = new ArrayList<>();
    for (int slot : action.reads()) {
      if (slot >= layout.branch(0) && slot < layout.domainFloor()) {
        switches.add(slot - layout.branch(0));
      }
    }
    if (!switches.isEmpty() && !(event.trigger() instanceof FlatEvent.After)) {
      Cone condition = model.supply().cone(event.trigger().nodes());
      switches.removeIf(k -> condition.positionOf(model.switches().get(k).branch()) >= 0);
    }
    return List.copyOf(switches);
  }

  private Event.Trigger trigger(FlatEvent.Trigger trigger) {
    if (trigger instanceof FlatEvent.At at) {
      List<Integer> times = new ArrayList<>();
      for (Node time : at.times()) {
        times.add(slots.constant(time));
      }
      return new Event.At(List.copyOf(times));
    }
    if (trigger instanceof FlatEvent.After after) {
      int priority = after.priority() == null ? -1 : conditions.size();
      conditions.addAll(slots.translate(after.nodes()));
      return new Event.After(priority, after.cancellable(), after.latches());
    }
    if (trigger instanceof FlatEvent.Every every) {
      return new Event.Every(slots.constant(every.first()), slots.constant(every.period()));
    }
    int index = conditions.size();
    Node merged = thresholds.translate(slots, trigger.nodes().get(0));
    conditions.add(merged != null ? merged : shares.translate(slots, trigger.nodes().get(0)));
    return trigger instanceof FlatEvent.When when
        ? new Event.When(index, when.initially() == null ? -1 : when.initially() ? 1 : 0)
        : new Event.While(index);
  }

  private List<Declaration> declarations() {
    List<Declaration> all = new ArrayList<>();
    for (Quantity variable : model.variables()) {
      int slot = all.size();
      boolean state = slot < model.derivatives().size();
      Origin origin = state ? model.derivatives().get(slot).origin() : variable.origin();
      FlatModel.History history = model.histories().get(slot);
      all.add(declare(variable, origin, slots.constant(history.before()), history));
    }
    for (Quantity output : model.outputs()) {
      all.add(declare(output, output.origin(), -1, null));
    }
    for (Quantity parameter : model.parameters()) {
      all.add(declare(parameter, parameter.origin(), -1, null));
    }
    return List.copyOf(all);
  }

  private static Declaration declare(
      Quantity quantity, Origin origin, int before, FlatModel.@Nullable History history) {
    return new Declaration(
        quantity.name(),
        quantity.kind(),
        quantity.unit(),
        quantity.description(),
        quantity.kind() != Variable.Kind.OUTPUT && !quantity.value().isNumber(),
        quantity.logical(),
        quantity.integer(),
        quantity.modes(),
        origin,
        before,
        history != null && history.switched(),
        history != null && history.declared(),
        quantity.auxiliary());
  }
}
