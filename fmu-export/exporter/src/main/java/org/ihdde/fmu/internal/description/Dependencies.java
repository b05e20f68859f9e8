package org.ihdde.fmu.internal.description;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.ihdde.fmu.runtime.PackedModel;
import org.ihdde.fmu.runtime.References;
import org.ihdde.solver.Origin;
import org.ihdde.solver.Variable;
import org.ihdde.solver.spi.Declaration;
import org.ihdde.solver.spi.Delay;
import org.ihdde.solver.spi.Equations;
import org.ihdde.solver.spi.Event;
import org.ihdde.solver.spi.Kernel;
import org.ihdde.solver.spi.Layout;
import org.ihdde.solver.spi.Switch;

/**
 * Finds what a variable depends on without time passing: directly, through a switch or a slide on
 * it, through a delay that may be zero, or through an event that an input sets off or joins.
 * Integration and a positive delay break the chain, which is what lets a master order a loop of
 * FMUs.
 */
final class Dependencies {
  private final PackedModel model;
  private final References references;

  /** Whether inputs can join any event, as they can in FMI 3's event mode. */
  private final boolean joining;

  private final Equations equations;
  private final Layout layout;
  private final List<Variable> variables;

  /** The positions in {@link #variables} of what the setup reads, without the two times. */
  private final int[] settables;

  /** For each slot of the frame, the slots that it follows at once. */
  private final List<List<Integer>> sources = new ArrayList<>();

  /** For each variable's slot, the inputs that can change it by setting off an event. */
  private final List<BitSet> triggers = new ArrayList<>();

  /** The slots that change between events. */
  private final BitSet continuous = new BitSet();

  Dependencies(
      PackedModel model, References references, Map<String, Double> startValues, boolean joining) {
    this.model = model;
    this.references = references;
    this.joining = joining;
    equations = Equations.of(model.problem());
    layout = equations.layout();
    variables = model.problem().variables();
    settables =
        IntStream.range(0, variables.size())
            .filter(i -> variables.get(i).kind() != Variable.Kind.OUTPUT)
            .toArray();
    IntStream.range(0, layout.size()).forEach(slot -> sources.add(new ArrayList<>()));
    IntStream.range(0, layout.variables()).forEach(slot -> triggers.add(new BitSet()));
    for (int slot = 0; slot <= layout.time(); slot++) {
      continuous.set(slot, slot == layout.time() || !equations.declarations().get(slot).discrete());
    }
    for (int index = 0; index < layout.switches(); index++) {
      link(layout.branch(index), equations.switching().reads(index));
    }
    double[] setup = setUp(startValues);
    linkDelays(setup);
    linkSliding();
    boolean grew;
    do {
      grew = linkEvents(setup);
    } while (grew);
  }

  /** Returns whether an output can change between events. */
  boolean continuous(int output) {
    return IntStream.of(slotsOf(output)).anyMatch(continuous::get);
  }

  /** Returns the value references of the time, inputs and parameters that a result depends on. */
  List<Integer> atCommunicationPoints(int variable) {
    BitSet slots = reach(slotsOf(variable));
    BitSet knowns = inputsAmong(slots);
    slots.stream().filter(slot -> slot >= layout.constant(0)).forEach(s -> addOrigins(s, knowns));
    return references(
        slots.get(layout.time()), knowns.stream().filter(i -> !variables.get(i).reported()));
  }

  /** Returns those of what the master may set. Initialization mode comes before all events. */
  List<Integer> atInitialization(int variable) {
    BitSet slots = reach(slotsOf(variable));
    BitSet knowns = new BitSet();
    slots.stream().forEach(slot -> addOrigins(slot, knowns));
    return references(slots.get(layout.time()), knowns.stream());
  }

  private List<Integer> references(boolean time, IntStream knowns) {
    return IntStream.concat(
            time ? IntStream.of(References.TIME) : IntStream.empty(),
            knowns.filter(i -> model.settable(variables.get(i))).map(references::of))
        .sorted()
        .distinct()
        .boxed()
        .toList();
  }

