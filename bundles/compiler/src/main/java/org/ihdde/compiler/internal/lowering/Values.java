package org.ihdde.compiler.internal.lowering;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.ihdde.compiler.flat.Cone;
import org.ihdde.compiler.flat.FlatModel;
import org.ihdde.compiler.flat.Graph;
import org.ihdde.compiler.flat.Node;
import org.ihdde.compiler.flat.Op;
import org.ihdde.compiler.flat.Quantity;
import org.ihdde.compiler.flat.Tunable;
import org.ihdde.compiler.internal.analysis.Gradients;
import org.ihdde.compiler.internal.lowering.Context.Phase;
import org.ihdde.model.Algebraic;
import org.ihdde.model.Automaton;
import org.ihdde.model.Constant;
import org.ihdde.model.Discrete;
import org.ihdde.model.Disturbance;
import org.ihdde.model.Equation;
import org.ihdde.model.Expression;
import org.ihdde.model.Facts;
import org.ihdde.model.History;
import org.ihdde.model.Input;
import org.ihdde.model.Integral;
import org.ihdde.model.Let;
import org.ihdde.model.Mode;
import org.ihdde.model.ModeTest;
import org.ihdde.model.Model;
import org.ihdde.model.Parameter;
import org.ihdde.model.PartReference;
import org.ihdde.model.Past;
import org.ihdde.model.Range;
import org.ihdde.model.Reference;
import org.ihdde.model.State;
import org.ihdde.model.TableCall;
import org.ihdde.solver.Variable.Kind;
import org.jspecify.annotations.Nullable;

/** What a model's names stand for: now, in the past and before the start. */
final class Values implements Expressions.Names {
  /** What is lowered once for an element, besides its value at each moment. */
  private enum Aspect {
    DEFINITION,
    DERIVATIVE,
    HISTORY
  }

  private static final int LONGEST_SHOWN = 8;

  final Expressions expressions;
  final Elements elements;
  final Switches switches;
  final Delays delays;
  final Latches latches;

  final Context now;
  final Context setup;

  final DataFiles files;
  final Tables tables;
  final Bounds bounds;
  final Integrals integrals;
  final Tunables tunables;
  final Requirements requirements;

  /** The elements that are being lowered, the innermost last. */
  private final List<Element> underWay = new ArrayList<>();

  private final Facts facts = new Facts();
  private final Model model;
  private final Map<String, Double> overrides;
  private final Graph graph;
  private final Report report;
  private final Budget budget;

  Values(
      Model model,
      Map<String, Double> overrides,
      Tunable tunable,
      Graph graph,
      Report report,
      Budget budget) {
    this.model = model;
    this.overrides = overrides;
    this.graph = graph;
    this.report = report;
    this.budget = budget;
    now = new Context(Phase.RUN, graph.apply(Op.TIME), new Instance(model, "", null), null);
    setup = now.at(Phase.SETUP, now.time());
    switches = new Switches(graph, report);
    delays = new Delays(graph, report, budget);
    latches = new Latches(graph);
    expressions =
        new Expressions(graph, report, budget, new Operators(graph, switches, latches), this);
    files = new DataFiles(report);
    elements = new Elements(graph, report, budget, expressions, files, setup);
    requirements = new Requirements(graph, report);
    tables = new Tables(graph, report, budget, this);
    bounds = new Bounds(graph, this);
    integrals = new Integrals(graph, report, budget, this);
    tunables = new Tunables(graph, this, tunable);
  }

  /** Returns the start time, whose node has to follow its definition. */
  Node start() {
    if (model.getStart() == null) {
      return graph.zero();
    }
    expressions.lower(model.getStart(), setup);
    return graph.apply(Op.START_TIME);
  }

  @Override
  public @Nullable Instance follow(List<PartReference> steps, Context context) {
    return elements.follow(steps, context.instance(), context);
  }

  @Override
  public Node lookUp(TableCall call, List<Node> arguments, Context context) {
    Instance owner = follow(call.getParts(), context);
    return owner == null ? graph.zero() : tables.lower(call, owner, arguments, context);
  }

  @Override
  public Node value(Reference reference, Context context) {
    Element element = elements.find(reference, context);
    return element == null ? graph.zero() : value(element, context);
  }

