package org.ihdde.model.internal.validation;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ihdde.model.Action;
import org.ihdde.model.ActionLoop;
import org.ihdde.model.Algebraic;
import org.ihdde.model.AlgebraicEquation;
import org.ihdde.model.Assignment;
import org.ihdde.model.AtEvent;
import org.ihdde.model.Automaton;
import org.ihdde.model.BooleanLiteral;
import org.ihdde.model.Bound;
import org.ihdde.model.Conserved;
import org.ihdde.model.Constant;
import org.ihdde.model.Declaration;
import org.ihdde.model.Discrete;
import org.ihdde.model.Disturbance;
import org.ihdde.model.Equation;
import org.ihdde.model.Event;
import org.ihdde.model.EveryEvent;
import org.ihdde.model.Expression;
import org.ihdde.model.Function;
import org.ihdde.model.History;
import org.ihdde.model.Input;
import org.ihdde.model.Let;
import org.ihdde.model.Loop;
import org.ihdde.model.Mode;
import org.ihdde.model.Model;
import org.ihdde.model.Parameter;
import org.ihdde.model.Part;
import org.ihdde.model.Reference;
import org.ihdde.model.State;
import org.ihdde.model.Symbol;
import org.ihdde.model.Table;
import org.ihdde.model.Transition;
import org.ihdde.model.Variable;
import org.ihdde.model.WhenEvent;
import org.ihdde.model.internal.source.Members;
import org.ihdde.model.internal.source.Names;
import org.ihdde.model.internal.validation.Dependence.Limit;
import org.ihdde.model.internal.validation.Inference.ValueType;

/** Checks the declarations that a simulation uses, each by itself. */
final class DeclarationRules {
  private final Report report;
  private final SlotRules slots;
  private final SystemRules systems;

  DeclarationRules(Report report, SlotRules slots) {
    this.report = report;
    this.slots = slots;
    systems = new SystemRules(report, slots);
  }

  /** Checks a model, whose definitions come with each after those it uses. */
  void check(Model model, List<Declaration> definitions) {
    // Functions go first, since what their bodies ask of arguments is checked at the calls.
    for (Declaration definition : definitions) {
      if (definition instanceof Function function) {
        slots.limited(
            function.getBody(),
            ValueType.UNKNOWN,
            Limit.PARAMETERS,
            "besides its arguments, a function");
      }
    }
    slots.fixed(model.getStart(), "the start time");
    slots.fixed(model.getStop(), "the stop time");
    if (slots.declared(model.getStop()) <= slots.declared(model.getStart())) {
      report.error(model.getStop(), "the stop time must be later than the start time");
    }
    slots.fixed(model.getMemory(), "'memory'");
    if (slots.declared(model.getMemory()) < 0) {
      report.error(model.getMemory(), "'memory' cannot be negative");
    }
    for (Declaration declaration : model.getDeclarations()) {
      check(declaration, false);
    }
  }

  private void check(Declaration declaration, boolean inMode) {
    if (declaration instanceof Variable variable) {
      checkVariable(variable);
    } else if (declaration instanceof Equation equation) {
      String rule =
          equation.getTarget().getSymbol() instanceof Algebraic
              ? "only a state has a derivative; write 'equation ... == ...' for it"
              : "only a state has an equation";
      slots.target(equation.getTarget(), false, rule, State.class);
      slots.typed(equation.getValue(), ValueType.NUMBER);
      requireOwn(equation.getTarget());
    } else if (declaration instanceof AlgebraicEquation equation) {
      slots.equality(equation.getCondition());
    } else if (declaration instanceof History history) {
      String rule = "only a state, a discrete or an input has a history";
      slots.target(
          history.getTarget(),
          false,
          rule,
          State.class,
          Algebraic.class,
          Discrete.class,
          Input.class);
      Symbol target = history.getTarget().getSymbol();
      slots.limited(history.getValue(), InputTypes.of(target), Limit.TIME, "a history");
      InputTypes.requireWhole(target, history.getValue(), slots, report);
    } else if (declaration instanceof Part
        || declaration instanceof Table
        || declaration instanceof Bound) {
      systems.check(declaration);
    } else if (declaration instanceof Event event) {
      checkTrigger(event);
      checkActions(event.getActions(), new HashSet<>());
    } else if (declaration instanceof Loop loop) {
      slots.index(loop.getIndex());
      checkBody(loop.getBody(), inMode);
    } else if (declaration instanceof Automaton automaton) {
      checkAutomaton(automaton);
    }
  }

  private void requireOwn(Reference target) {
    if (!Members.parts(target).isEmpty()) {
      report.error(
          target,
          Report.quote(target)
              + " has its equation in its part; give the part an input, and bind that");
    }
  }