  /** Adds the variables from which the setup computes a start value or a constant. */
  private void addOrigins(int slot, BitSet knowns) {
    if (slot < layout.variables() && model.settable(variables.get(slot))) {
      knowns.set(slot);
    } else if (slot < layout.variables() || slot >= layout.constant(0)) {
      for (int entry : equations.setup().reads(setupResult(slot))) {
        if (entry / 2 < settables.length) {
          knowns.set(settables[entry / 2]);
        }
      }
    }
  }

  private int setupResult(int slot) {
    return slot < layout.variables() ? slot : layout.variables() + slot - layout.constant(0);
  }

  private int[] slotsOf(int variable) {
    int output = variable - layout.variables();
    int parameter = output - equations.outputs().size();
    if (output < 0) {
      return new int[] {variable};
    }
    return parameter < 0
        ? equations.outputs().reads(output)
        : new int[] {layout.constant(parameter)};
  }

  private BitSet reach(int[] from) {
    BitSet reached = new BitSet();
    Deque<Integer> open = new ArrayDeque<>(IntStream.of(from).boxed().toList());
    while (!open.isEmpty()) {
      int slot = open.pop();
      if (!reached.get(slot)) {
        reached.set(slot);
        open.addAll(sources.get(slot));
      }
    }
    return reached;
  }

  private BitSet inputsAmong(BitSet slots) {
    BitSet inputs = new BitSet();
    for (int slot : slots.get(0, layout.variables()).stream().toArray()) {
      inputs.or(triggers.get(slot));
      if (slot >= layout.input(0)) {
        inputs.set(slot);
      }
    }
    return inputs;
  }

  private void link(int slot, int... followed) {
    IntStream.of(followed).forEach(sources.get(slot)::add);
  }

  /** Returns the results of the setup for the FMU's defaults. */
  private double[] setUp(Map<String, Double> startValues) {
    List<String> names = new ArrayList<>();
    IntStream.of(settables).forEach(variable -> names.add(variables.get(variable).name()));
    names.addAll(List.of("time.start", "time.stop"));
    double[] pairs = new double[2 * names.size()];
    for (int i = 0; i < names.size(); i++) {
      pairs[2 * i] = Objects.requireNonNull(startValues.get(names.get(i)));
      pairs[2 * i + 1] = 1;
    }
    Kernel setup = equations.setup();
    double[] results = new double[setup.size() + setup.scratch()];
    setup.evaluate(pairs, results);
    return results;
  }

  private void linkDelays(double[] setup) {
    int readings = 0;
    for (int index = 0; index < layout.delays(); index++) {
      Delay delay = equations.delays().get(index);
      boolean mayVanish = !(lag(index, setup) > 0);
      link(layout.beforeStart(index), delay.argument().reads());
      for (Delay.Reading reading : delay.readings()) {
        int slot = layout.reading(readings++);
        int variable = reading.variable();
        continuous.set(slot, continuous.get(variable));
        link(slot, delay.argument().reads());
        int before = equations.declarations().get(variable).before();
        if (before >= 0) {
          link(slot, before);
        }
        if (mayVanish) {
          link(
              slot,
              reading.derivative()
                  ? equations.derivatives().reads(variable)
                  : new int[] {variable});
        }
      }
    }
  }

