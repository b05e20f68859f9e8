package org.ihdde.compiler.internal.lowering;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.ihdde.compiler.flat.FlatCorner;
import org.ihdde.compiler.flat.FlatEvent;
import org.ihdde.compiler.flat.FlatModel;
import org.ihdde.compiler.flat.FlatSupply;
import org.ihdde.compiler.flat.FlatTable;
import org.ihdde.compiler.flat.Graph;
import org.ihdde.compiler.flat.Node;
import org.ihdde.compiler.flat.Op;
import org.ihdde.compiler.flat.Quantity;
import org.ihdde.compiler.flat.Tunable;
import org.ihdde.model.Algebraic;
import org.ihdde.model.Automaton;
import org.ihdde.model.Conserved;
import org.ihdde.model.Constant;
import org.ihdde.model.Declaration;
import org.ihdde.model.Discrete;
import org.ihdde.model.Disturbance;
import org.ihdde.model.Event;
import org.ihdde.model.Input;
import org.ihdde.model.Mode;
import org.ihdde.model.Model;
import org.ihdde.model.Output;
import org.ihdde.model.Parameter;
import org.ihdde.model.State;
import org.ihdde.model.Table;
import org.ihdde.model.Variable;
import org.ihdde.solver.Origin;
import org.ihdde.solver.Variable.Kind;

/** Expands a valid model's declarations, and puts the flat model together. */
public final class Lowering {
  private final Model model;
  private final Map<String, Double> constants;
  private final Graph graph = Graph.exact();
  private final Report report = new Report();
  private final Budget budget = new Budget(graph, report);
  private final Values values;

  private Lowering(Model model, Map<String, Double> constants, Tunable tunable) {
    this.model = model;
    this.constants = constants;
    values = new Values(model, constants, tunable, graph, report, budget);
  }