  private void checkBody(List<Declaration> body, boolean inMode) {
    for (Declaration member : body) {
      boolean anywhere =
          member instanceof Equation
              || member instanceof AlgebraicEquation
              || member instanceof Loop;
      if (anywhere
          || (!inMode
              && (member instanceof History
                  || member instanceof Event
                  || member instanceof Bound))) {
        check(member, inMode);
      } else if (inMode) {
        report.error(
            member, "a mode holds only equations and 'goto'; move this out of the automaton");
      } else {
        report.error(
            member,
            "a 'for' block holds only equations, histories, bounds and events;"
                + " declare an array outside it, as in 'let y[i in 1 .. N] = ...'");
      }
    }
  }

  private void checkVariable(Variable variable) {
    slots.indices(variable, variable.getIndex(), variable.getSecondIndex());
    checkValueOrRange(variable);
    slots.range(variable.getRange());
    Expression value = variable.getValue();
    if (value == null) {
      return;
    }
    if (variable instanceof Let) {
      slots.typed(value, variable instanceof Conserved ? ValueType.NUMBER : ValueType.UNKNOWN);
    } else if (variable instanceof Constant) {
      slots.limited(value, ValueType.NUMBER, Limit.CONSTANTS, "a constant");
    } else {
      String place = variable instanceof Parameter ? "a parameter" : "a start value";
      slots.limited(value, InputTypes.of(variable), Limit.PARAMETERS, place);
      InputTypes.requireWhole(variable, value, slots, report);
    }
  }

  private void checkValueOrRange(Variable variable) {
    String name = Names.quoted(variable);
    String head = Names.kind(variable) + " " + variable.getName();
    boolean hasValue = variable.getValue() != null;
    boolean hasRange = variable.getRange() != null;
    if (variable instanceof Disturbance) {
      if (hasValue || !hasRange) {
        report.error(variable, "a disturbance has only a range, as in '" + head + " in -1 .. 1'");
      }
    } else if (hasRange && !(variable instanceof State || variable instanceof Parameter)) {
      report.error(
          variable,
          Names.is(variable) + ", but only a state, a parameter or a disturbance has a range");
    } else if (hasValue && hasRange) {
      report.error(
          variable, name + " has both a value and a range; bounds for a fit go in 'estimate'");
    } else if (!hasValue && !hasRange) {
      report.error(variable, name + " needs a value, as in '" + head + " = 0'");
    }
  }

  private void checkTrigger(Event event) {
    if (event instanceof WhenEvent when) {
      slots.typed(when.getCondition(), ValueType.BOOLEAN);
      slots.duration(when.getDelay());
      if (when.getPriority() != null) {
        slots.typed(when.getPriority(), ValueType.NUMBER);
      }
      if (when.getInitially() != null && !(when.getInitially() instanceof BooleanLiteral)) {
        report.error(when.getInitially(), "'initially' takes 'true' or 'false'");
      }
    } else if (event instanceof AtEvent at) {
      for (Expression time : at.getTimes()) {
        slots.fixed(time, "the time of an event");
      }
    } else if (event instanceof EveryEvent every) {
      slots.positive(every.getPeriod(), "the period of an event");
      slots.fixed(every.getFirst(), "the time of an event");
    }
  }

  private void checkActions(List<Action> actions, Set<Symbol> changed) {
    for (Action action : actions) {
      if (action instanceof ActionLoop loop) {
        slots.index(loop.getIndex());
        checkActions(loop.getActions(), changed);
      } else if (action instanceof Assignment assignment) {
        Reference target = assignment.getTarget();
        String rule = "an event can change only a state or a discrete";
        slots.target(target, false, rule, State.class, Discrete.class);
        slots.typed(assignment.getValue(), ValueType.NUMBER);
        Symbol symbol = target.getSymbol();
        if (SlotRules.isPlain(target)
            && (!changed.add(symbol) || action.eContainer() instanceof ActionLoop)) {
          report.error(
              target,
              Names.quoted(symbol)
                  + " is changed more than once in this block, whose right sides all read the"
                  + " values from before it; write one assignment");
        }
      }
    }
  }

  private void checkAutomaton(Automaton automaton) {
    Set<Mode> entered = new HashSet<>();
    for (Mode mode : automaton.getModes()) {
      checkBody(mode.getBody(), true);
      for (Transition transition : mode.getTransitions()) {
        if (transition.getGuard() != null) {
          slots.typed(transition.getGuard(), ValueType.BOOLEAN);
        }
        slots.duration(transition.getDuration());
        checkActions(transition.getActions(), new HashSet<>());
        entered.add(transition.getTarget());
      }
    }
    for (Mode mode : automaton.getModes()) {
      boolean initial = mode.equals(automaton.getModes().get(0));
      if (!initial && !entered.contains(mode) && !entered.contains(null)) {
        report.warning(mode, "no 'goto' leads to the mode " + Names.quoted(mode));
      }
    }
  }
}