  Node value(Element element, Context context) {
    if (element.variable instanceof Constant) {
      return definition(element);
    }
    if (element.isFormula()) {
      return let(element, context);
    }
    // The definition comes first, so that constants can be evaluated in the order of their ids.
    definition(element);
    if (element.variable instanceof Parameter) {
      return tunables.value(element, context);
    }
    boolean past = context.time().op() == Op.PAST;
    if (element.variable instanceof Disturbance) {
      return past
          ? graph.indexed(Op.DISTURBANCE, element.position, context.time())
          : graph.indexed(Op.DISTURBANCE, element.position);
    }
    if (past) {
      return read(Op.READING, element, context.time());
    }
    return element.variable instanceof Algebraic
        ? graph.indexed(Op.ALGEBRAIC, element.unknown)
        : present(element);
  }

  @Override
  public Node integrate(Integral integral, Context context) {
    return integrals.lower(integral, context);
  }

  @Override
  public Node past(Past source, Node argument, Context context) {
    Element element = elements.find(source.getTarget(), context);
    if (element == null) {
      return graph.zero();
    }
    if (context.phase() != Phase.RUN) {
      return value(element, context.at(context.phase(), argument));
    }
    Node time = delays.at(argument, source, context);
    if (!source.isDerivative()) {
      return value(element, context.at(Phase.RUN, time));
    }
    return time.op() == Op.PAST ? read(Op.SLOPE_READING, element, time) : derivative(element);
  }

  @Override
  public Node isIn(ModeTest test, Context context) {
    Instance owner = follow(test.getParts(), context);
    return owner == null ? graph.zero() : isIn(test.getMode(), owner, context.time());
  }

  Node isIn(Mode mode, Instance owner, Node time) {
    Automaton automaton = (Automaton) mode.eContainer();
    Node index =
        graph.variable(Objects.requireNonNull(owner.automata.get(automaton)), Kind.AUTOMATON);
    return graph.equal(
        time.op() == Op.PAST ? graph.reading(Op.READING, index, time) : index,
        graph.number(automaton.getModes().indexOf(mode)));
  }

  /** Returns the value of a constant or parameter, a start value, or the middle of a range. */
  Node definition(Element element) {
    Node known = element.lowered.get(Aspect.DEFINITION);
    return known != null ? known : once(element, Aspect.DEFINITION, () -> define(element));
  }

  private Node define(Element element) {
    Double override = overrides.get(element.name);
    if (override != null && element.variable instanceof Constant) {
      return graph.number(BigDecimal.valueOf(override));
    }
    Range range = element.variable.getRange();
    if (range == null || element.definition != null) {
      Placed<Expression> definition = element.definition;
      return definition == null
          ? graph.zero()
          : expressions.lower(definition.source(), definition.context());
    }
    Node lower = expressions.lower(range.getLower(), element.context);
    Node upper = expressions.lower(range.getUpper(), element.context);
    if (lower.isNumber() && upper.isNumber() && lower.rounded() > upper.rounded()) {
      report.error(range, element.context, "the range of '" + element.name + "' is empty");
    }
    element.range = new Quantity.Range(lower, upper);
    return graph.divide(graph.add(lower, upper), graph.number(2));
  }

  Node let(Element element, Context context) {
    Object moment =
        context.phase() == Phase.RUN ? context.time() : List.of(context.time(), context.phase());
    Node known = element.lowered.get(moment);
    Placed<Expression> definition = element.definition;
    if (known != null || definition == null) {
      return known != null ? known : graph.zero();
    }
    budget.remember();
    Context inner = definition.context().at(context.phase(), context.time());
    return once(element, moment, () -> expressions.lower(definition.source(), inner));
  }

  /** Returns a state's derivative. Equations in modes stand in the order of the modes. */
  Node derivative(Element state) {
    return once(
        state, Aspect.DERIVATIVE, () -> bounds.limitRate(state, chooseEquation(state.equations)));
  }

  private Node chooseEquation(List<Placed<Equation>> equations) {
    Node[] arms = new Node[equations.size()];
    for (int i = 0; i < arms.length; i++) {
      arms[i] = expressions.lower(equations.get(i).source().getValue(), equations.get(i).context());
    }
    Node chosen = arms.length == 0 ? graph.zero() : arms[arms.length - 1];
    for (int i = arms.length - 2; i >= 0; i--) {
      Mode mode = Coverage.modeOf(equations.get(i).source());
      chosen =
          mode == null
              ? arms[i]
              : graph.choose(
                  isIn(mode, equations.get(i).context().instance(), now.time()), arms[i], chosen);
    }
    return chosen;
  }

