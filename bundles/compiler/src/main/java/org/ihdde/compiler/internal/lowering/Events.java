package org.ihdde.compiler.internal.lowering;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.eclipse.emf.ecore.EObject;
import org.ihdde.compiler.flat.FlatEvent;
import org.ihdde.compiler.flat.Graph;
import org.ihdde.compiler.flat.Node;
import org.ihdde.compiler.flat.Op;
import org.ihdde.model.Action;
import org.ihdde.model.ActionLoop;
import org.ihdde.model.Assignment;
import org.ihdde.model.AtEvent;
import org.ihdde.model.Automaton;
import org.ihdde.model.BooleanLiteral;
import org.ihdde.model.Event;
import org.ihdde.model.EveryEvent;
import org.ihdde.model.Expression;
import org.ihdde.model.Mode;
import org.ihdde.model.Transition;
import org.ihdde.model.WhenEvent;
import org.ihdde.solver.Variable.Kind;
import org.jspecify.annotations.Nullable;

/** Lowers events and transitions, in the order in which they are added. */
final class Events {
  /** The new values of one block, by the position of their variable. */
  private static final class Block {
    final Map<Integer, Node> assigned = new LinkedHashMap<>();
    boolean stops;
  }

  private final Graph graph;
  private final Report report;
  private final Budget budget;
  private final Values values;
  private final Expressions expressions;
  private final List<FlatEvent> events = new ArrayList<>();

  Events(Graph graph, Report report, Budget budget, Values values) {
    this.graph = graph;
    this.report = report;
    this.budget = budget;
    this.values = values;
    expressions = values.expressions;
  }

  List<FlatEvent> all() {
    return List.copyOf(events);
  }

  void add(Event event, Context context) {
    if (event instanceof WhenEvent when) {
      add(when, context);
      return;
    }
    Context setup = context.at(Context.Phase.SETUP, context.time());
    String head;
    FlatEvent.Trigger trigger;
    if (event instanceof AtEvent at) {
      StringJoiner times = new StringJoiner(", ", "at ", "");
      for (Expression time : at.getTimes()) {
        times.add(report.text(time));
      }
      head = times.toString();
      trigger = new FlatEvent.At(List.copyOf(expressions.lower(at.getTimes(), setup)));
    } else {
      EveryEvent every = (EveryEvent) event;
      Expression from = every.getFirst();
      head =
          "every "
              + report.text(every.getPeriod())
              + (from == null ? "" : " from " + report.text(from));
      Node period = expressions.lower(every.getPeriod(), setup);
      Node first =
          from == null ? graph.add(values.start(), period) : expressions.lower(from, setup);
      trigger = new FlatEvent.Every(first, period);
    }
    Block block = new Block();
    run(event.getActions(), context, block);
    add(head, event, context, trigger, block);
  }

  /** A block that does not run at once is sent by an event of its own. */
  private void add(WhenEvent when, Context context) {
    String head = "when " + report.text(when.getCondition());
    FlatEvent.Trigger trigger =
        new FlatEvent.When(
            expressions.lower(when.getCondition(), context),
            when.getInitially() instanceof BooleanLiteral before ? before.isValue() : null);
    List<Node> sent = new ArrayList<>(List.of(graph.zero()));
    if (when.getDelay() != null) {
      head += " after " + report.text(when.getDelay());
      sent.set(0, expressions.lower(when.getDelay(), context));
    }
    Node priority =
        when.getPriority() == null ? null : expressions.lower(when.getPriority(), context);
    Block block = new Block();
    run(when.getActions(), context, block);
    Map<Node, Integer> latched = values.latches.take();
    if (when.getDelay() != null || priority != null || when.isCancellable() || !latched.isEmpty()) {
      sent.addAll(latched.keySet());
      budget.compileSeparately(sent, when, context);
      events.add(
          new FlatEvent(
              report.origin(head, when, context), trigger, List.of(), List.copyOf(sent), false));
      trigger = new FlatEvent.After(priority, when.isCancellable(), List.copyOf(latched.values()));
    }
    add(head, when, context, trigger, block);
  }

  void add(Automaton automaton, Context now) {
    Integer entryTime = now.instance().entryTimes.get(automaton);
    for (Mode mode : automaton.getModes()) {
      Node stillThere = values.isIn(mode, now.instance(), now.time());
      for (Transition transition : mode.getTransitions()) {
        Node guard = guard(transition, entryTime, now);
        Block block = new Block();
        block.assigned.put(
            Objects.requireNonNull(now.instance().automata.get(automaton)),
            graph.number(automaton.getModes().indexOf(transition.getTarget())));
        if (entryTime != null) {
          block.assigned.put(entryTime, now.time());
        }
        run(transition.getActions(), now, block);
        String head =
            "goto "
                + transition.getTarget().getName()
                + (transition.getGuard() != null
                    ? " when " + report.text(transition.getGuard())
                    : " after " + report.text(transition.getDuration()));
        add(head, transition, now, new FlatEvent.While(graph.and(stillThere, guard)), block);
        stillThere = graph.and(stillThere, graph.not(guard));
      }
    }
  }

  /** A timed transition compares the time with that at which its mode was entered. */
  private Node guard(Transition transition, @Nullable Integer entryTime, Context now) {
    if (transition.getGuard() != null) {
      return expressions.lower(transition.getGuard(), now);
    }
    Node entered = graph.variable(Objects.requireNonNull(entryTime), Kind.DISCRETE);
    Node duration = expressions.lower(transition.getDuration(), now);
    if (duration.isConstant()) {
      values.requirements.atMost(
          graph.zero(), duration, "the time after 'after' cannot be negative", transition, now);
    }
    return values.switches.compare(
        Op.LESS_EQUAL, graph.add(entered, duration), now.time(), transition, now);
  }

  private void add(
      String head, EObject source, Context context, FlatEvent.Trigger trigger, Block block) {
    List<Node> results = List.copyOf(block.assigned.values());
    budget.compileSeparately(results, source, context);
    events.add(
        new FlatEvent(
            report.origin(head, source, context),
            trigger,
            List.copyOf(block.assigned.keySet()),
            results,
            block.stops));
  }

  private void run(List<Action> actions, Context context, Block block) {
    for (Action action : actions) {
      if (action instanceof ActionLoop loop) {
        expressions.forEach(
            loop.getIndex(), context, inner -> run(loop.getActions(), inner, block));
      } else if (action instanceof Assignment assignment) {
        assign(assignment, context, block);
      } else {
        block.stops = true;
      }
    }
  }

  private void assign(Assignment assignment, Context context, Block block) {
    budget.statement(assignment, context);
    Element target = values.elements.find(assignment.getTarget(), context);
    Node value = expressions.lower(assignment.getValue(), context);
    if (target == null) {
      return;
    }
    Node result =
        switch (assignment.getOperator()) {
          case SET -> value;
          case ADD -> graph.add(values.value(target, context), value);
          case SUBTRACT -> graph.subtract(values.value(target, context), value);
        };
    if (block.assigned.put(target.position, values.bounds.limitValue(target, result)) != null) {
      report.error(assignment, context, "'" + target.name + "' is assigned twice in one block");
    }
  }
}
