package org.ihdde.model.internal.sbml;

import static org.ihdde.model.internal.sbml.Terms.FACTORY;
import static org.ihdde.model.internal.sbml.Terms.binary;
import static org.ihdde.model.internal.sbml.Terms.contents;
import static org.ihdde.model.internal.sbml.Terms.is;
import static org.ihdde.model.internal.sbml.Terms.minus;
import static org.ihdde.model.internal.sbml.Terms.negate;
import static org.ihdde.model.internal.sbml.Terms.number;
import static org.ihdde.model.internal.sbml.Terms.over;
import static org.ihdde.model.internal.sbml.Terms.past;
import static org.ihdde.model.internal.sbml.Terms.reference;
import static org.ihdde.model.internal.sbml.Terms.times;
import static org.ihdde.model.internal.sbml.Terms.undefined;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ihdde.model.Binary;
import org.ihdde.model.BinaryOperator;
import org.ihdde.model.Expression;
import org.ihdde.model.Let;
import org.ihdde.model.Parameter;
import org.ihdde.model.Past;
import org.ihdde.model.Reference;
import org.ihdde.model.SourcePosition;
import org.ihdde.model.State;
import org.ihdde.model.Symbol;
import org.ihdde.model.Time;
import org.ihdde.model.Unary;
import org.ihdde.model.Variable;
import org.ihdde.model.internal.source.Limits;
import org.ihdde.model.internal.source.Origin;
import org.jspecify.annotations.Nullable;

/**
 * Writes start values and histories in terms of parameters. In SBML they may use any variable, and
 * an initial assignment holds at all times up to the start.
 */
final class StartValues {
  private final Draft draft;

  /** What gives each variable its value at the start, as a formula on the variables. */
  private final Map<Variable, Expression> initial = new LinkedHashMap<>();

  private final Map<Symbol, Expression> rates = new HashMap<>();
  private final Map<Symbol, Binary> equations = new HashMap<>();
  private final Set<Symbol> fixed = new HashSet<>();
  private final Map<Variable, Parameter> named = new HashMap<>();
  private final Deque<Variable> undefined = new ArrayDeque<>();
  private int depth;

  StartValues(Draft draft) {
    this.draft = draft;
  }

  void startsAt(Variable variable, Expression value) {
    Draft.requireShallow(value, Origin.position(variable, false));
    initial.put(variable, value);
  }

  void changesAt(Variable state, Expression rate) {
    rates.put(state, rate);
  }

  void solves(Variable variable, Binary equation) {
    equations.put(variable, equation);
  }

  /** Notes a definition that uses only parameters. */
  void isFixed(Variable definition) {
    fixed.add(definition);
  }

  /** Returns the rate of a state, or the rule of an algebraic variable. */
  @Nullable Expression equationOf(Symbol variable) {
    return variable instanceof State ? rates.get(variable) : equations.get(variable);
  }

  /** Gives the variables their values. Returns the histories that depend on the time. */
  Map<Variable, Expression> resolve(boolean withHistories) {
    Map<Variable, Expression> histories = new LinkedHashMap<>();
    initial.forEach(
        (variable, value) -> {
          variable.setValue(at(value, number(0), variable));
          if (withHistories && !(variable instanceof Parameter) && followsTime(value)) {
            histories.put(variable, at(value, FACTORY.createTime(), variable));
          }
        });
    while (!undefined.isEmpty()) {
      Variable variable = undefined.remove();
      Parameter start = Objects.requireNonNull(named.get(variable));
      start.setValue(at(definition(variable), number(0), variable));
      if (!(variable instanceof Let)) {
        variable.setValue(reference(start));
      }
    }
    return histories;
  }