  /** Lowers a model. Definitions nest as deep as arrays are long, so it uses a stack of its own. */
  public static FlatModel lower(Model model, Map<String, Double> constants, Tunable tunable) {
    try {
      return CompletableFuture.supplyAsync(
              new Lowering(model, constants, tunable)::lowerOrRefuse,
              task -> new Thread(null, task, "ihdde compiler", Budget.STACK_BYTES).start())
          .join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  private FlatModel lowerOrRefuse() {
    try {
      FlatModel flat = lowerAll();
      if (report.faults() == 0) {
        return flat;
      }
    } catch (Budget.Exceeded e) {
      // The report has the reason, after whatever was found before.
    }
    throw report.toException();
  }

  private FlatModel lowerAll() {
    Placement placement = new Placement(report, budget, values);
    checkConstants(placement);
    List<Element> states = number(placement, State.class, 0);
    List<Element> discretes = number(placement, Discrete.class, states.size());
    Algebraics algebraics =
        new Algebraics(
            number(placement, Algebraic.class, states.size() + discretes.size()),
            graph,
            report,
            budget,
            values);
    List<Placed<Automaton>> automata = placement.declared(Automaton.class);
    List<Placed<Automaton>> timed =
        automata.stream().filter(each -> isTimed(each.source())).toList();
    placement.placeAll();
    int slot =
        values.latches.reserve(
            states.size() + discretes.size() + algebraics.elements.size(),
            placement,
            values.expressions,
            report);
    for (Placed<Automaton> automaton : timed) {
      automaton.context().instance().entryTimes.put(automaton.source(), slot++);
    }
    for (Placed<Automaton> automaton : automata) {
      automaton.context().instance().automata.put(automaton.source(), slot++);
    }
    List<Element> inputs = number(placement, Input.class, slot);
    List<Element> parameterElements = number(placement, Parameter.class, 0);
    List<Element> disturbanceElements = number(placement, Disturbance.class, 0);
    values.tunables.reserve(parameterElements, slot + inputs.size());

    List<Quantity> parameters = quantities(parameterElements);
    FlatModel.Span span = span();
    List<Quantity> variables = new ArrayList<>();
    List<FlatModel.History> histories = new ArrayList<>();
    addVariables(states, variables, histories);
    addVariables(discretes, variables, histories);
    variables.addAll(algebraics.guesses());
    algebraics.elements.forEach(each -> histories.add(values.history(each)));
    variables.addAll(values.latches.variables());
    timed.forEach(automaton -> variables.add(entryTime(automaton)));
    automata.forEach(automaton -> variables.add(quantity(automaton)));
    while (histories.size() < variables.size()) {
      histories.add(
          new FlatModel.History(graph.indexed(Op.START_VALUE, histories.size()), false, false));
    }
    addVariables(inputs, variables, histories);
    values.tunables.addInputs(parameters, variables, histories);
    List<Quantity> disturbances = quantities(disturbanceElements);

    List<Node> always = new ArrayList<>();
    List<FlatModel.Derivative> derivatives = new ArrayList<>();
    for (Element state : states) {
      derivatives.add(derivative(state));
      always.add(values.derivative(state));
    }
    always.addAll(algebraics.lower(placement));
    List<Quantity> outputs = new ArrayList<>(algebraics.outputs());
    outputs.addAll(
        values.tunables.withOutputs(parameters, quantities(number(placement, Output.class, 0))));
    for (Quantity output : outputs) {
      always.add(output.value());
    }
    List<FlatEvent> events = events(placement);
    Inventory inventory = new Inventory(graph, budget, values, always, events);
    List<Node> evaluated = new ArrayList<>(always);
    Collections.addAll(evaluated, span.start(), span.stop());
    for (int i = 0; i < variables.size(); i++) {
      Collections.addAll(evaluated, variables.get(i).value(), histories.get(i).before());
    }
    for (Quantity parameter : parameters) {
      evaluated.add(parameter.value());
    }
    List<FlatCorner> corners = CornerList.of(graph, values.switches.corners(), evaluated, events);
    List<FlatModel.Bound> bounds = values.bounds.list(states);
    List<FlatTable> tables = values.tables.longTables();
    FlatSupply supply = algebraics.sort(inventory, states, inventory.markers(always, events));
    checkUnused(placement);
    return new FlatModel(
        model.getName(),
        values.tunables.identity(Identity.of(model, constantValues(placement), values.files)),
        graph.size(),
        graph.zero(),
        span,
        List.copyOf(variables),
        List.copyOf(outputs),
        parameters,
        disturbances,
        List.copyOf(derivatives),
        List.copyOf(histories),
        inventory.switches(),
        inventory.delays(),
        events,
        corners,
        tables,
        bounds,
        values.requirements.all(),
        supply);
  }

  /** A fault in a definition is one even if nothing uses it. */
  private void checkUnused(Placement placement) {
    for (Element element : elements(placement, Variable.class)) {
      if (element.isFormula()) {
        values.value(element, values.now);
      }
    }
    for (Placed<Table> table : placement.declared(Table.class)) {
      values.tables.check(table.source(), table.context());
    }
  }

  private static boolean isTimed(Automaton automaton) {
    return automaton.getModes().stream()
        .flatMap(mode -> mode.getTransitions().stream())
        .anyMatch(transition -> transition.getDuration() != null);
  }

  private List<Double> constantValues(Placement placement) {
    List<Double> all = new ArrayList<>();
    for (Element constant : elements(placement, Constant.class)) {
      all.add(values.definition(constant).rounded());
    }
    return all;
  }

  private void checkConstants(Placement placement) {
    Set<String> names = new HashSet<>();
    for (Map.Entry<String, Double> entry : constants.entrySet()) {
      if (!Double.isFinite(entry.getValue())) {
        throw new IllegalArgumentException(
            entry.getKey() + " must be finite, not " + entry.getValue());
      }
    }
    for (Element constant : elements(placement, Constant.class)) {
      names.add(constant.name);
      values.definition(constant);
    }
    for (String name : constants.keySet()) {
      if (!names.contains(name) && report.faults() == 0) {
        throw new IllegalArgumentException("the model has no constant '" + name + "'");
      }
    }
  }

  private List<Element> elements(Placement placement, Class<? extends Variable> kind) {
    List<Element> all = new ArrayList<>();
    for (Placed<? extends Variable> variable : placement.declared(kind)) {
      all.addAll(values.elements.of(variable.source(), variable.context().instance()));
    }
    return all;
  }

  /** Returns the elements of a kind with their positions set, but for the inputs that are bound. */
  private List<Element> number(Placement placement, Class<? extends Variable> kind, int first) {
    List<Element> all = elements(placement, kind);
    all.removeIf(element -> element.isFormula() && element.binding != null);
    for (int i = 0; i < all.size(); i++) {
      all.get(i).position = first + i;
    }
    return all;
  }

  private FlatModel.Span span() {
    Context setup = values.setup;
    if (model.getStart() == null) {
      return new FlatModel.Span(
          report.origin("no time", model, setup), graph.zero(), graph.one(), null);
    }
    String text = "time " + report.text(model.getStart()) + " .. " + report.text(model.getStop());
    return new FlatModel.Span(
        report.origin(text, model.getStart(), setup),
        values.expressions.lower(model.getStart(), setup),
        values.expressions.lower(model.getStop(), setup),
        model.getMemory() == null ? null : values.expressions.lower(model.getMemory(), setup));
  }

  private FlatModel.Derivative derivative(Element state) {
    Coverage.check(state, report);
    Origin origin =
        state.equations.isEmpty()
            ? report.origin(state.variable, state.context)
            : report.origin(state.equations.get(0).source(), state.equations.get(0).context());
    return new FlatModel.Derivative(origin, values.derivative(state));
  }

  private List<FlatEvent> events(Placement placement) {
    Events events = new Events(graph, report, budget, values);
    for (Placed<Declaration> jump : placement.jumps) {
      if (jump.source() instanceof Event event) {
        events.add(event, jump.context());
      } else {
        events.add((Automaton) jump.source(), jump.context());
      }
    }
    return events.all();
  }

  private void addVariables(
      List<Element> elements, List<Quantity> variables, List<FlatModel.History> histories) {
    variables.addAll(quantities(elements));
    for (Element element : elements) {
      histories.add(values.history(element));
    }
  }

  private List<Quantity> quantities(List<Element> elements) {
    List<Quantity> quantities = new ArrayList<>();
    for (Element element : elements) {
      Variable variable = element.variable;
      boolean output = variable instanceof Output;
      Node value = output ? values.value(element, values.now) : values.definition(element);
      quantities.add(
          new Quantity(
              element.name,
              Values.kindOf(variable),
              Objects.toString(variable.getUnit(), ""),
              Objects.toString(variable.getDescription(), ""),
              report.origin(variable, element.context),
              value,
              element.range,
              List.of(),
              values.isBoolean(element),
              variable instanceof Input input && input.isInteger(),
              variable instanceof Conserved,
              false));
    }
    return List.copyOf(quantities);
  }

  /** The time at which an automaton with a timed transition entered its mode. */
  private Quantity entryTime(Placed<Automaton> automaton) {
    Quantity owner = quantity(automaton);
    String name = owner.name() + "._entered";
    return new Quantity(
        name,
        Kind.DISCRETE,
        "",
        "when it entered its mode",
        owner.origin(),
        values.start(),
        null,
        List.of(),
        false,
        false,
        false,
        true);
  }

  private Quantity quantity(Placed<Automaton> placed) {
    Automaton automaton = placed.source();
    List<String> modes = new ArrayList<>();
    for (Mode mode : automaton.getModes()) {
      modes.add(mode.getName());
    }
    return new Quantity(
        placed.context().instance().prefix + automaton.getName(),
        Kind.AUTOMATON,
        "",
        Objects.toString(automaton.getDescription(), ""),
        report.origin("automaton " + automaton.getName(), automaton, placed.context()),
        graph.zero(),
        null,
        List.copyOf(modes),
        false,
        false,
        false,
        false);
  }
}