  /**
   * A switch can slide if its branch drives the states that it compares. Its branch is then the
   * mixture that balances their derivatives, and follows whatever those read.
   */
  private void linkSliding() {
    Map<Integer, int[]> balanced = new HashMap<>();
    Set<Origin> sliding = new HashSet<>();
    for (int index = 0; index < layout.switches(); index++) {
      Switch each = equations.switches().get(index);
      int[] rates =
          IntStream.of(equations.switching().reads(index))
              .filter(slot -> slot < layout.states() && !each.kink() && !each.merged())
              .flatMap(state -> IntStream.of(equations.derivatives().reads(state)))
              .toArray();
      if (reach(rates).get(layout.branch(index))) {
        balanced.put(layout.branch(index), rates);
        sliding.add(each.origin());
      }
    }
    balanced.forEach(this::link);
    balanced.keySet().forEach(continuous::set);
    for (int index = 0; index < layout.switches(); index++) {
      Switch each = equations.switches().get(index);
      if (each.delay() >= 0 && sliding.contains(each.origin())) {
        // It reads the mixture in the past.
        continuous.set(layout.branch(index));
      }
    }
  }

  /** Returns a lag that follows from the parameters, as they are at export; or else NaN. */
  private double lag(int index, double[] setup) {
    Delay delay = equations.delays().get(index);
    if (delay.lag() >= 0) {
      return setup[setupResult(delay.lag())];
    }
    Kernel argument = delay.argument();
    boolean tuned =
        IntStream.of(argument.reads()).allMatch(s -> s == layout.time() || isParameter(s))
            && Equations.hasSteadyLag(model.problem(), index);
    // The frame's time is 0.
    return tuned ? -first(argument, frame(setup)) : Double.NaN;
  }

  private boolean isParameter(int slot) {
    return slot >= layout.constant(0)
        || (slot < layout.variables() && variables.get(slot).name().endsWith(Declaration.TUNED));
  }

  /** Returns a frame with the start values and the constants. */
  private double[] frame(double[] setup) {
    double[] frame = Arrays.copyOf(Arrays.copyOf(setup, layout.variables()), layout.size());
    System.arraycopy(setup, layout.variables(), frame, layout.constant(0), layout.constants());
    return frame;
  }

  private static double first(Kernel kernel, double[] frame) {
    double[] results = new double[kernel.size() + kernel.scratch()];
    kernel.evaluate(frame, results);
    return results[0];
  }

  /** Returns whether anything was added, which may let an input set off further events. */
  private boolean linkEvents(double[] setup) {
    boolean grew = false;
    double[] frame = frame(setup);
    for (int e = 0; e < equations.events().size(); e++) {
      Event event = equations.events().get(e);
      Event cause =
          event.trigger() instanceof Event.After
                  && maySendAtOnce(equations.events().get(e - 1), frame)
              ? equations.events().get(e - 1)
              : event;
      BitSet causes = inputsAmong(reach(conditionOf(cause.trigger())));
      boolean reached = joining || !causes.isEmpty();
      BitSet brought = new BitSet();
      if (event.trigger() instanceof Event.After after && reached) {
        if (!after.latches().isEmpty() && !cause.equals(event)) {
          brought.or(inputsAmong(reach(cause.action().reads())));
        }
        if (after.priority() >= 0) {
          brought.or(inputsAmong(reach(equations.conditions().reads(after.priority()))));
        }
      }
      for (int k = 0; k < event.targets().size() && reached; k++) {
        BitSet inputs = triggers.get(event.targets().get(k));
        int known = inputs.cardinality();
        inputs.or(causes);
        inputs.or(brought);
        inputs.or(inputsAmong(reach(event.action().reads(k))));
        grew |= inputs.cardinality() > known;
      }
    }
    return grew;
  }

  /** Returns whether the delay of a delayed event may be zero, in a frame with the constants. */
  private boolean maySendAtOnce(Event sender, double[] frame) {
    Kernel delay = sender.action();
    return !(first(delay, frame) > 0 && IntStream.of(delay.reads(0)).allMatch(this::isParameter));
  }

  private int[] conditionOf(Event.Trigger trigger) {
    if (trigger instanceof Event.When when) {
      return equations.conditions().reads(when.condition());
    }
    if (trigger instanceof Event.While guard) {
      return equations.conditions().reads(guard.condition());
    }
    return new int[0];
  }
}