  /** Returns a formula at a time up to the start. */
  private Expression at(Expression formula, Expression time, Variable owner) {
    SourcePosition position = Origin.position(owner, false);
    if (++depth > Limits.DEPTH) {
      throw new Refusal(
          position,
          "the start value of '" + owner.getName() + "' depends on itself, or is nested too deep");
    }
    Let holder = FACTORY.createLet();
    holder.setValue(draft.copy(formula, position));
    Deque<EObject> open = new ArrayDeque<>(holder.eContents());
    while (!open.isEmpty()) {
      EObject part = open.remove();
      if (part instanceof Time) {
        EcoreUtil.replace(part, draft.copy(time, position));
      } else if (part instanceof Reference use && use.getSymbol() instanceof Variable variable) {
        EcoreUtil.replace(part, at(variable, time));
      } else if (part instanceof Past past
          && past.getTarget().getSymbol() instanceof Variable variable) {
        Expression then = at(past.getTime(), time, owner);
        Expression rate = past.isDerivative() ? rates.get(variable) : null;
        EcoreUtil.replace(part, rate != null ? at(rate, then, variable) : at(variable, then));
      } else {
        open.addAll(part.eContents());
      }
    }
    depth--;
    return holder.getValue();
  }

  private Expression at(Variable variable, Expression time) {
    if (variable instanceof Parameter || fixed.contains(variable)) {
      return reference(variable);
    }
    if (!is(time, 0) && followsTime(definition(variable))) {
      return at(definition(variable), time, variable);
    }
    return reference(named.computeIfAbsent(variable, this::name));
  }

  private Parameter name(Variable variable) {
    Parameter start = FACTORY.createParameter();
    start.setUnit(variable.getUnit());
    draft.add(
        Draft.Section.PARAMETERS,
        start,
        variable.getName() + "_start",
        Origin.position(variable, false));
    undefined.add(variable);
    return start;
  }

  private Expression definition(Variable variable) {
    Binary equation = equations.get(variable);
    return equation != null ? isolate(variable, equation) : written(variable);
  }

  private Expression written(Variable variable) {
    return variable instanceof Let
        ? variable.getValue()
        : Objects.requireNonNull(initial.get(variable));
  }

  private boolean followsTime(Expression formula) {
    return Dependencies.reach(
            formula,
            symbol ->
                symbol instanceof Variable variable && !(symbol instanceof Parameter)
                    ? written(variable)
                    : null)
        .stream()
        .anyMatch(Time.class::isInstance);
  }

  /** Solves an algebraic rule for a variable that stands in it once, under + - * and / only. */
  private Expression isolate(Variable variable, Binary equation) {
    SourcePosition position = Origin.position(equation, false);
    List<EObject> uses = contents(draft.copy(equation, position));
    uses.removeIf(part -> !(part instanceof Reference use && use.getSymbol().equals(variable)));
    Expression solution = uses.size() == 1 ? solve(uses.get(0)) : null;
    if (solution == null) {
      throw new Refusal(
          position,
          "a start value needs '"
              + variable.getName()
              + "', which this algebraic rule gives only implicitly; that is not supported");
    }
    return solution;
  }

  /** Returns the value that a part of an equation must have. It takes the equation apart. */
  private static @Nullable Expression solve(EObject part) {
    if (part.eContainer() instanceof Unary negation) {
      Expression outer = solve(negation);
      return outer == null ? null : negate(outer);
    }
    if (!(part.eContainer() instanceof Binary binary)) {
      return null;
    }
    boolean left = part.equals(binary.getLeft());
    Expression other = left ? binary.getRight() : binary.getLeft();
    Expression outer = binary.eContainer() == null ? other : solve(binary);
    if (outer == null || binary.eContainer() == null) {
      return outer;
    }
    return switch (binary.getOperator()) {
      case ADD -> minus(outer, other);
      case SUBTRACT -> left ? binary(BinaryOperator.ADD, outer, other) : minus(other, outer);
      case MULTIPLY -> over(outer, other);
      case DIVIDE -> left ? times(outer, other) : over(other, outer);
      default -> null;
    };
  }
}