  /** Returns what a variable of the frame was just before the start. */
  FlatModel.History history(Element element) {
    Placed<History> history = element.history;
    if (history == null) {
      Node before = element.variable instanceof Input ? definition(element) : startValue(element);
      return new FlatModel.History(before, false, false);
    }
    boolean switched = false;
    boolean tabulated = false;
    for (Node node : Cone.of(List.of(course(element, history)), Node::isContinuous)) {
      switched |= node.isContinuous() && node.op().compareTo(Op.ABS) >= 0;
      tabulated |= tables.isStandIn(node);
    }
    // For any start time, all of a long table would be compiled. The declared one will do, since a
    // switched history is taken to jump at the start whatever this value is.
    Node declared =
        tabulated && model.getStart() != null ? expressions.lower(model.getStart(), setup) : null;
    Node start = declared != null && declared.isNumber() ? declared : start();
    return new FlatModel.History(lower(history, Phase.SETUP, start), switched, true);
  }

  /** Returns a history as a function of the time, without switches. */
  private Node course(Element element, Placed<History> history) {
    return once(element, Aspect.HISTORY, () -> lower(history, Phase.SETUP, now.time()));
  }

  private Node lower(Placed<History> history, Phase phase, Node time) {
    return expressions.lower(history.source().getValue(), history.context().at(phase, time));
  }

  private Node read(Op op, Element element, Node past) {
    Node reading = graph.reading(op, present(element), past);
    Placed<History> history = element.history;
    if (history == null || course(element, history).isConstant()) {
      return reading;
    }
    Node before = once(element, past, () -> lower(history, Phase.HISTORY, past));
    return graph.choose(
        graph.apply(Op.BEFORE_START, past),
        op == Op.READING ? before : Gradients.derivative(graph, before, past),
        reading);
  }

  private Node present(Element element) {
    return element.variable instanceof Input input && (input.isInteger() || isBoolean(element))
        ? graph.discreteInput(element.position)
        : graph.variable(element.position, kindOf(element.variable));
  }

  boolean isBoolean(Element element) {
    return (element.variable instanceof Let || element.variable instanceof Input)
        && element.definition != null
        && facts.isBoolean(element.definition.source());
  }

  Node startValue(Element element) {
    definition(element);
    return graph.indexed(Op.START_VALUE, element.position);
  }

  static Kind kindOf(EObject variable) {
    // The past of an algebraic variable is as continuous as that of a state.
    if (variable instanceof State || variable instanceof Algebraic) {
      return Kind.STATE;
    }
    if (variable instanceof Discrete) {
      return Kind.DISCRETE;
    }
    if (variable instanceof Parameter) {
      return Kind.PARAMETER;
    }
    return variable instanceof Let ? Kind.OUTPUT : Kind.INPUT;
  }

  /** Lowers something of an element once, and reports it if it turns out to need itself. */
  private Node once(Element element, Object key, Supplier<Node> lowering) {
    // A circle through a delay meets each formula at ever earlier times. Through x'(t), one can
    // rightly be met twice.
    if (!element.lowered.containsKey(key)
        && !(element.binding != null && element.isFormula() && element.underWay > 1)) {
      element.lowered.put(key, null);
      element.underWay++;
      underWay.add(element);
      element.lowered.put(key, lowering.get());
      underWay.remove(underWay.size() - 1);
      element.underWay--;
    }
    Node known = element.lowered.get(key);
    if (known != null) {
      return known;
    }
    List<Element> circle = underWay.subList(underWay.lastIndexOf(element), underWay.size());
    for (Element each : circle) {
      if (each.binding != null) {
        String path =
            circle.stream()
                .limit(LONGEST_SHOWN)
                .map(step -> step.name + " -> ")
                .collect(Collectors.joining());
        String advice =
            each.isFormula() ? "; a loop of parts needs a state or a discrete in it" : "";
        report.error(
            each.binding.source(),
            each.binding.context(),
            "the binding of '"
                + each.name
                + "' is circular: "
                + path
                + (circle.size() > LONGEST_SHOWN ? "..." : element.name)
                + advice);
        // Without this each level of the circle would go round it again.
        each.definition = null;
        return graph.zero();
      }
    }
    boolean derivative = key.equals(Aspect.DERIVATIVE);
    report.error(
        derivative ? element.equations.get(0).source() : element.variable,
        setup.in(element.context.instance()),
        "'" + element.name + (derivative ? "'" : "") + "' is defined in terms of itself");
    return graph.zero();
  }
}
