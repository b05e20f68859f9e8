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
import org.ihdde.compiler.flat.Graph;
import org.ihdde.compiler.flat.Node;
import org.ihdde.compiler.flat.Op;
import org.ihdde.compiler.flat.Quantity;
import org.ihdde.model.Automaton;
import org.ihdde.model.Conserved;
import org.ihdde.model.Constant;
import org.ihdde.model.Declaration;
import org.ihdde.model.Discrete;
import org.ihdde.model.Disturbance;
import org.ihdde.model.Equation;
import org.ihdde.model.Event;
import org.ihdde.model.Facts;
import org.ihdde.model.History;
import org.ihdde.model.Input;
import org.ihdde.model.Let;
import org.ihdde.model.Loop;
import org.ihdde.model.Mode;
import org.ihdde.model.Model;
import org.ihdde.model.Output;
import org.ihdde.model.Parameter;
import org.ihdde.model.State;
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
  private final Facts facts = new Facts();
  private final Values values;

  /** Events and automata, in the order of the file. */
  private final List<Placed<Declaration>> jumps = new ArrayList<>();

  private Lowering(Model model, Map<String, Double> constants) {
    this.model = model;
    this.constants = constants;
    values = new Values(model, constants, graph, report, budget);
  }

  /** Lowers a model. Definitions nest as deep as arrays are long, so it uses a stack of its own. */
  public static FlatModel lower(Model model, Map<String, Double> constants) {
    try {
      return CompletableFuture.supplyAsync(
              new Lowering(model, constants)::lowerOrRefuse,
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
    checkConstants();
    List<Element> states = number(State.class, 0);
    List<Element> discretes = number(Discrete.class, states.size());
    List<Automaton> automata = declared(Automaton.class);
    int slot = states.size() + discretes.size();
    for (Automaton automaton : automata) {
      values.automata.put(automaton, slot++);
    }
    List<Element> inputs = number(Input.class, slot);
    List<Element> parameterElements = number(Parameter.class, 0);
    List<Element> disturbanceElements = number(Disturbance.class, 0);
    place(model.getDeclarations(), values.now);

    List<Quantity> parameters = quantities(parameterElements);
    FlatModel.Span span = span();
    List<Quantity> variables = new ArrayList<>();
    List<FlatModel.History> histories = new ArrayList<>();
    addVariables(states, variables, histories);
    addVariables(discretes, variables, histories);
    for (Automaton automaton : automata) {
      Node start = graph.indexed(Op.START_VALUE, variables.size());
      histories.add(new FlatModel.History(start, false, false));
      variables.add(quantity(automaton));
    }
    addVariables(inputs, variables, histories);
    List<Quantity> disturbances = quantities(disturbanceElements);

    List<Node> always = new ArrayList<>();
    List<FlatModel.Derivative> derivatives = new ArrayList<>();
    for (Element state : states) {
      derivatives.add(derivative(state));
      always.add(values.derivative(state));
    }
    List<Quantity> outputs = quantities(number(Output.class, 0));
    for (Quantity output : outputs) {
      always.add(output.value());
    }
    List<FlatEvent> events = events();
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
    // A fault in a definition is one even if nothing uses it.
    for (Element let : number(Let.class, 0)) {
      values.value(let, values.now);
    }
    return new FlatModel(
        model.getName(),
        Identity.of(model, constantValues()),
        graph.size(),
        span,
        List.copyOf(variables),
        outputs,
        parameters,
        disturbances,
        List.copyOf(derivatives),
        List.copyOf(histories),
        inventory.switches(),
        inventory.delays(),
        events,
        corners);
  }

  private List<Double> constantValues() {
    List<Double> all = new ArrayList<>();
    for (Element constant : number(Constant.class, 0)) {
      all.add(values.definition(constant).rounded());
    }
    return all;
  }

  private void checkConstants() {
    Set<String> names = new HashSet<>();
    for (Map.Entry<String, Double> entry : constants.entrySet()) {
      if (!Double.isFinite(entry.getValue())) {
        throw new IllegalArgumentException(
            entry.getKey() + " must be finite, not " + entry.getValue());
      }
    }
    for (Element constant : number(Constant.class, 0)) {
      names.add(constant.name);
      values.definition(constant);
    }
    for (String name : constants.keySet()) {
      if (!names.contains(name) && report.faults() == 0) {
        throw new IllegalArgumentException("the model has no constant '" + name + "'");
      }
    }
  }

  private <T extends Declaration> List<T> declared(Class<T> kind) {
    List<T> found = new ArrayList<>();
    for (Declaration declaration : model.getDeclarations()) {
      if (kind.isInstance(declaration)) {
        found.add(kind.cast(declaration));
      }
    }
    return found;
  }

  /** Returns the elements of all variables of a kind, with their positions set. */
  private List<Element> number(Class<? extends Variable> kind, int first) {
    List<Element> all = new ArrayList<>();
    for (Variable variable : declared(kind)) {
      for (Element element : values.elements.of(variable)) {
        element.position = first + all.size();
        all.add(element);
      }
    }
    return all;
  }

  /** Unrolls loops, and hands each equation and history to its variable. */
  private void place(List<Declaration> declarations, Context context) {
    for (Declaration declaration : declarations) {
      if (declaration instanceof Loop loop) {
        values.expressions.forEach(loop.getIndex(), context, inner -> place(loop.getBody(), inner));
        continue;
      }
      budget.statement(declaration, context);
      if (declaration instanceof Equation equation) {
        Element state = values.elements.find(equation.getTarget(), context);
        if (state != null) {
          state.equations.add(new Placed<>(equation, context));
        }
      } else if (declaration instanceof History history) {
        place(history, context);
      } else if (declaration instanceof Event) {
        jumps.add(new Placed<>(declaration, context));
      } else if (declaration instanceof Automaton automaton) {
        jumps.add(new Placed<>(declaration, context));
        for (Mode mode : automaton.getModes()) {
          place(mode.getBody(), context);
        }
      }
    }
  }

  private void place(History history, Context context) {
    Element variable = values.elements.find(history.getTarget(), context);
    if (variable != null && variable.history != null) {
      report.error(history, context, "'" + variable.name + "' already has a history");
    } else if (variable != null) {
      variable.history = new Placed<>(history, context);
    }
  }

  private FlatModel.Span span() {
    Context setup = values.setup;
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

  private List<FlatEvent> events() {
    Events events = new Events(graph, report, budget, values);
    for (Placed<Declaration> jump : jumps) {
      if (jump.source() instanceof Event event) {
        events.add(event, jump.context());
      } else {
        events.add((Automaton) jump.source());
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
              output && element.definition != null && facts.isBoolean(element.definition),
              variable instanceof Conserved));
    }
    return List.copyOf(quantities);
  }

  private Quantity quantity(Automaton automaton) {
    List<String> modes = new ArrayList<>();
    for (Mode mode : automaton.getModes()) {
      modes.add(mode.getName());
    }
    return new Quantity(
        automaton.getName(),
        Kind.AUTOMATON,
        "",
        Objects.toString(automaton.getDescription(), ""),
        report.origin("automaton " + automaton.getName(), automaton, values.setup),
        graph.zero(),
        null,
        List.copyOf(modes),
        false,
        false);
  }
}
